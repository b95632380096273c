package bco.internal.conformance.judge;

import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.conformance.mistakes.Mistake;
import bco.testing.Traces;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoverageTest {
  private final Coverage first =
      new Coverage(
          Map.of(Branch.RESTART, 1, Branch.Y_LARGE, 0),
          Set.of(Mistake.NO_RESTART),
          Set.of(Mistake.NO_NUDGE, Mistake.NO_FOCUS));
  private final Coverage second =
      new Coverage(Map.of(Branch.RESTART, 2), Set.of(Mistake.NO_NUDGE), Set.of());

  /** Of 39 mistakes 12 need bonuses or restarts, 5 a plane, and 2 or 3 the focus. */
  @ParameterizedTest
  @CsvSource({
    "true, 2, true, 39, 40",
    "true, 1, true, 34, 37",
    "false, 2, true, 27, 17",
    "false, 1, true, 24, 14",
    "false, 2, false, 25, 13",
    "false, 1, false, 21, 11"
  })
  void whatCannotOccurIsInNoList(
      boolean adversarial, int dimension, boolean focus, int mistakes, int branches) {
    Coverage none = Coverage.before(adversarial, dimension, focus);
    assertThat(none.ruledOut()).isEmpty();
    assertThat(none.notRuledOut()).hasSize(mistakes);
    assertThat(none.missedBranches()).hasSize(branches);
  }

  /** With X = μ and Y = 0 a round shows nothing but its P. */
  @Test
  void aRoundRulesOutOnlyWhatItContradicts() {
    Coverage plain = Traces.audit(Traces.HEADER, Traces.round(1, 4, 0)).coverage();
    assertThat(plain.ruledOut()).containsExactly(Mistake.INITIAL_COVARIANCE);
    assertThat(plain.notRuledOut())
        .hasSize(23)
        .doesNotContain(Mistake.NO_RESTART, Mistake.TRANSPOSED_FACTOR);
    Coverage curved =
        Traces.audit(Traces.HEADER, Traces.round(1, 4, 0.25), Traces.round(2, 3, 0)).coverage();
    assertThat(curved.ruledOut())
        .containsExactly(
            Mistake.INITIAL_COVARIANCE,
            Mistake.RATIO_NO_PREFACTOR,
            Mistake.HESSIAN_NO_LAMBDA,
            Mistake.HESSIAN_NO_CENTRING,
            Mistake.FULL_HESSIAN_STEP);
  }

  @Test
  void anErrorWithinTheToleranceRulesNothingOut() {
    assertThat(
            Traces.audit(Traces.HEADER, Traces.round(1, 4, 1e-16), Traces.round(2, 4, 0))
                .coverage()
                .ruledOut())
        .containsExactly(Mistake.INITIAL_COVARIANCE);
  }

  @Test
  void twoRunsAddUpAndTwoKindsOfRunDoNot() {
    Map<Branch, Integer> sum = Map.of(Branch.RESTART, 3, Branch.Y_LARGE, 0);
    assertThat(first.plus(second))
        .isEqualTo(
            new Coverage(
                sum, Set.of(Mistake.NO_RESTART, Mistake.NO_NUDGE), Set.of(Mistake.NO_FOCUS)));
    assertThat(second.beside(first))
        .isEqualTo(new Coverage(sum, first.ruledOut(), first.notRuledOut()));
    assertThat(first.missedBranches()).containsExactly(Branch.Y_LARGE);
  }

  @Test
  void saysInOneSentenceWhatCouldNotShow() {
    assertThat(second.sentence(1))
        .isEqualTo(
            "No error in 1 round, which rules out all 1 known mistakes that can occur here.");
    assertThat(first.sentence(7))
        .isEqualTo(
            "No error in 7 rounds, but 2 of 3 known mistakes could not show: some steps were too small or too plain to tell.");
    Map<Branch, Integer> quiet = Map.of(Branch.RESTART, 0, Branch.SAMPLE_OUTSIDE, 0);
    assertThat(new Coverage(quiet, Set.of(), Set.of(Mistake.NO_NUDGE)).sentence(7))
        .endsWith(": no sample left K_eps, and the run never restarted.");
    assertThat(new Coverage(quiet, Set.of(), Set.of(Mistake.GRADIENT_SIGN)).sentence(7))
        .endsWith(
            "K_eps, the run never restarted, and some steps were too small or too plain to tell.");
  }

  @Test
  void asJson() {
    assertThat(second.json().toString().replace('"', '\''))
        .isEqualTo("{'branches':{'restart':2},'ruledOut':['no-nudge'],'notRuledOut':[]}");
  }
}
