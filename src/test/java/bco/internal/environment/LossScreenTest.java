package bco.internal.environment;

import static bco.testing.Exact.q;
import static org.assertj.core.api.Assertions.assertThat;

import bco.testing.Problems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LossScreenTest {
  private static LossScreen screen(String eta) {
    String tuning = "{'eta':" + eta + ",'lambda':0.5,'sigma2':0.25,'epsilon':0.2,'fmax':9}";
    return new LossScreen(Problems.small().with("tuning", tuning).read().game(), 3);
  }

  @ParameterizedTest
  @CsvSource({
    "0.2, 2/3, 0.667",
    "0.2, -1e-23, -1e-23",
    "0.2, 9.9e-24, 0",
    "0.2, 1.1e23, 1e23",
    "0.2, -1e9999, -1e23",
    "1e99, 1e-123, 1e-123",
    "1e99, 1e-124, 0",
    "1e-101, 1e124, 1e123"
  })
  void admitsSizesWithinTheWorkingDigitsAndTheScaleOfEta(String eta, String loss, String told) {
    assertThat(screen(eta).admitted(q(loss))).isEqualTo(q(told));
  }

  @Test
  void warnsOnceBeyondTheReachOfNoiseAndRecallsTheFirstAndTheFarthest() {
    LossScreen screen = screen("0.2");
    assertThat(screen.watch(1, q("6"))).isEmpty();
    assertThat(screen.watch(2, q("-5"))).isEmpty();
    assertThat(screen.advice()).isEqualTo("try a smaller eta or lambda");
    assertThat(screen.watch(3, q("-5.1"))).singleElement().asString().contains("round 3 is -5.1");
    assertThat(screen.watch(4, q("1000"))).isEmpty();
    assertThat(screen.watch(5, q("-999"))).isEmpty();
    assertThat(screen.advice())
        .startsWith("the loss of round 3 is -5.1 and the loss of round 4 is 1000, so");
  }

  @Test
  void saysOnceThatLossesAreCapped() {
    LossScreen screen = screen("0.2");
    assertThat(screen.watchAdmitted(1, q("1e23"))).hasSize(1);
    assertThat(screen.watchAdmitted(2, q("-2e23")))
        .containsExactly("from round 2, losses are capped at a size of 1e23");
    assertThat(screen.watchAdmitted(3, q("1e99"))).isEmpty();
    assertThat(screen.warnings()).hasSize(2);
  }
}
