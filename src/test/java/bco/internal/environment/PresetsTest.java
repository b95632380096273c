package bco.internal.environment;

import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.algorithm.Setting;
import bco.internal.algorithm.Tuning;
import bco.internal.exact.Vector;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PresetsTest {
  /** The expected values are the formulas of specs/formats.md. */
  @ParameterizedTest
  @CsvSource({
    "practical, STOCHASTIC,  1, 100, 0.3  0.5  0.04 0.45 0     400",
    "practical, STOCHASTIC,  2, 1e4, 0.08 0.35 0.04 0.08 0     900",
    "practical, STOCHASTIC,  4, 1e4, 0.08 0.25 0.04 0.08 0     2500",
    "practical, ADVERSARIAL, 10, 1e4, 0.08 0.1  0.04 0.08 0.005 12100",
    "cautious,  STOCHASTIC,  1, 100, 0.1  0.1  0.04 0.45 0     400",
    "cautious,  ADVERSARIAL, 2, 1e4, 0.03 0.05 0.04 0.08 0.025 900",
  })
  void followTheirFormulas(String preset, Setting setting, int d, String horizon, String expected) {
    Tuning t = Presets.tuning(preset, setting, d, q(horizon));
    assertThat(Vector.of(t.eta(), t.lambda(), t.sigma2(), t.epsilon(), t.gamma(), t.fmax()))
        .isEqualTo(vec(expected));
  }
}
