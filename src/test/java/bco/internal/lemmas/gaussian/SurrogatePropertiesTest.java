package bco.internal.lemmas.gaussian;

import static bco.internal.lemmas.gaussian.Enclosures.point;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Range;
import bco.internal.exact.Verdict;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;

/**
 * Statements 24 to 30 on generated instances, with L = 4, λ = 1/(dL²) and δ = 1/n = 10⁻⁶. Each must
 * be decided by its enclosures, and is refuted once a fault is planted in the surrogate.
 */
@Tag("slow")
class SurrogatePropertiesTest {
  private static final double L = 4;
  private static final double DELTA = 1e-6;
  private static final int EFFORT = 3;

  /**
   * Values of s are raised by the first number. Hessians at μ and at z are scaled by the others.
   */
  private record Fault(double lift, double atMean, double atPoint) {}

  @Property(tries = 16)
  void everyStatementIsDecidedToHold(@ForAll long seed) {
    assertThat(verdicts(new Instance(seed), new Fault(0, 1, 1)))
        .hasSize(10)
        .allSatisfy((name, holds) -> assertThat(holds).as(name).isEqualTo(Verdict.YES));
  }

  @Example
  void eachStatementFiresOnAPlantedFault() {
    Instance in =
        LongStream.range(0, 99)
            .mapToObj(Instance::new)
            .filter(i -> i.dimension == 1)
            .findFirst()
            .orElseThrow();
    assertThat(refuted(in, new Fault(100, 1, 1))).contains("24a");
    assertThat(refuted(in, new Fault(0, 1, -1))).contains("24b hessian");
    assertThat(refuted(in, new Fault(-100, 1, 1))).contains("24b tangent");
    assertThat(refuted(in, new Fault(0, 1, 1e5))).contains("25a", "25b", "29");
    assertThat(refuted(in, new Fault(0, 0.01, 1))).contains("26", "30");
    assertThat(refuted(in, new Fault(0, 1e3, 1))).contains("27");
    assertThat(refuted(in, new Fault(0, -1e3, 1))).contains("28");
  }

  private static List<String> refuted(Instance in, Fault fault) {
    Map<String, Verdict> verdicts = verdicts(in, fault);
    return verdicts.keySet().stream().filter(name -> verdicts.get(name) == Verdict.NO).toList();
  }

  /** At a point z with λ‖z − μ‖ just within 1/L, so that Statements 27 to 29 apply. */
  private static Map<String, Verdict> verdicts(Instance in, Fault fault) {
    int d = in.dimension;
    Range lambda = Range.of(1 / (d * L * L));
    Range[] u = Ranges.times(point(in.direction), Range.of(0.999 * d * L));
    Surrogate atMean = new Surrogate(in.f, in.law, lambda, point(new double[d]), EFFORT);
    Surrogate atPoint = new Surrogate(in.f, in.law, lambda, in.law.step(u), EFFORT);
    GaussianMoments plain = in.f.moments(in.law, EFFORT);
    Range meanValue = atMean.valueAtMean(plain);
    Range value = atPoint.value(plain).plus(Range.of(fault.lift));
    RangeMatrix hessian = atMean.hessian().times(Range.of(fault.atMean));
    RangeMatrix further = atPoint.hessian().times(Range.of(fault.atPoint));
    Range loss = in.f.over(in.law.pointAt(u));
    Range linear = Ranges.dot(atMean.gradient(), u);
    Range quadratic = linear.plus(Ranges.dot(u, hessian.times(u)).times(0.25));
    Range traces = hessian.trace().times(2).dividedBy(lambda);
    RangeMatrix small = RangeMatrix.scalar(d, Range.of(DELTA));
    // Lemma 22 gives the Lipschitz constant.
    Range limit =
        lambda
            .times(15.0 * d)
            .times(Range.of(d).sqrt())
            .dividedBy(Range.ONE.minus(lambda).times(in.epsilon));
    Range sharpness = RangeMatrix.of(in.precision).norm().sqrt();
    Map<String, Verdict> verdicts = new LinkedHashMap<>();
    verdicts.put("24a", atMost(value, loss));
    verdicts.put("24b hessian", further.isPositiveDefinite());
    verdicts.put("24b tangent", atMost(meanValue.plus(linear), value));
    verdicts.put("25a", atMost(further.between(in.law.root()).norm(), limit.times(sharpness)));
    verdicts.put("25b", atMost(further.norm(), limit.times(in.law.spread())));
    verdicts.put(
        "26",
        atMost(
            plain.mean(), meanValue.plus(traces).plus(Range.of(2 * DELTA * d).dividedBy(lambda))));
    verdicts.put(
        "27",
        atMost(
            meanValue.minus(value), Range.of(DELTA).dividedBy(lambda.square()).minus(quadratic)));
    verdicts.put(
        "28", atMost(plain.mean().minus(loss), traces.minus(quadratic).plus(Range.of(DELTA))));
    verdicts.put("29", hessian.times(Range.of(2)).plus(small).minus(further).isPositiveDefinite());
    RangeMatrix allowance = small.plus(small.between(in.law.axes()));
    verdicts.put(
        "30",
        hessian
            .times(Range.of(2).dividedBy(lambda))
            .plus(allowance)
            .minus(plain.hessian())
            .isPositiveDefinite());
    return verdicts;
  }

  static Verdict atMost(Range value, Range bound) {
    if (value.upper() <= bound.lower()) {
      return Verdict.YES;
    }
    return value.lower() > bound.upper() ? Verdict.NO : Verdict.UNDECIDED;
  }
}
