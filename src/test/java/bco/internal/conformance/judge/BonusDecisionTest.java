package bco.internal.conformance.judge;

import static bco.internal.conformance.judge.Objections.stopOf;
import static bco.testing.Exact.mat;
import static bco.testing.Exact.vec;
import static bco.testing.Givens.column;
import static bco.testing.Givens.model;
import static bco.testing.Givens.parameters;
import static bco.testing.Givens.real;
import static bco.testing.Givens.square;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.algorithm.BonusCase;
import bco.internal.conformance.mistakes.Mistake;
import bco.internal.conformance.model.BonusSum;
import bco.internal.conformance.model.Model;
import bco.internal.conformance.model.Parameters;
import bco.internal.exact.Verdict;
import bco.internal.format.FieldValue;
import bco.internal.format.TraceField;
import bco.internal.format.TraceRound;
import bco.testing.Traces;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BonusDecisionTest {
  /** S = 4I, z = (1, 0) and c = 3·1 + 1·9 = 12. */
  private final BonusSum two = BonusSum.of(BonusSum.of(null, taken(0, 3, 0, 3)), taken(4, 1, 0, 1));

  @Test
  void summarises() {
    assertThat(two.total().toMatrix()).isEqualTo(mat("4 0; 0 4"));
    assertThat(two.centre().toVector()).isEqualTo(vec("1 0"));
    assertThat(two.spread().near()).isEqualTo(12);
    assertThat(two.members()).hasSize(2);
  }

  /** The cap is reached at F = 288. With F = 300 and P = I, the distance is reached at μ = 11. */
  @ParameterizedTest
  @CsvSource({
    ", 287, 1, 5, 0, 5, NO",
    ", 288, 1, 5, 0, 5, UNDECIDED",
    ", 288, 1, 1, 0, 1, NO",
    ", 289, 1, 5, 0, 5, YES",
    "BONUS_NO_CAP, 287, 1, 5, 0, 5, YES",
    ", 300, 1, 4, 0, 1, UNDECIDED",
    ", 300, 21, 4, 0, 1, YES",
    ", 300, 1, 3, 2, 3, YES",
    "LOEWNER_TOTAL_ORDER, 300, 1, 3, 2, 3, NO",
    "LOEWNER_TOTAL_ORDER, 300, 1, 5, 0, 5, YES",
    ", 300, 1, 2, 1, 2, NO",
    "LOEWNER_ENTRYWISE, 300, 1, 2, 1, 2, YES",
    "LOEWNER_ENTRYWISE, 300, 1, 3, -2, 3, NO",
    ", 300, 10.9, 1, 0, 1, NO",
    ", 300, 11, 1, 0, 1, UNDECIDED",
    ", 300, 11.1, 1, 0, 1, YES",
    "BONUS_NO_DISTANCE, 300, 11.1, 1, 0, 1, NO"
  })
  void decides(
      Mistake mistake, double fmax, double mean, double a, double b, double c, Verdict due) {
    Set<BonusCase> cases = model(mistake).bonusCases(two, taken(mean, a, b, c), real(fmax, 0));
    assertThat(cases.stream().anyMatch(BonusCase::takesBonus)).isEqualTo(due != Verdict.NO);
    assertThat(cases.stream().allMatch(BonusCase::takesBonus)).isEqualTo(due == Verdict.YES);
  }

  @Test
  void namesTheCase() {
    assertThat(objection(1, 5, 240, true).reason())
        .isEqualTo("case 1 applies: c is 12, and F/24 is 10");
    assertThat(objection(1, 5, 300, false).reason()).startsWith("case 2 applies");
    assertThat(objection(12, 1, 300, false).reason())
        .isEqualTo("case 3 applies: the squared distance of mu from z is 121, and F/3 is 100");
    assertThat(objection(2, 1, 300, true).reason()).startsWith("case 4 applies");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aTieAcceptsBothAnswers(boolean bonus) {
    assertThat(objection(11, 1, 300, bonus)).isNull();
  }

  private Ruling objection(double mean, double diagonal, int fmax, boolean bonus) {
    Parameters parameters =
        parameters(
            Traces.ADVERSARIAL
                .replace("'dimension':1", "'dimension':2")
                .replace("'fmax':4", "'fmax':" + fmax));
    TraceRound line =
        new TraceRound(
            2,
            1,
            Map.of(
                TraceField.MU,
                FieldValue.of(mean, 0),
                TraceField.PRECISION,
                FieldValue.of(diagonal, 0, 0, diagonal)),
            bonus ? Set.of(TraceRound.Mark.BONUS) : Set.of());
    return stopOf(
        () -> BonusDecision.check(Model.CORRECT, parameters, two, new Reported(line, parameters)));
  }

  private static BonusSum.Member taken(double mean, double a, double b, double c) {
    return new BonusSum.Member(column(mean, 0), square(a, b, b, c));
  }
}
