package bco.internal.geometry.containment;

import static bco.testing.Exact.q;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimplestFractionTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0.5, 0",
    "2, 2, 2",
    "1.5, 7, 2",
    "1.5, 2, 2",
    "0.33, 0.34, 1/3",
    "0.4, 0.5, 1/2",
    "0.5, 0.6, 1/2",
    "3.14159, 3.1416, 355/113",
    "89/144, 89/144, 89/144"
  })
  void findsTheSmallestDenominator(String lower, String upper, String expected) {
    assertThat(SimplestFraction.between(q(lower), q(upper))).isEqualTo(q(expected));
  }
}
