package bco.internal.geometry;

import static bco.testing.Exact.q;
import static bco.testing.Exact.rows;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Verdict;
import org.junit.jupiter.api.Test;

class RoundnessTest {

  @Test
  void bothRadiiAreAllowed() {
    assertThat(Roundness.outerRadius(2)).isEqualTo(6);
    assertThat(Roundness.of(Polytope.box(1, q("1")))).isEqualTo(Verdict.YES);
    assertThat(Roundness.of(Polytope.box(1, q("4")))).isEqualTo(Verdict.YES);
  }

  @Test
  void refusesABodyThatIsTooSmallTooLargeOrUnbounded() {
    assertThat(Roundness.of(Polytope.box(1, q("0.999")))).isEqualTo(Verdict.NO);
    assertThat(Roundness.of(Polytope.box(1, q("4.001")))).isEqualTo(Verdict.NO);
    assertThat(Roundness.of(new Polytope(rows("1"), vec("1")))).isEqualTo(Verdict.NO);
  }

  @Test
  void ballIsItsSquaredNormLessTheSquaredRadius() {
    assertThat(Roundness.ball(2, q("3")).valueAt(vec("1 2"))).isEqualTo(q("-4"));
  }
}
