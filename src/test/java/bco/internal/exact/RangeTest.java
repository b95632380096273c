package bco.internal.exact;

import static bco.internal.exact.Samples.interval;
import static bco.internal.exact.Samples.q;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Expected ends are the exact extremes, moved out by one place (two for exp and log). */
class RangeTest {
  private static final Range MIXED = Range.of(-2, 3);
  private static final Range POSITIVE = Range.of(4, 16);
  private static final Range NEGATIVE = Range.of(-8, -1);
  private static final String ALL = "[-Infinity, Infinity]";

  private static void assertWidened(Range range, double lower, double upper) {
    assertThat(range.lower()).isEqualTo(Math.nextDown(lower));
    assertThat(range.upper()).isEqualTo(Math.nextUp(upper));
  }

  @Test
  void builds() {
    assertThat(Range.ZERO.hull(Range.ONE)).hasToString("[0.0, 1.0]");
    assertThat(Range.of(2)).hasToString("[2.0, 2.0]");
    assertThat(Range.of(q("0"))).hasToString("[0.0, 0.0]");
    assertWidened(Range.of(q("1/3")), 1.0 / 3, 1.0 / 3);
    assertWidened(Range.of(interval("-1", "0.1")), -1, 0.1);
    assertWidened(Range.of(q("1e-400")), 0, 0);
    assertThat(Range.of(q("1e400")).lower()).isEqualTo(Double.MAX_VALUE);
  }

  @Test
  void anUndefinedResultIsTheWholeLine() {
    assertThat(Range.of(1, 0)).hasToString(ALL);
    assertThat(Range.of(Double.NaN).times(0)).hasToString(ALL);
    assertThat(POSITIVE.dividedBy(Range.of(0, 1))).hasToString(ALL);
    assertThat(POSITIVE.dividedBy(Range.of(-1, -0.0))).hasToString(ALL);
    assertThat(MIXED.log()).hasToString(ALL);
  }

  @Test
  void exactOperationsDoNotWiden() {
    assertThat(MIXED.negate()).hasToString("[-3.0, 2.0]");
    assertThat(MIXED.abs()).hasToString("[0.0, 3.0]");
    assertThat(NEGATIVE.abs()).hasToString("[1.0, 8.0]");
    assertThat(POSITIVE.abs()).hasToString("[4.0, 16.0]");
    assertThat(MIXED.max(Range.ONE)).hasToString("[1.0, 3.0]");
    assertThat(POSITIVE.midpoint()).isEqualTo(10);
    assertThat(NEGATIVE.magnitude()).isEqualTo(8);
  }

  @Test
  void arithmeticWidensByOnePlace() {
    assertWidened(MIXED.plus(POSITIVE), 2, 19);
    assertWidened(MIXED.minus(POSITIVE), -18, -1);
    assertWidened(MIXED.times(-2), -6, 4);
    assertWidened(NEGATIVE.hull(Range.of(-3)).times(POSITIVE), -128, -4);
    assertWidened(POSITIVE.times(Range.of(2, 3)), 8, 48);
    assertWidened(POSITIVE.times(Range.of(-3, -2)), -48, -8);
    assertWidened(POSITIVE.dividedBy(Range.of(-8, -2)), -8, -0.5);
    assertWidened(POSITIVE.dividedBy(Range.of(2, 8)), 0.5, 8);
    assertWidened(POSITIVE.square(), 16, 256);
    assertWidened(POSITIVE.sqrt(), 2, 4);
  }

  @Test
  void whatCannotBeNegativeStopsAtZero() {
    assertThat(MIXED.square().lower()).isZero();
    assertThat(MIXED.sqrt().lower()).isZero();
    assertThat(MIXED.sqrt().upper()).isLessThan(2);
    assertThat(Range.of(-1000).exp().lower()).isZero();
  }

  @Test
  void exponentialsAndLogarithmsWidenByTwoPlaces() {
    assertWidened(Range.ZERO.exp(), Math.nextDown(1.0), Math.nextUp(1.0));
    assertWidened(Range.ZERO.expm1(), -Double.MIN_VALUE, Double.MIN_VALUE);
    assertWidened(Range.ONE.log(), -Double.MIN_VALUE, Double.MIN_VALUE);
  }
}
