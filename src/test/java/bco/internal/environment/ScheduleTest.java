package bco.internal.environment;

import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.environment.Schedule.Segment;
import bco.internal.exact.Quadratic;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScheduleTest {
  private static final Loss A = PiecewiseLoss.of(Quadratic.affine(vec("1"), q("0")));
  private static final Loss B = PiecewiseLoss.of(Quadratic.affine(vec("-1"), q("1")));
  private static final Schedule AAABB = new Schedule(List.of(new Segment(3, A), new Segment(2, B)));

  @Test
  void repeatsWhenItRunsOut() {
    assertThat(IntStream.rangeClosed(1, 9).mapToObj(AAABB::lossAt))
        .containsExactly(A, A, A, B, B, A, A, A, B);
  }

  @Test
  void countsTheLossesOfARangeOfRounds() {
    assertThat(AAABB.between(1, 2)).containsExactly(new Segment(2, A));
    assertThat(AAABB.between(4, 5)).containsExactly(new Segment(2, B));
    assertThat(AAABB.between(3, 14)).containsExactly(new Segment(7, A), new Segment(5, B));
  }

  @Test
  void changesCoordinates() {
    assertThat(AAABB.after(mat("2"), vec("3")).lossAt(4).valueAt(vec("1"))).isEqualTo(q("-4"));
  }
}
