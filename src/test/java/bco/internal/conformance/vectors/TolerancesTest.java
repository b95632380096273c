package bco.internal.conformance.vectors;

import static bco.internal.conformance.operations.Examples.plain;
import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.internal.algorithm.Setting;
import bco.internal.conformance.operations.Evaluation;
import bco.internal.conformance.operations.Examples;
import bco.internal.conformance.operations.ExtensionInput;
import bco.internal.conformance.operations.Fields;
import bco.internal.conformance.operations.GaugeInput;
import bco.internal.conformance.operations.Input;
import bco.internal.conformance.operations.LoewnerInput;
import bco.internal.conformance.operations.PastRound;
import bco.internal.conformance.operations.RoundInput;
import bco.internal.conformance.operations.UnsuitableInput;
import bco.internal.format.Json;
import bco.internal.format.JsonInput;
import bco.internal.format.Node;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TolerancesTest {
  private static <O extends Record> Json tolerance(Input<O> input) {
    return Fields.json(Tolerances.of(input, input.answer(Evaluation.ROUGH)));
  }

  private static Node bounds(Input<?> input, String format) {
    return JsonInput.parse(tolerance(input).toString(), "tolerance", 1).get(format);
  }

  private static <O extends Record> Map<String, Double> terms(Input<O> input) {
    return input.cancellingTerms(input.answer(Evaluation.ROUGH));
  }

  /** Inside K_ε, f is the loss: its size is ½, and a probe moves it by ¼ to ½ of the step. */
  @ParameterizedTest
  @CsvSource({"binary64, 53", "binary32, 24"})
  void is128RoundingsOfSizePlusSensitivity(String format, int bits) {
    Node bounds = bounds(Examples.extension("1"), format);
    assertThat(Math.scalb(bounds.get("f").number().toDouble(), bits - 7)).isBetween(0.75, 1.1);
    assertThat(Math.scalb(bounds.get("overshoot").number().toDouble(), bits - 7))
        .isBetween(1.0, 1.1);
    assertThat(bounds.get("nudge").number()).isEqualTo(q("0"));
  }

  @Test
  void seesTheKinkOnTheBoundary() {
    assertThat(bounds(Examples.extension("1.5"), "binary64").get("nudge").number().toDouble())
        .isBetween(1e-14, 2e-13);
  }

  @ParameterizedTest
  @CsvSource({"2, 1e-9, 0.5", "3e30, 0.25, 0.5", "1, 0.25, 1e-30"})
  void leavesOutBinary32WhereItIsUseless(String x, String epsilon, String loss) {
    ExtensionInput input = new ExtensionInput(Examples.BODY, q(epsilon), vec(x), q(loss));
    assertThat(tolerance(input).fields()).containsOnlyKeys("binary64");
  }

  @Test
  void refusesWhatIsBeyondBinary64() {
    assertThatThrownBy(() -> tolerance(new GaugeInput(Examples.BODY, vec("1e300"))))
        .isInstanceOf(UnsuitableInput.class);
  }

  @Test
  void aRoundWithACloseDecisionIsNotForBinary32() {
    PastRound earlier = new PastRound(Examples.pair("0", "4.000000001"), vec("0"), q("0"), true);
    RoundInput round = Examples.round(Setting.ADVERSARIAL, "4", earlier);
    assertThat(tolerance(round).fields()).containsOnlyKeys("binary64");
  }

  /** With ‖a‖ + ‖b‖ = 2 the thresholds move by 2.9e-14 and 1.6e-5. */
  @ParameterizedTest
  @CsvSource({"1, 2", "1.000000000000028, 2", "0.99999999999997, 1", "1.000015, 1", "0.999983, 0"})
  void acceptsBothAnswersNearAThreshold(String b, int formats) {
    String both = "{holds:[false,true]}";
    assertThat(plain(tolerance(new LoewnerInput(mat("1"), mat(b)))))
        .isEqualTo(
            "{binary64:"
                + (formats > 1 ? both : "{}")
                + ",binary32:"
                + (formats > 0 ? both : "{}")
                + "}");
  }

  /** At F ≈ 144 and P = 1 the terms have the size 144 + √(144·4)·3 = 216, so c may move by 0.22. */
  @ParameterizedTest
  @CsvSource({
    "2, 1, 149, '[1,4]'",
    "2, 1, 150, [4]",
    "2, 1, 139, '[1,4]'",
    "2, 1, 138, [1]",
    "2, 3, 200, '[2,4]'",
    "12, 1, 300, '[3,4]'",
    "12, 3, 900, '[2,3,4]'"
  })
  void acceptsEachBonusCaseWithinReach(String mean, String precision, String fmax, String cases) {
    assertThat(plain(Examples.bonus(mean, precision, fmax).closeAnswers(1e-3))).isEqualTo(cases);
  }

  /** The terms have the size (1 + 2e^−1.5 + 2e^−0.625)/λ = 5.03, so θ may move by 0.051. */
  @ParameterizedTest
  @CsvSource({"0.88, [true]", "0.9, '[false,true]'", "0.99, '[false,true]'", "1, [false]"})
  void acceptsBothRestartAnswersNearTheThreshold(String threshold, String answers) {
    assertThat(plain(Examples.restart(threshold).closeAnswers(0.01))).isEqualTo(answers);
  }

  /** The exponent's terms have the size 4·(1 + 1) + 4·3 = 20. */
  @Test
  void addsTheTermsThatCancel() {
    assertThat(terms(Examples.RATIO)).isEqualTo(Map.of("ratio", 40.0));
    assertThat(terms(Examples.ESTIMATE))
        .isEqualTo(Map.of("value", 258.0, "gradient", 960.0, "hessian", 2880.0));
    assertThat(terms(Examples.CONSTRAINED)).isEqualTo(Map.of("mu", 5.0));
    assertThat(terms(Examples.BONUSES)).isEqualTo(Map.of("z", 3.0, "c", 27.0));
  }
}
