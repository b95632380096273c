package bco.internal.conformance.audit;

import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.conformance.judge.Suspect;
import bco.internal.conformance.mistakes.Mistake;
import bco.internal.format.TraceField;
import bco.testing.Traces;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class DiagnosisTest {
  @Test
  void findsAMistakeInAFieldThatIsLeftOut() {
    AuditResult result =
        Traces.audit(Traces.without(Traces.fixture("faulty.single-nudge", 5), "w y g h"));
    assertThat(result.ruling().round()).isEqualTo(4);
    assertThat(result.diagnosis().suspects())
        .containsExactly(new Suspect(Mistake.SINGLE_NUDGE, 5, true));
  }

  @Test
  void aMistakeMayExplainOnlyTheStart() {
    AuditResult result =
        Traces.audit(Traces.HEADER, Traces.round(1, 0.25, 0), Traces.round(2, 9, 0));
    assertThat(result.diagnosis().suspects())
        .containsExactly(new Suspect(Mistake.INITIAL_COVARIANCE, 1, false));
  }

  @Test
  void anUnreadableLineAfterTheDeviationDoesNoHarm() {
    assertThat(
            Traces.audit(Traces.HEADER, Traces.round(1, 0.25, 0), "{'t':").diagnosis().suspects())
        .containsExactly(new Suspect(Mistake.INITIAL_COVARIANCE, 1, true));
  }

  /** With λ = ½ both double the step in P. With g = 0 and H printed, only one fits round 2. */
  @Test
  void laterRoundsRankMistakesThatAgreeAtFirst() {
    String second = Traces.round(2, 2, 0.25).replace("}", ",'h':[[-2]]}");
    assertThat(Traces.audit(Traces.HEADER, Traces.round(1, 4, 0.25), second).diagnosis().suspects())
        .containsExactly(
            new Suspect(Mistake.FULL_HESSIAN_STEP, 2, true),
            new Suspect(Mistake.HESSIAN_NO_LAMBDA, 1, false));
  }

  @Test
  @Tag("slow")
  void followsSuspectsFor400Rounds() {
    List<String> lines = new ArrayList<>(List.of(Traces.HEADER));
    for (int t = 1; t <= 700; t++) {
      lines.add(Traces.round(t, t <= 250 ? 4 : 2, t == 250 ? 0.25 : 0));
    }
    assertThat(Traces.audit(lines).diagnosis().suspects())
        .contains(new Suspect(Mistake.FULL_HESSIAN_STEP, 651, true));
  }

  /** A standard deviation of 2 where ½ is due, with no w. */
  @Test
  void explainsAStatisticalDeviation() {
    String wide =
        Traces.round(1, 4, 0).replace("'w':[0],'x':[0],'action':[0]", "'x':[4],'action':[0.75]");
    AuditResult result = Traces.audit(Traces.HEADER, wide);
    assertThat(result.ruling().field()).isEqualTo(TraceField.X);
    assertThat(result.diagnosis().suspects())
        .containsExactly(new Suspect(Mistake.PRECISION_AS_COVARIANCE, 1, true));
  }
}
