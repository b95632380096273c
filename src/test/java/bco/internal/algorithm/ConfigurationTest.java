package bco.internal.algorithm;

import static bco.internal.algorithm.Given.assertRefuses;
import static bco.internal.algorithm.Given.tuning;
import static bco.testing.Exact.q;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.geometry.Body;
import bco.internal.geometry.Polytope;
import org.junit.jupiter.api.Test;

class ConfigurationTest {

  private final Body square = Polytope.box(2, q("1"));
  private final Tuning tuning = tuning("1 1/2 1 1/4 0.1234 32");
  private final RestartRule rule = RestartRule.convexified(q("1.234"), q("5.678"));

  @Test
  void defaultsToTheFocusRegionAndThePrintedRule() {
    Configuration plain = new Configuration(Setting.ADVERSARIAL, square, tuning);
    assertThat(plain.setting()).isEqualTo(Setting.ADVERSARIAL);
    assertThat(plain.isAdversarial()).isTrue();
    assertThat(plain.hasFocus()).isTrue();
    assertThat(plain.body()).isSameAs(square);
    assertThat(plain.dimension()).isEqualTo(2);
    assertThat(plain.restartRule().threshold()).isEqualTo(q("0.1234"));
    assertThat(plain.rounded(2).restartRule().threshold()).isEqualTo(q("0.12"));
    assertThat(plain.rounded(2).tuning().gamma()).isEqualTo(q("0.12"));
  }

  @Test
  void roundingKeepsTheChoices() {
    Configuration rounded =
        new Configuration(Setting.STOCHASTIC, square, tuning, false, rule).rounded(2);
    assertThat(rounded.isAdversarial()).isFalse();
    assertThat(rounded.hasFocus()).isFalse();
    assertThat(rounded.restartRule().coefficient()).isEqualTo(q("1.2"));
    assertThat(rounded.restartRule().threshold()).isEqualTo(q("5.7"));
  }

  @Test
  void adversarialSettingNeedsFocusAndBonuses() {
    assertRefuses(
        () -> new Configuration(Setting.ADVERSARIAL, square, tuning, false, rule),
        "focus: can be turned off in the stochastic setting only");
    assertRefuses(
        () -> new Configuration(Setting.ADVERSARIAL, square, tuning("1 1/2 1 1/4 0 1")),
        "gamma: must be positive in the adversarial setting");
  }
}
