package bco.internal.conformance.vectors;

import static bco.internal.conformance.vectors.Examples.plain;
import static bco.internal.conformance.vectors.Examples.read;
import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.internal.algorithm.Setting;
import bco.internal.format.Json;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TolerancesTest {
  private static Json tolerance(Operation operation, Json input) {
    return Tolerances.of(operation, input, operation.evaluate(read(input)));
  }

  private static Map<String, Double> terms(Operation operation, Json input) {
    return Terms.of(operation, read(input), operation.evaluate(read(input)));
  }

  /** Inside K_ε, f is the loss: its size is ½, and a probe moves it by ¼ to ½ of the step. */
  @ParameterizedTest
  @CsvSource({"binary64, 53", "binary32, 24"})
  void is128RoundingsOfSizePlusSensitivity(String format, int bits) {
    Input bounds =
        read(tolerance(Operation.EXTENSION, Examples.outside().put("x", vec("1")))).object(format);
    assertThat(Math.scalb(bounds.number("f").toDouble(), bits - 7)).isBetween(0.75, 1.1);
    assertThat(Math.scalb(bounds.number("overshoot").toDouble(), bits - 7)).isBetween(1.0, 1.1);
    assertThat(bounds.number("nudge")).isEqualTo(q("0"));
  }

  @Test
  void seesTheKinkOnTheBoundary() {
    Json tolerance = tolerance(Operation.EXTENSION, Examples.outside().put("x", vec("1.5")));
    assertThat(read(tolerance).object("binary64").number("nudge").toDouble())
        .isBetween(1e-14, 2e-13);
  }

  @ParameterizedTest
  @CsvSource({"2, 1e-9, 0.5", "3e30, 0.25, 0.5", "1, 0.25, 1e-30"})
  void leavesOutBinary32WhereItIsUseless(String x, String epsilon, String loss) {
    Json input =
        Examples.outside().put("x", vec(x)).put("epsilon", q(epsilon)).put("loss", q(loss));
    assertThat(tolerance(Operation.EXTENSION, input).fields()).containsOnlyKeys("binary64");
  }

  @Test
  void refusesWhatIsBeyondBinary64() {
    assertThatThrownBy(() -> tolerance(Operation.GAUGE, Examples.outside().put("x", vec("1e300"))))
        .isInstanceOf(Unfit.class);
  }

  @Test
  void aRoundWithACloseDecisionIsNotForBinary32() {
    Json earlier =
        Dice.pair(vec("0"), mat("4.000000001"))
            .put("x", vec("0"))
            .put("y", q("0"))
            .put("bonus", true);
    Json round = Examples.round(Setting.ADVERSARIAL).put("history", List.of(earlier));
    assertThat(tolerance(Operation.ROUND, round).fields()).containsOnlyKeys("binary64");
  }

  /** With ‖a‖ + ‖b‖ = 2 the thresholds move by 2.9e-14 and 1.6e-5. */
  @ParameterizedTest
  @CsvSource({"1, 2", "1.000000000000028, 2", "0.99999999999997, 1", "1.000015, 1", "0.999983, 0"})
  void acceptsBothAnswersNearAThreshold(String b, int formats) {
    String both = "{holds:[false,true]}";
    assertThat(plain(tolerance(Operation.LOEWNER, Json.of("a", mat("1")).put("b", mat(b)))))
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
    assertThat(
            plain(
                Decisions.accepted(
                    Operation.BONUS, read(Examples.bonus(mean, precision, fmax)), 1e-3)))
        .isEqualTo(cases);
  }

  /** The terms have the size (1 + 2e^−1.5 + 2e^−0.625)/λ = 5.03, so θ may move by 0.051. */
  @ParameterizedTest
  @CsvSource({"0.88, [true]", "0.9, '[false,true]'", "0.99, '[false,true]'", "1, [false]"})
  void acceptsBothRestartAnswersNearTheThreshold(String threshold, String answers) {
    assertThat(
            plain(Decisions.accepted(Operation.RESTART, read(Examples.restart(threshold)), 0.01)))
        .isEqualTo(answers);
  }

  /** The exponent's terms have the size 4·(1 + 1) + 4·3 = 20. */
  @Test
  void addsTheTermsThatCancel() {
    assertThat(terms(Operation.RATIO, Examples.estimate())).isEqualTo(Map.of("ratio", 40.0));
    assertThat(terms(Operation.ESTIMATE, Examples.estimate()))
        .isEqualTo(Map.of("value", 258.0, "gradient", 960.0, "hessian", 2880.0));
    assertThat(terms(Operation.MINIMISER, Examples.constrained())).isEqualTo(Map.of("mu", 5.0));
    assertThat(terms(Operation.BONUS_CENTRE, Examples.bonus("0", "1", "1")))
        .isEqualTo(Map.of("z", 3.0, "c", 27.0));
    assertThat(Terms.condition(mat("8 0; 0 2"))).isEqualTo(4);
  }
}
