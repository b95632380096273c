package bco.internal.lemmas.constants;

import static bco.internal.lemmas.constants.Points.at;
import static bco.internal.lemmas.constants.Points.q;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Interval;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PointTest {
  @ParameterizedTest
  @CsvSource({"100, 2, 0.5", "2, 100, 0.5", "2, 2, 0.01"})
  void logFactorTakesTheLargestOfTheThree(int d, String n, String delta) {
    // 2 (1 + log 100) = 11.2103403719761827...
    Interval l = at(d, "1", n, delta).withConstant(q("2")).logFactor();
    assertThat(l.lower()).isGreaterThan(q("11.2103403719761827"));
    assertThat(l.upper()).isLessThan(q("11.2103403719761828"));
  }
}
