package bco.internal.conformance.audit;

import static bco.internal.conformance.audit.Givens.column;
import static bco.internal.conformance.audit.Givens.real;
import static bco.internal.conformance.audit.Givens.square;
import static bco.testing.Exact.mat;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Verdict;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BonusesTest {
  /** S = 4I, z = (1, 0) and c = 3·1 + 1·9 = 12. */
  private final Bonuses two = Bonuses.of(List.of(taken(0, 3, 0, 3)), taken(4, 1, 0, 1));

  @Test
  void summarises() {
    assertThat(two.total().toMatrix()).isEqualTo(mat("4 0; 0 4"));
    assertThat(two.centre().toVector()).isEqualTo(vec("1 0"));
    assertThat(two.spread().near()).isEqualTo(12);
    assertThat(two.taken()).hasSize(2);
  }

  /** The cap is reached at F = 288. With F = 300 and P = I, the distance is reached at μ = 11. */
  @ParameterizedTest
  @CsvSource({
    "NONE, 287, 1, 5, 0, 5, NO",
    "NONE, 288, 1, 5, 0, 5, UNDECIDED",
    "NONE, 288, 1, 1, 0, 1, NO",
    "NONE, 289, 1, 5, 0, 5, YES",
    "BONUS_NO_CAP, 287, 1, 5, 0, 5, YES",
    "NONE, 300, 1, 4, 0, 1, UNDECIDED",
    "NONE, 300, 21, 4, 0, 1, YES",
    "NONE, 300, 1, 3, 2, 3, YES",
    "LOEWNER_TOTAL_ORDER, 300, 1, 3, 2, 3, NO",
    "LOEWNER_TOTAL_ORDER, 300, 1, 5, 0, 5, YES",
    "NONE, 300, 1, 2, 1, 2, NO",
    "LOEWNER_ENTRYWISE, 300, 1, 2, 1, 2, YES",
    "LOEWNER_ENTRYWISE, 300, 1, 3, -2, 3, NO",
    "NONE, 300, 10.9, 1, 0, 1, NO",
    "NONE, 300, 11, 1, 0, 1, UNDECIDED",
    "NONE, 300, 11.1, 1, 0, 1, YES",
    "BONUS_NO_DISTANCE, 300, 11.1, 1, 0, 1, NO"
  })
  void decides(
      Mistake mistake, double fmax, double mean, double a, double b, double c, Verdict due) {
    assertThat(two.isDue(taken(mean, a, b, c), real(fmax, 0), mistake)).isEqualTo(due);
  }

  @Test
  void namesTheCase() {
    assertThat(two.reason(taken(1, 5, 0, 5), real(240, 0)))
        .isEqualTo("case 1 applies: c is 12, and F/24 is 10");
    assertThat(two.reason(taken(1, 5, 0, 5), real(300, 0))).startsWith("case 2 applies");
    assertThat(two.reason(taken(12, 1, 0, 1), real(300, 0)))
        .isEqualTo("case 3 applies: the squared distance of mu from z is 121, and F/3 is 100");
    assertThat(two.reason(taken(2, 1, 0, 1), real(300, 0))).startsWith("case 4 applies");
  }

  private static Bonuses.Taken taken(double mean, double a, double b, double c) {
    return new Bonuses.Taken(column(mean, 0), square(a, b, b, c));
  }
}
