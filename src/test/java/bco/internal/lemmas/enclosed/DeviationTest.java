package bco.internal.lemmas.enclosed;

import static bco.internal.lemmas.gaussian.Enclosures.assertEnds;
import static bco.internal.lemmas.gaussian.Enclosures.extended;
import static bco.internal.lemmas.gaussian.Enclosures.point;
import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;

import bco.internal.algorithm.Derivatives;
import bco.internal.algorithm.Round;
import bco.internal.algorithm.SurrogateEstimate;
import bco.internal.environment.PiecewiseLoss;
import bco.internal.exact.Definiteness;
import bco.internal.exact.Matrix;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Range;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.exact.Verdict;
import bco.internal.geometry.Polytope;
import bco.internal.lemmas.gaussian.ExtendedLoss;
import bco.internal.lemmas.gaussian.Gaussian;
import bco.internal.lemmas.gaussian.Ranges;
import bco.internal.lemmas.gaussian.Surrogate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeviationTest {
  private static final Matrix PRECISION = mat("400 100; 100 200");
  private static final Vector MEAN = vec("0.1 -0.2");
  private static final Vector POINT = vec("0.15 -0.1");
  private static final Quadratic LOSS =
      Quadratic.of(mat("0.01 0; 0 0"), vec("0.02 0.03"), q("0.5"));

  /** The learner's exact estimate is the reference. Here s is known, as the loss is quadratic. */
  @ParameterizedTest
  @ValueSource(strings = {"0.25", "1e-30"})
  void agreesWithTheExactEstimates(String smoothing) {
    Rational lambda = q(smoothing);
    SurrogateEstimate estimate =
        new SurrogateEstimate(MEAN, PRECISION, vec("0.17 -0.24"), q("0.7"), lambda);
    Derivatives derivatives = estimate.derivatives(MEAN, 60);
    Gaussian law = Gaussian.of(MEAN, PRECISION, Definiteness.of(PRECISION));
    ExtendedLoss f = extended(Polytope.box(2, q("4")), PiecewiseLoss.of(LOSS));
    Surrogate s = new Surrogate(f, law, Range.of(lambda), point(0, 0), 0);
    Round round = new Round(1, null, null, estimate, derivatives, null, null, Verdict.NO);
    Deviation deviation = new Deviation(round, f, law, s, f.moments(law, 0));
    Vector step = POINT.minus(MEAN);
    Range[] at = Ranges.of(POINT);
    double linear = LOSS.gradientAt(MEAN).dot(step).toDouble();
    double tangent = LOSS.valueAt(MEAN).toDouble() - (1 - lambda.toDouble()) * 0.01 / 350 + linear;
    double estimated = estimate.value(POINT, 60).midpoint().toDouble();
    assertEnds(deviation.tangent(at), tangent, tangent);
    assertEnds(
        deviation.surrogate(at, g -> g.over(at)),
        estimated - LOSS.valueAt(POINT).toDouble(),
        estimated - tangent);
    Matrix excess = derivatives.hessian().minus(LOSS.a().times(lambda).times(Rational.TWO));
    double quadratic =
        derivatives.gradient().dot(step).plus(excess.form(step).dividedBy(4)).toDouble() - linear;
    assertEnds(deviation.quadratic(at), quadratic, quadratic);
    assertEnds(deviation.distanceSquared(at), 4, 4);
    assertEnds(deviation.box(Range.of(3.5))[0], 0, 0.2);
    assertEnds(deviation.box(Range.of(1e9))[1], -6, 6);
  }
}
