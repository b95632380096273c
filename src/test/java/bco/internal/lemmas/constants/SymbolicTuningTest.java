package bco.internal.lemmas.constants;

import static bco.internal.lemmas.constants.Points.at;
import static bco.internal.lemmas.constants.Points.q;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.algorithm.PaperTuning;
import bco.internal.algorithm.Setting;
import bco.internal.exact.Interval;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SymbolicTuningTest {
  @ParameterizedTest
  @EnumSource(Setting.class)
  void isTheTuningThatRunsUse(Setting setting) {
    PaperTuning numeric =
        new PaperTuning(setting, 3, q("1e9"), q("1e-12"), q("2"), Interval.of(q("0.7")), 10);
    Point point =
        new Point(3, q("0.49"), Interval.of(q("1")), q("1e9"), q("1e-12")).withConstant(q("2"));
    SymbolicTuning symbolic = SymbolicTuning.valueOf(setting.name());
    Map.of(
            "eta",
            numeric.eta(),
            "lambda",
            numeric.lambda(),
            "sigma^2",
            numeric.sigma2(),
            "epsilon",
            numeric.epsilon(),
            setting == Setting.ADVERSARIAL ? "gamma" : "0",
            numeric.gamma(),
            "F",
            numeric.fmax())
        .forEach(
            (name, value) ->
                assertThat(symbolic.value(name, point).minus(value).contains(q("0")))
                    .as(name)
                    .isTrue());
  }

  @ParameterizedTest
  @CsvSource({
    "STOCHASTIC, F / eta, 25 L^5 M d^2 n^0.5",
    "CORRECTED_STOCHASTIC, F / eta, 400 L^5 M d^2 n^0.5",
    "ADVERSARIAL, gamma F / eta, 0.25 L^8.5 d^3.5 n^0.5",
    "CORRECTED_ADVERSARIAL, gamma F / eta, 0.25 L^8.5 d^3.5 n^0.5"
  })
  void correctionsKeepEveryPower(SymbolicTuning tuning, String bound, String expected) {
    assertThat(Monomial.parse(bound, tuning.formulas())).hasToString(expected);
  }

  /** The least L of each, by hand at d = M = 1; see the formulas in {@link ProofInequalities}. */
  @ParameterizedTest
  @CsvSource({
    "ADVERSARIAL, nudge-mean, 16", // 16/L
    "ADVERSARIAL, overshoot-mean, 25", // 5/√L
    "ADVERSARIAL, distance, 30977", // 176/√L + 16/L⁶ + 256/L⁷, and 176² = 30976
    "ADVERSARIAL, negative-regret, 7930368", // 2816/√L + 256/L: (1408 + √(1408² + 256))²
    "STOCHASTIC, small-lambda, 5", // 5/L
    "STOCHASTIC, width, 10", // 10/11 + 10/(11L)
    "CORRECTED_STOCHASTIC, nudge-mean, 30", // 160/L^1.5
    "CORRECTED_STOCHASTIC, regret, 103" // 47.5/50 + 256/(50L) + 1/(800L²)
  })
  void inequalitiesBelongToTheirSetting(SymbolicTuning tuning, String id, long least) {
    assertThat(Points.named(tuning, id).leastLogFactor(at(1, "1", "1", "1"))).isEqualTo(least);
  }
}
