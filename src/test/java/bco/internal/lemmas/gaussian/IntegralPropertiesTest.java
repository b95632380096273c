package bco.internal.lemmas.gaussian;

import static bco.internal.lemmas.gaussian.Enclosures.point;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bco.internal.algorithm.Derivatives;
import bco.internal.algorithm.SurrogateEstimate;
import bco.internal.exact.Range;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;

/** The enclosures against a separate trapezoid rule, and Lemma 32, on generated instances. */
@Tag("slow")
class IntegralPropertiesTest {
  private static final double LAMBDA = 0.2;

  @Property(tries = 24)
  void enclosuresHoldTheQuadrature(@ForAll long seed) {
    Instance in = new Instance(seed);
    int last = in.dimension - 1;
    double[] expected =
        in.integrate(
            w -> new double[] {1, w[last], w[0] * w[last] - (1 - last), w[last] * w[last] - 1});
    Rational epsilon = Rational.ofDouble(in.epsilon);
    Gauge hiddenGauge =
        new Gauge(Enclosures.hidden(in.body.scaled(Rational.ONE.minus(epsilon))), epsilon);
    ExtendedLoss hidden = new ExtendedLoss(hiddenGauge, Enclosures.hidden(in.loss));
    List<Piece> pieces = in.loss.pieces().stream().map(Piece::of).toList();
    GaussianMoments sharp = in.f.moments(in.law, 2);
    for (GaussianMoments m :
        List.of(
            sharp, hidden.moments(in.law, -1), new ClosedForm(in.gauge, in.law).moments(pieces))) {
      Range[] found = {
        m.mean(), m.gradient()[last], m.hessian().get(0, last), m.hessian().get(last, last)
      };
      assertThat(disagreements(found, expected, in)).isZero();
    }
    assertThat(Ranges.width(sharp.hessian().trace()))
        .isLessThan(0.01 * sharp.hessian().trace().lower());
  }

  /** Lemma 32, with the estimates in whitened coordinates as the kernels. */
  @Property(tries = 16)
  void theEstimatesAreUnbiased(@ForAll long seed) {
    Instance in = new Instance(seed);
    assertThat(
            disagreements(
                surrogate(in), in.integrate(w -> estimate(w, in.direction, 1 - LAMBDA)), in))
        .isZero();
  }

  @Property(tries = 8)
  void aPlantedBiasIsSeen(@ForAll long seed) {
    Instance in = new Instance(seed);
    assertThat(disagreements(surrogate(in), in.integrate(w -> estimate(w, in.direction, 1)), in))
        .isPositive();
  }

  /** The kernels above are the learner's own estimates, per unit of Y. */
  @Property(tries = 16)
  void theLearnerUsesTheseKernels(@ForAll long seed) {
    Instance in = new Instance(seed);
    double[] w = new Random(seed).doubles(in.dimension, -2, 2).toArray();
    Vector z = exact(in.law.pointAt(point(in.direction)));
    SurrogateEstimate estimate =
        new SurrogateEstimate(
            in.mean,
            in.precision,
            exact(in.law.pointAt(point(w))),
            Rational.ONE,
            Rational.ofDouble(LAMBDA));
    Derivatives derivatives = estimate.derivatives(z, 20);
    double[] found = {
      estimate.value(z, 20).midpoint().toDouble(),
      in.law.axes().times(Ranges.of(derivatives.gradient()))[0].midpoint(),
      RangeMatrix.of(derivatives.hessian())
          .between(in.law.axes())
          .get(0, in.dimension - 1)
          .midpoint()
    };
    assertThat(found).containsExactly(estimate(w, in.direction, 1 - LAMBDA), within(1e-10));
  }

  private static Range[] surrogate(Instance in) {
    Surrogate s =
        new Surrogate(in.f, in.law, Range.of(LAMBDA), in.law.step(point(in.direction)), 2);
    return new Range[] {
      s.value(in.f.moments(in.law, 2)), s.gradient()[0], s.hessian().get(0, in.dimension - 1)
    };
  }

  /** ŝ, and one entry each of ŝ' and ŝ'', for Y = 1 at z. The divisor in R should be 1 − λ. */
  private static double[] estimate(double[] w, double[] z, double divisor) {
    double keep = 1 - LAMBDA;
    double[] r = new double[w.length];
    double ratio = 1;
    for (int i = 0; i < w.length; i++) {
      r[i] = (w[i] - LAMBDA * z[i]) / keep;
      ratio *= Math.exp((w[i] * w[i] - r[i] * r[i]) / 2) / divisor;
    }
    double shape = r[0] * r[w.length - 1] - (w.length == 1 ? 1 : 0);
    return new double[] {
      1 + (ratio - 1) / LAMBDA, ratio * r[0] / keep, LAMBDA * ratio * shape / (keep * keep)
    };
  }

  /** The trapezoid rule is allowed its own error, which grows with the kink at the boundary. */
  private static long disagreements(Range[] found, double[] expected, Instance in) {
    double slip = (in.dimension == 1 ? 2e-8 : 1e-5) / in.epsilon;
    return IntStream.range(0, found.length)
        .filter(
            i ->
                !(found[i].lower() - slip <= expected[i] && expected[i] <= found[i].upper() + slip))
        .count();
  }

  private static Vector exact(Range[] x) {
    return Vector.ofDoubles(Arrays.stream(x).mapToDouble(Range::midpoint).toArray());
  }
}
