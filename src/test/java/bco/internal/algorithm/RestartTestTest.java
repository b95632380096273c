package bco.internal.algorithm;

import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Matrix;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Vector;
import bco.internal.exact.Verdict;
import bco.internal.geometry.ConvexSet;
import org.junit.jupiter.api.Test;

/** By mpmath, ŝ(y) − ŝ(0) for ROUND increases on [−1, 1] and is 1.24852507 at y = ¼. */
class RestartTestTest {

  private static final Matrix PRECISION = mat("4");
  private static final SurrogateEstimate ROUND =
      new SurrogateEstimate(vec("0"), PRECISION, vec("0.5"), q("1"), q("0.5"));

  private static ConvexSet between(String low, String high) {
    Quadratic constraint =
        Quadratic.of(mat("1"), Vector.of(q(low).plus(q(high)).negate()), q(low).times(q(high)));
    return x -> constraint.valueAt(x).signum() > 0 ? constraint : null;
  }

  private static RestartTest afterOneRound(String eta, String coefficient) {
    RestartTest test = new RestartTest(q(eta), q(coefficient));
    test.record(ROUND);
    return test;
  }

  private static Verdict decide(RestartTest test, String threshold) {
    return test.decide(between("0.25", "0.5"), vec("0"), PRECISION, q(threshold));
  }

  @Test
  void restartsJustBelowTheLeastExcess() {
    RestartTest test = afterOneRound("1", "0");
    assertThat(decide(test, "1.2485")).isEqualTo(Verdict.YES);
    assertThat(test.witness()).isNull();
  }

  @Test
  void findsAWitnessJustAboveIt() {
    RestartTest test = afterOneRound("1", "0");
    assertThat(decide(test, "1.2486")).isEqualTo(Verdict.NO);
    assertThat(test.witness().get(0)).isBetween(q("0.25"), q("0.2501"));
  }

  @Test
  void learningRateScalesTheSumAndThePenalty() {
    // 2·(1.248525 + 3·4/16) = 3.99705.
    assertThat(decide(afterOneRound("2", "3"), "3.997")).isEqualTo(Verdict.YES);
    assertThat(decide(afterOneRound("2", "3"), "3.998")).isEqualTo(Verdict.NO);
  }

  @Test
  void tieIsUndecided() {
    RestartTest test = new RestartTest(q("1"), q("1"));
    assertThat(decide(test, "0.25")).isEqualTo(Verdict.UNDECIDED);
  }

  @Test
  void meanIsTheFirstWitnessAndIsKeptWhileItServes() {
    RestartTest test = afterOneRound("1", "0");
    assertThat(test.decide(between("-1", "1"), vec("0.25"), PRECISION, q("2")))
        .isEqualTo(Verdict.NO);
    assertThat(test.decide(between("-1", "1"), vec("-0.5"), PRECISION, q("2")))
        .isEqualTo(Verdict.NO);
    assertThat(test.witness()).isEqualTo(vec("0.25"));
    test.record(ROUND);
    assertThat(test.decide(between("-1", "1"), vec("-0.5"), PRECISION, q("2")))
        .isEqualTo(Verdict.NO);
    assertThat(test.witness()).isEqualTo(vec("-0.5"));
  }

  @Test
  void witnessThatLeavesTheRegionIsDropped() {
    RestartTest test = afterOneRound("1", "0");
    assertThat(test.decide(between("-1", "1"), vec("0"), PRECISION, q("1"))).isEqualTo(Verdict.NO);
    assertThat(decide(test, "1")).isEqualTo(Verdict.YES);
  }
}
