package bco.internal.lemmas;

import static bco.testing.Exact.q;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Rational;
import bco.internal.exact.Verdict;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FindingTest {
  private static Part part(Kind kind, Verdict holds, Premises premises, int round) {
    Tally tally = new Tally("lem:x", "part", kind, "").given(premises);
    tally.decide(round, holds, Map::of);
    tally.needsL(Rational.of(round));
    return tally.part();
  }

  private static Finding finding(Part... parts) {
    return new Finding("lem:x", List.of(parts));
  }

  @Test
  void whatHoldsHasTheWorstPremises() {
    Finding finding =
        finding(
            part(Kind.DETERMINISTIC, Verdict.YES, Premises.MET, 1),
            part(Kind.HIGH_PROBABILITY, Verdict.YES, Premises.NOT_MET, 1),
            new Tally("lem:x", "idle", Kind.DETERMINISTIC, "").part());
    assertThat(finding.verdict()).isEqualTo(Conclusion.HOLDS);
    assertThat(finding.premises()).isEqualTo(Premises.NOT_MET);
    assertThat(finding.kind()).isEqualTo(Kind.HIGH_PROBABILITY);
    assertThat(finding.firstRound()).isNull();
  }

  @Test
  void aViolationHasTheBestPremisesAmongViolations() {
    Finding finding =
        finding(
            part(Kind.DETERMINISTIC, Verdict.YES, Premises.MET, 9),
            part(Kind.DETERMINISTIC, Verdict.NO, Premises.NOT_MET, 5),
            part(Kind.DETERMINISTIC, Verdict.NO, Premises.UNDECIDED, 7));
    assertThat(finding.verdict()).isEqualTo(Conclusion.VIOLATED);
    assertThat(finding.premises()).isEqualTo(Premises.UNDECIDED);
    assertThat(finding.firstRound()).isEqualTo(5);
    assertThat(finding.smallestL()).isEqualTo(q("9"));
    assertThat(finding.isContradiction()).isFalse();
    assertThat(RunChecks.anyContradiction(List.of(finding))).isFalse();
  }

  @Test
  void badLuckDoesNotHideAContradiction() {
    Part unlucky = part(Kind.HIGH_PROBABILITY, Verdict.NO, Premises.MET, 1);
    Finding both = finding(unlucky, part(Kind.DETERMINISTIC, Verdict.NO, Premises.MET, 2));
    assertThat(finding(unlucky).isContradiction()).isFalse();
    assertThat(RunChecks.anyContradiction(List.of(finding(unlucky), both))).isTrue();
  }
}
