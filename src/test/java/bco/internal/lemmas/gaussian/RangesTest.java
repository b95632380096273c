package bco.internal.lemmas.gaussian;

import static bco.internal.lemmas.gaussian.Enclosures.assertEnds;
import static bco.internal.lemmas.gaussian.Enclosures.point;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.internal.exact.Range;
import org.junit.jupiter.api.Test;

class RangesTest {
  @Test
  void anExactZeroStaysExact() {
    Range two = Range.of(2);
    assertThat(Ranges.sum(Range.ZERO, two)).isSameAs(two);
    assertThat(Ranges.sum(two, Range.ZERO)).isSameAs(two);
    assertThat(Ranges.product(Ranges.ALL, Range.ZERO).magnitude()).isZero();
    assertThat(Ranges.product(Range.ZERO, Ranges.ALL).magnitude()).isZero();
    assertEnds(Ranges.sum(Range.of(0, 1), Range.of(-1, 0)), -1, 1);
    assertEnds(Ranges.product(Range.of(0, 1), Range.of(-2, 0)), -2, 0);
  }

  @Test
  void combinesEnclosures() {
    assertEnds(Ranges.min(Range.of(1, 5), Range.of(2, 3)), 1, 3);
    assertEnds(Ranges.plusOrMinus(Range.of(-3, 1)), -3, 3);
    assertEnds(Ranges.meet(Range.of(1, 3), Range.of(2, 5)), 2, 3);
    assertEnds(Ranges.meet(Range.of(1, 2), Range.of(2, 5)), 2, 2);
    assertEnds(Ranges.meet(Range.of(2, 5), Range.of(1, 2)), 2, 2);
    assertThat(Ranges.width(Range.of(1, 5))).isEqualTo(4);
  }

  @Test
  void disjointEnclosuresAreAFault() {
    assertThatThrownBy(() -> Ranges.meet(Range.ZERO, Range.ONE)).hasMessageContaining("disjoint");
    assertThatThrownBy(() -> Ranges.meet(Range.ONE, Range.ZERO)).hasMessageContaining("disjoint");
  }

  @Test
  void vectors() {
    Range[] a = Ranges.of(vec("3 4"));
    assertEnds(Ranges.dot(a, point(2, -1)), 2, 2);
    assertEnds(Ranges.normSquared(a), 25, 25);
    assertEnds(Ranges.plus(a, point(1, 2))[1], 6, 6);
    assertEnds(Ranges.minus(a, point(1, 3))[1], 1, 1);
    assertEnds(Ranges.times(a, Range.of(2))[0], 6, 6);
  }
}
