package bco.errata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TailsTest {
  /** The values are from mpmath's incomplete gamma function. */
  @ParameterizedTest
  @CsvSource({
    "1, 0, 2.4, 0.0163950718491923",
    "1, 0, 2.5, 0.0124193306515523",
    "1, 2, 30, 8.85169023712558e-195",
    "2, 1, 0.1, 1.25298180219877",
    "5, 1, 3, 0.369320700994834",
    "400, 2, 45, 1.43369018438321e-211"
  })
  void agreesWithMpmath(int d, int power, double r, double expected) {
    assertThat(Tails.ofNorm(d, power, r)).isCloseTo(expected, withinPercentage(1e-9));
  }
}
