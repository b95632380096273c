package bco.internal.exact;

import static bco.internal.exact.Samples.interval;
import static bco.internal.exact.Samples.q;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

/** Expected ends are the extremes of each operation, worked out from its monotonicity. */
class IntervalTest {
  private static final Interval MIXED = interval("-2", "3");
  private static final Interval POSITIVE = interval("4", "5");
  private static final Interval NEGATIVE = interval("-8", "-1");

  @Test
  void describesItself() {
    assertThat(MIXED.midpoint()).hasToString("0.5");
    assertThat(MIXED.width()).hasToString("5");
    assertThat(MIXED.isPoint()).isFalse();
    assertThat(Interval.of(q("1/3")).isPoint()).isTrue();
    assertThat(Interval.of(q("1/3")).midpoint()).hasToString("1/3");
  }

  @Test
  void containsItsEndsAndNoMore() {
    assertThat(MIXED.contains(q("-2"))).isTrue();
    assertThat(MIXED.contains(q("3"))).isTrue();
    assertThat(MIXED.contains(q("-2.0001"))).isFalse();
    assertThat(MIXED.contains(q("3.0001"))).isFalse();
    assertThatThrownBy(() -> interval("1", "0")).hasMessageContaining("wrong way round");
  }

  @Test
  void sums() {
    assertThat(MIXED.plus(POSITIVE)).hasToString("[2, 8]");
    assertThat(MIXED.minus(POSITIVE)).hasToString("[-7, -1]");
    assertThat(MIXED.plus(q("1"))).hasToString("[-1, 4]");
    assertThat(MIXED.minus(q("1"))).hasToString("[-3, 2]");
  }

  @Test
  void products() {
    assertThat(MIXED.times(q("2"))).hasToString("[-4, 6]");
    assertThat(MIXED.times(q("-2"))).hasToString("[-6, 4]");
    assertThat(MIXED.times(MIXED)).hasToString("[-6, 9]");
    assertThat(POSITIVE.times(NEGATIVE)).hasToString("[-40, -4]");
  }

  @Test
  void quotients() {
    assertThat(MIXED.dividedBy(q("-3"))).hasToString("[-1, 2/3]");
    assertThat(POSITIVE.dividedBy(NEGATIVE)).hasToString("[-5, -0.5]");
    assertThatThrownBy(() -> POSITIVE.dividedBy(MIXED)).hasMessageContaining("contains zero");
  }

  @Test
  void absoluteValuesAndSquares() {
    assertThat(MIXED.abs()).hasToString("[0, 3]");
    assertThat(POSITIVE.abs()).hasToString("[4, 5]");
    assertThat(NEGATIVE.abs()).hasToString("[1, 8]");
    assertThat(MIXED.square()).hasToString("[0, 9]");
    assertThat(interval("-3", "-2").square()).hasToString("[4, 9]");
  }

  @Test
  void maximumAndHull() {
    assertThat(MIXED.max(interval("0", "1"))).hasToString("[0, 3]");
    assertThat(POSITIVE.hull(NEGATIVE)).hasToString("[-8, 5]");
  }

  @Test
  void roundsOutwards() {
    assertThat(interval("2/3", "4/3").outward(2)).hasToString("[0.66, 1.4]");
    assertThat(Interval.of(q("-2/3")).outward(1)).hasToString("[-0.7, -0.6]");
  }
}
