package bco.internal.algorithm;

import static bco.internal.algorithm.Given.assertEncloses;
import static bco.internal.algorithm.Given.assertNear;
import static bco.internal.algorithm.Given.assertRefuses;
import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Interval;
import bco.internal.exact.Vector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are the formulas of specs/algorithm.md, section 4, in mpmath at 40 digits. */
class PaperTuningTest {

  private static PaperTuning table(Setting setting) {
    return new PaperTuning(setting, 3, q("1e60"), q("0.01"), q("2"), Interval.of(q("0.75")), 20);
  }

  /** From n, δ, C and M. */
  private static PaperTuning stochastic(int dimension, String inputs) {
    Vector v = vec(inputs);
    return new PaperTuning(
        Setting.STOCHASTIC, dimension, v.get(0), v.get(1), v.get(2), Interval.of(v.get(3)), 20);
  }

  @Test
  void adversarialTable() {
    Tuning t = table(Setting.ADVERSARIAL).tuning();
    assertNear(t.eta(), "3.730498898762984457137911e-34", 19);
    assertNear(t.lambda(), "2.218148060257700103273827e-14", 19);
    assertThat(t.sigma2()).isEqualTo(q("1/9"));
    assertNear(t.epsilon(), "2.808161549600063006135445e-8", 19);
    assertNear(t.gamma(), "0.000299426072030246519061524", 19);
    assertThat(t.fmax()).isEqualTo(q("8746602706722023407000"));
  }

  @Test
  void stochasticTable() {
    Tuning t = table(Setting.STOCHASTIC).tuning();
    assertThat(t.eta()).isEqualTo(q("2.25e-30"));
    assertNear(t.lambda(), "5.951678131370899136545007e-8", 19);
    assertThat(t.sigma2()).isEqualTo(q("1.7181014856384987355e-9"));
    assertNear(t.epsilon(), "1.127066332853161699957616e-17", 19);
    assertThat(t.gamma()).isEqualTo(q("0"));
    assertNear(t.fmax(), "633974812229903.4562261587", 19);
  }

  @Test
  void convexifiedRule() {
    RestartRule rule = table(Setting.ADVERSARIAL).convexifiedRule();
    assertNear(rule.coefficient(), "1.325130237995149262643852e+26", 19);
    assertNear(rule.threshold(), "202178098403191997.3759771", 19);
  }

  @Test
  void logFactorTakesTheLargestOfItsThreeInputs() {
    assertEncloses(stochastic(7, "100 1 1 1").logFactor(), "5.605170185988091368035983", 24);
    assertEncloses(stochastic(7, "1 0.01 1 1").logFactor(), "5.605170185988091368035983", 24);
    assertEncloses(stochastic(7, "1 1 1 1").logFactor(), "2.945910149055313305105353", 24);
  }

  @Test
  void leastWidthHasGuardDigits() {
    assertEncloses(PaperTuning.leastWidth(3, 20), "0.5773502691896257645091488", 24);
  }

  @ParameterizedTest
  @CsvSource({
    "0.99 1 1 1, horizon: must be at least 1",
    "1 0 1 1, delta: must be above 0 and at most 1",
    "1 1.01 1 1, delta: must be above 0 and at most 1",
    "1 1 0 1, c: must be positive",
    "1 1 1 0, m: must be positive"
  })
  void refusesEachBoundary(String inputs, String message) {
    assertRefuses(() -> stochastic(1, inputs), message);
  }

  @Test
  void shortHorizonHasNoTuning() {
    assertRefuses(
        () -> stochastic(1, "1000 1 1 1").tuning(), "epsilon: must be above 0 and below 1/2");
  }
}
