package bco.internal.lemmas.enclosed;

import static bco.internal.lemmas.enclosed.Scene.assertClose;
import static bco.internal.lemmas.enclosed.Scene.assertFires;
import static bco.internal.lemmas.enclosed.Scene.assertHolds;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Range;
import bco.internal.exact.Verdict;
import bco.internal.lemmas.Kind;
import bco.internal.lemmas.Part;
import bco.internal.lemmas.Tally;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClaimTest {
  private final Claim claim =
      new Claim(new Tally("id", "name", Kind.DETERMINISTIC, ""), Range.of(4));

  @ParameterizedTest
  @CsvSource({"0, 1, YES", "-1, 0, UNDECIDED", "-2, -1, NO"})
  void signs(double lower, double upper, Verdict verdict) {
    assertThat(Claim.isNonNegative(Range.of(lower, upper))).isEqualTo(verdict);
  }

  @Test
  void theSmallestLCoversEveryCase() {
    claim.atMost(1, Range.of(1, 9), Range::square);
    claim.atMost(2, Range.of(4), Range::square);
    assertHolds(claim.tally().part(), 7);
    assertClose(claim.tally().part().smallestL(), 3);
  }

  @Test
  void anUnboundedValueHasAVerdictButNoMarginOrL() {
    claim.atMost(1, Range.of(20, Double.POSITIVE_INFINITY), Range::square);
    Part part = claim.tally().part();
    assertFires(part, 1);
    assertThat(part.witness()).containsEntry("value", "[20.0, Infinity]");
    assertThat(part.margin()).isNull();
    assertThat(part.smallestL()).isNull();
    assertThat(part.note()).contains("no L");
  }
}
