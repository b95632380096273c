package bco.internal.conformance.search;

import bco.internal.conformance.model.Parameters;
import bco.internal.conformance.number.Arithmetic;
import bco.internal.conformance.number.RealMatrix;
import bco.internal.conformance.number.RealVector;
import bco.internal.exact.Range;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.geometry.ConvexSet;
import bco.internal.optimise.ExponentialSum;
import bco.internal.optimise.GlobalBound;
import bco.internal.optimise.check.RangeQuadratic;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Minus the objective of step 9: η·(Σ_u (ŝ_u(y) − ŝ_u(μ_u)) + κ‖y − μ_t‖²_P). A restart is due if
 * it is at least θ on the whole focus region. The sum without the penalty is called the rise.
 */
public final class Excess {
  private final double eta;
  private final double lambda;
  private final double fmax;

  /** ηκ. */
  private final double penalty;

  /** One for each round with Y ≠ 0. */
  private final List<ExcessTerm> terms = new ArrayList<>();

  private @Nullable StoredRound last;

  /** The gradient at a point, and a curvature. */
  record Expansion(RealVector gradient, RealMatrix curvature) {}

  Excess(Parameters parameters) {
    eta = parameters.eta().near();
    lambda = parameters.lambda().near();
    fmax = parameters.fmax().near();
    penalty = eta * parameters.configuration().restartRule().coefficient().toDouble();
  }

  public double valueAt(double[] y) {
    return valueAt(y, rise(y));
  }

  /** The excess of a point whose rise is known. */
  public double valueAt(double[] y, double rise) {
    return penalty == 0 ? rise : rise + penalty * last().distanceSquared(y);
  }

  public double rise(double[] y) {
    double sum = 0;
    for (ExcessTerm term : terms) {
      sum += term.valueAt(y);
    }
    return sum;
  }

  public RealVector gradientAt(double[] y) {
    return taylor(y).gradient();
  }

  /** What the last round added to the rise. */
  public double lastRise(double[] y) {
    return isLastWeighed() ? terms.get(terms.size() - 1).valueAt(y) : 0;
  }

  public boolean isInLastEllipsoid(double[] y) {
    return last().distanceSquared(y) <= fmax;
  }

  /** μ_t. */
  public double[] mean() {
    return last().mean();
  }

  void add(StoredRound round) {
    last = round;
  }

  void weigh(double weight) {
    if (isLastWeighed()) {
      terms.remove(terms.size() - 1);
    }
    if (weight != 0) {
      terms.add(new ExcessTerm(last(), eta * weight / lambda, lambda));
    }
  }

  /** P_t. */
  RealMatrix precision() {
    return new RealMatrix(mean().length, Arithmetic.BINARY64.exact(last().precision()));
  }

  /** √F. */
  double reach() {
    return Math.sqrt(fmax);
  }

  /** With the Hessian. */
  Expansion taylor(double[] y) {
    return expand(y, null);
  }

  /** With a curvature that keeps the quadratic below the excess on the whole focus region. */
  Expansion minorant(double[] y) {
    return expand(y, reach());
  }

  /** The centres of the wells, which may lie outside the region. */
  Stream<double[]> bottoms() {
    return terms.stream().map(ExcessTerm::bottom).filter(Objects::nonNull);
  }

  /** The search by boxes for whether the excess is at least the limit on the whole region. */
  GlobalBound boxes(ConvexSet region, double limit) {
    ExponentialSum sum = new ExponentialSum();
    terms.forEach(term -> sum.add(term.enclosure()));
    RangeQuadratic bowl =
        new RangeQuadratic(
            Arithmetic.BINARY64.exact(mean()).toVector(),
            precision().toMatrix(),
            Vector.zero(mean().length),
            Rational.ZERO,
            Range.of(penalty));
    return new GlobalBound(sum, bowl, region, Range.of(limit));
  }

  private Expansion expand(double[] y, @Nullable Double reach) {
    double[] gradient = new double[y.length];
    double[] curvature = new double[y.length * y.length];
    Doubles.add(curvature, 2 * penalty, last().precision());
    Doubles.add(gradient, 1, Doubles.times(curvature, Doubles.minus(y, mean())));
    terms.forEach(term -> term.expand(y, reach, gradient, curvature));
    Arithmetic binary = Arithmetic.BINARY64;
    return new Expansion(binary.exact(gradient), new RealMatrix(y.length, binary.exact(curvature)));
  }

  @SuppressWarnings("ReferenceEquality")
  private boolean isLastWeighed() {
    return !terms.isEmpty() && terms.get(terms.size() - 1).round() == last;
  }

  private StoredRound last() {
    return Objects.requireNonNull(last);
  }
}
