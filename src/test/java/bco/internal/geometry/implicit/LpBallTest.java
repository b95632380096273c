package bco.internal.geometry.implicit;

import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bco.internal.exact.Interval;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Vector;
import bco.internal.exact.Verdict;
import bco.internal.geometry.Roundness;
import bco.internal.optimise.Minimiser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LpBallTest {
  private static LpBall ball(String p, String radius) {
    return new LpBall(3, q(p), q(radius));
  }

  /** 3³ + 4³ + 5³ = 6³, and the same with squares for p = 3/2. */
  @ParameterizedTest
  @CsvSource({"3, 3 -4 5, 3", "1.5, 9 16 -25, 18", "1, 1 -2 3, 3", "17, 0 -8 0, 4", "3, 0 0 0, 0"})
  void theGaugeIsEnclosed(String p, String x, String expected) {
    Interval gauge = ball(p, "2").gauge(vec(x), 20);
    assertThat(gauge.contains(q(expected))).isTrue();
    assertThat(gauge.width()).isLessThan(q("1e-17"));
  }

  @Test
  void theRoughGaugeAgrees() {
    assertThat(ball("3", "2").roughGauge(new double[] {3, -4, 5})).isCloseTo(3, within(1e-14));
  }

  @Test
  void aTinyEntryNeedsNoLogarithm() {
    assertThat(ball("1.5", "1").gauge(vec("2 1e-9000 0"), 10).contains(q("2"))).isTrue();
  }

  /** The gradient at (3, −4, 5) is (9, −16, 25)/36. */
  @Test
  void theCutIsTheTangentRoundedTowardsZero() {
    Quadratic cut = ball("3", "2").cut(vec("3 -4 5"));
    assertThat(cut.c()).isEqualTo(q("-2"));
    Vector missing = vec("9/36 -16/36 25/36").minus(cut.b());
    assertThat(missing.maxNorm()).isLessThan(q("1e-28"));
    assertThat(missing.get(1).signum()).isNegative();
    assertThat(missing.get(2).signum()).isPositive();
    assertThat(ball("3", "2").cut(vec("0 -3 0")).b()).isEqualTo(vec("0 -1 0"));
  }

  @Test
  void membershipIsSharp() {
    Vector x = vec("3 -4 5");
    assertThat(ball("3", "6").contains(x)).isTrue();
    assertThat(ball("3", "6").contains(x.times(q("0.9")))).isTrue();
    assertThat(ball("3", "6").contains(vec("6 0 0"))).isTrue();
    assertThat(ball("3", "6").contains(x.plus(vec("1e-200 0 0")))).isFalse();
    assertThat(ball("3", "3").scaled(q("2"))).isEqualTo(ball("3", "6"));
  }

  /** In d = 3 the diagonal is 3^(1/6) = 1.2009 long for p = 3, and 1/1.2009 for p = 3/2. */
  @ParameterizedTest
  @CsvSource({
    "3, 1, YES",
    "3, 0.99, NO",
    "3, 6.66, YES",
    "3, 6.67, UNDECIDED",
    "3, 8.1, NO",
    "1.5, 1.201, YES",
    "1.5, 1.2, UNDECIDED"
  })
  void roundness(String p, String radius, Verdict expected) {
    assertThat(Roundness.of(ball(p, radius))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "1.5, -12.0000001, YES",
    "1.5, -11.9999999, NO",
    "1.5, -12, UNDECIDED",
    "1, -10, YES",
    "1, -9.9, NO"
  })
  void anAffineFunctionIsSettledByTheDualNorm(String p, String c, Verdict expected) {
    assertThat(ball(p, "2").satisfies(Quadratic.affine(vec("3 -4 5"), q(c)))).isEqualTo(expected);
  }

  @Test
  void itOwnsUpToItsAccuracy() {
    assertThat(ball("3", "1").attainableDigits(70)).isEqualTo(6 + Minimiser.SLACK_DIGITS);
    assertThat(ball("3", "1").attainableDigits(8)).isEqualTo(8);
    assertThat(ball("3", "1").caveat()).contains("1e-6");
  }
}
