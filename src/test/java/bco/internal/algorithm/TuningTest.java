package bco.internal.algorithm;

import static bco.internal.algorithm.Given.assertRefuses;
import static bco.internal.algorithm.Given.tuning;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Vector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TuningTest {

  @Test
  void keepsItsConstants() {
    Tuning t = tuning("2 1/3 5 1/4 0 7");
    assertThat(Vector.of(t.eta(), t.lambda(), t.sigma2(), t.epsilon(), t.gamma(), t.fmax()))
        .isEqualTo(vec("2 1/3 5 1/4 0 7"));
  }

  @ParameterizedTest
  @CsvSource({
    "0 0.5 1 0.25 0 1, eta: must be positive",
    "1 0 1 0.25 0 1, lambda: must be above 0 and below 1",
    "1 1 1 0.25 0 1, lambda: must be above 0 and below 1",
    "1 0.5 0 0.25 0 1, sigma2: must be positive",
    "1 0.5 1 0 0 1, epsilon: must be above 0 and below 1/2",
    "1 0.5 1 0.5 0 1, epsilon: must be above 0 and below 1/2",
    "1 0.5 1 0.25 -0.1 1, gamma: must be at least 0 and below 1/2",
    "1 0.5 1 0.25 0.5 1, gamma: must be at least 0 and below 1/2",
    "1 0.5 1 0.25 0 0, fmax: must be positive"
  })
  void refusesEachBoundary(String constants, String message) {
    assertRefuses(() -> tuning(constants), message);
  }

  @Test
  void roundsEpsilonUpAndTheVarianceThroughItsInverse() {
    Tuning t = tuning("1.2341 0.5671 3 1/3 0.1111 7.7771").rounded(3);
    assertThat(Vector.of(t.eta(), t.lambda(), t.sigma2(), t.epsilon(), t.gamma(), t.fmax()))
        .isEqualTo(vec("1.23 0.567 1000/333 0.334 0.111 7.78"));
  }
}
