package bco.internal.lemmas;

import static bco.testing.Exact.q;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Interval;
import bco.internal.exact.Verdict;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TallyTest {
  private final Tally tally = new Tally("lem:x", "part", Kind.DETERMINISTIC, "a <= b");

  private void margin(int round, String lower, String upper) {
    tally.margin(round, Interval.of(q(lower), q(upper)), () -> Map.of("round", round));
  }

  @Test
  void withoutACaseItIsNotApplicable() {
    assertThat(tally.id()).isEqualTo("lem:x");
    assertThat(tally.part())
        .isEqualTo(
            new Part(
                "part",
                "a <= b",
                Kind.DETERMINISTIC,
                Conclusion.NOT_APPLICABLE,
                Premises.UNDECIDED,
                0,
                null,
                null,
                null,
                Map.of(),
                Map.of(),
                ""));
  }

  @Test
  void zeroHoldsAndOnlyANegativeUpperEndViolates() {
    assertThat(Tally.isNonNegative(Interval.of(q("0"), q("1")))).isEqualTo(Verdict.YES);
    assertThat(Tally.isNonNegative(Interval.of(q("-1"), q("0")))).isEqualTo(Verdict.UNDECIDED);
    assertThat(Tally.isNonNegative(Interval.of(q("-2"), q("-1")))).isEqualTo(Verdict.NO);
  }

  @Test
  void theMarginIsRoundedDownAndLIsRoundedUp() {
    margin(1, "2/3", "1");
    margin(2, "3", "4");
    tally.needsL(q("1/3"));
    tally.needsL(q("0.1"));
    assertThat(tally.part().verdict()).isEqualTo(Conclusion.HOLDS);
    assertThat(tally.part().cases()).isEqualTo(2);
    assertThat(tally.part().margin()).isEqualTo(q("0.666666"));
    assertThat(tally.part().smallestL()).isEqualTo(q("0.333334"));
  }

  @Test
  void oneOpenCaseSpoilsHoldsAndOneFailedPremiseSpoilsMet() {
    tally.given(Premises.NOT_MET);
    margin(1, "-1", "1");
    tally.given(Premises.MET);
    margin(2, "1", "1");
    assertThat(tally.part().verdict()).isEqualTo(Conclusion.UNDECIDED);
    assertThat(tally.part().premises()).isEqualTo(Premises.NOT_MET);
    assertThat(tally.part().firstRound()).isNull();
  }

  @Test
  void aViolationKeepsItsRoundWitnessAndPremises() {
    tally.given(Premises.MET);
    margin(3, "-1", "-1");
    tally.given(Premises.NOT_MET);
    margin(4, "-2", "-2");
    tally.undecided("Too hard.");
    assertThat(tally.part().firstRound()).isEqualTo(3);
    assertThat(tally.part().witness()).isEqualTo(Map.of("round", 3));
    assertThat(tally.part().isContradiction()).isTrue();
  }

  @Test
  void aViolationAfterThePremisesFailedContradictsNothing() {
    tally.given(Premises.MET);
    margin(1, "1", "1");
    assertThat(tally.part().isContradiction()).isFalse();
    tally.given(Premises.UNDECIDED);
    margin(2, "-1", "-1");
    assertThat(tally.part().premises()).isEqualTo(Premises.UNDECIDED);
    assertThat(tally.part().isContradiction()).isFalse();
  }

  @Test
  void notesAreSaidOnceAndFiguresReplaced() {
    tally.note("One.").undecided("Two.");
    tally.undecided("Two.");
    tally.figure("ratio", 1);
    tally.figure("ratio", 2);
    assertThat(tally.part().note()).isEqualTo("One. Two.");
    assertThat(tally.part().verdict()).isEqualTo(Conclusion.UNDECIDED);
    assertThat(tally.part().premises()).isEqualTo(Premises.UNDECIDED);
    assertThat(tally.part().figures()).isEqualTo(Map.of("ratio", 2));
  }
}
