package bco.internal.conformance.audit;

import bco.internal.exact.Matrix;
import bco.internal.exact.Range;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.optimise.ExponentialSum;
import bco.internal.optimise.GlobalBound;
import bco.internal.optimise.check.ExponentialTerm;
import bco.internal.optimise.check.RangeQuadratic;
import java.util.ArrayList;
import java.util.List;

/**
 * Minus the objective of step 9 for one stretch, in binary64: η·(Σ_u (ŝ_u(y) − ŝ_u(μ_u)) + κ‖y −
 * μ_t‖²_P). The sum alone is called the rise.
 */
final class Excess {
  private final Formulas formulas;
  private final double lambda;
  private final double coefficient;
  private final List<Played> rounds = new ArrayList<>();

  /** The same terms as enclosures, made only when a search needs them. */
  private final ExponentialSum terms = new ExponentialSum();

  Excess(Formulas formulas) {
    this.formulas = formulas;
    lambda = formulas.lambda.near();
    coefficient = formulas.configuration.restartRule().coefficient().toDouble();
  }

  void add(Played round) {
    rounds.add(round);
  }

  Played last() {
    return rounds.get(rounds.size() - 1);
  }

  double rise(double[] point) {
    return rounds.stream().mapToDouble(round -> round.rise(point, lambda)).sum();
  }

  /** The excess of a point, given its rise. */
  double value(double[] point, double rise) {
    return formulas.eta.near() * (rise + coefficient * last().distanceSquared(point));
  }

  /**
   * The model to minimise in a projected gradient step from the point. It curves as the penalty
   * does, plus stiffness·P; with a stiffness of 2 that is about the sum's own curvature.
   */
  Formulas.Potential model(double[] point, double stiffness) {
    double[] slope = new double[point.length];
    rounds.forEach(round -> round.addSlope(point, lambda, slope));
    Square precision = last().precision();
    Real penalty = formulas.eta.times(2 * coefficient);
    Column from = formulas.arithmetic.exact(point).times(formulas.arithmetic.exact(stiffness));
    Column centres = from.plus(last().mean().times(penalty));
    return new Formulas.Potential(
        precision.times(penalty.plus(stiffness)),
        formulas.arithmetic.exact(slope).times(formulas.eta).minus(precision.times(centres)));
  }

  /** The certified search for whether the excess is at least the limit on the whole region. */
  GlobalBound search(Region region, double limit) {
    rounds.subList(terms.size(), rounds.size()).forEach(round -> terms.add(term(round)));
    Vector mean = last().mean().toVector();
    RangeQuadratic penalty =
        new RangeQuadratic(
            mean,
            last().precision().toMatrix(),
            Vector.zero(mean.size()),
            Rational.ZERO,
            Range.of(formulas.eta.near() * coefficient));
    return new GlobalBound(terms, penalty, region, Range.of(limit));
  }

  /** As {@link Played#rise}, times η. */
  private ExponentialTerm term(Played round) {
    Matrix bowl = round.precision().times(formulas.lambda.times(-0.5)).toMatrix();
    Vector pull = round.precision().times(round.sample().minus(round.mean())).toVector();
    Range rate = Range.of(lambda / ((1 - lambda) * (1 - lambda)));
    return new ExponentialTerm(
        Range.of(formulas.eta.near() * round.weight().near() / lambda),
        new RangeQuadratic(round.mean().toVector(), bowl, pull, Rational.ZERO, rate));
  }
}
