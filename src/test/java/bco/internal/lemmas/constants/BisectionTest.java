package bco.internal.lemmas.constants;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class BisectionTest {
  @Test
  void findsEveryTurningPointAndStopsAtTheLimit() {
    for (long turn = 1; turn <= 40; turn++) {
      long wanted = turn;
      assertThat(Bisection.least(20, k -> k >= wanted)).isEqualTo(Math.min(turn, 20));
    }
  }

  @Test
  void asksOnlyBelowALimitThatIsAPowerOfTwo() {
    List<Long> asked = new ArrayList<>();
    assertThat(Bisection.least(8, k -> !asked.add(k))).isEqualTo(8);
    assertThat(asked).containsExactly(1L, 2L, 4L, 4L, 6L, 7L);
  }
}
