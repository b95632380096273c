package bco.internal.conformance.audit;

import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.conformance.judge.Suspect;
import bco.internal.conformance.mistakes.Mistake;
import bco.internal.format.TraceField;
import bco.testing.Traces;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

  /** Y = ¼ takes P from 4 to 3, and to 2 with a doubled step. Nothing known takes it to 2.001. */
  @Test
  void aMistakeThatComesCloseIsNotNamed() {
    AuditResult result =
        Traces.audit(Traces.HEADER, Traces.round(1, 4, 0.25), Traces.round(2, 2.001, 0));
    assertThat(result.diagnosis().suspects()).isEmpty();
    assertThat(AuditText.of(result)).contains("No known mistake fits. Look at step 8");
  }

  /**
   * With w = 1 and P = 4, Lw is 2 and P⁻¹w is ¼. Their negatives have only the length in common.
   */
  @ParameterizedTest
  @CsvSource({"2, PRECISION_AS_COVARIANCE", "-2,", "0.25, COVARIANCE_AS_ROOT", "-0.25,", "0.3,"})
  void aSamplersMistakeMustGiveTheVerySample(double x, Mistake named) {
    String round = "{'t':1,'mu':0,'precision':4,'w':1,'x':" + x + ",'action':0,'observed':0}";
    AuditResult result = Traces.audit(Traces.HEADER, round);
    assertThat(result.ruling().field()).isEqualTo(TraceField.X);
    assertThat(result.diagnosis().suspects())
        .map(Suspect::mistake)
        .isEqualTo(Stream.ofNullable(named).toList());
  }

  /** Round 1 shows the right H, which rules out one of the two mistakes that double the step. */
  @Test
  void aMistakeThatAnEarlierValueContradictsIsNotNamed() {
    String first = Traces.round(1, 4, 0.25).replace("}", ",'h':[[-4]]}");
    AuditResult result = Traces.audit(Traces.HEADER, first, Traces.round(2, 2, 0));
    assertThat(result.diagnosis().suspects())
        .map(Suspect::mistake)
        .containsExactly(Mistake.FULL_HESSIAN_STEP);
    assertThat(result.coverage().ruledOut()).contains(Mistake.HESSIAN_NO_LAMBDA);
  }
}
