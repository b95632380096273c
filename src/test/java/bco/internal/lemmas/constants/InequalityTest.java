package bco.internal.lemmas.constants;

import static bco.internal.lemmas.constants.Points.at;
import static bco.internal.lemmas.constants.Points.formula;
import static bco.internal.lemmas.constants.Points.q;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Interval;
import bco.internal.exact.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InequalityTest {
  private static final Point POINT = at(2, "4", "9", "0.1");

  @ParameterizedTest
  @CsvSource({
    "4 <= L, YES",
    "4 < L, NO",
    "3 < L, YES",
    "5 <= L, NO",
    "M^2 d <= 1, YES",
    "1 + n^0.5 <= L, YES",
    "1 + n^0.5 < L, NO",
    "1 + n^0.5 + delta^40 <= L, NO",
    // Roots that cancel between the sides are never taken.
    "d^0.5 + d^0.5 <= d^1.5, YES",
    // 1/3 + 2/3: a tie that no decimal enclosure settles.
    "1 + 2 <= 3, UNDECIDED",
    "1 + 2 + delta^40 <= 3, NO",
    // log 20 = 2.9957... and log 30 = 3.4011...
    "4 log(2 / delta) <= 3 L, YES",
    "4 log(3 / delta) <= 3 L, NO",
    "1 log(n) <= 2, NO"
  })
  void decides(String text, Verdict verdict) {
    assertThat(formula(text).decide(POINT)).isEqualTo(verdict);
  }

  @Test
  void singleTermIsComparedExactlyAtAnySize() {
    Point huge = at(1, "1e100", "1" + "0".repeat(199) + "1", "1");
    assertThat(formula("L < n^0.5").decide(huge)).isEqualTo(Verdict.YES);
  }

  @Test
  void enclosureOfLThatStraddlesTheBoundIsUndecided() {
    Point wide = new Point(1, q("1"), Interval.of(q("3"), q("5")), q("1"), q("1"));
    assertThat(formula("4 <= L").decide(wide)).isEqualTo(Verdict.UNDECIDED);
  }

  @Test
  void ratioIsLeftOverRight() {
    // (√2 + 3 log 9)/4 = 2.00147182359543...
    Interval ratio = formula("d^0.5 + 3 log(n) <= L").ratio(POINT);
    assertThat(ratio.lower()).isGreaterThan(q("2.001471823595"));
    assertThat(ratio.upper()).isLessThan(q("2.001471823596"));
  }

  @Test
  void obstacleIsTheTermsThatNoLBringsDown() {
    assertThat(formula("L + d + 9 / L + n + delta + 1 log(n) <= 2").obstacle(POINT))
        .contains("0.5 L + 0.5 d");
    assertThat(formula("L + 1 + 9 / L <= 2").obstacle(POINT)).isEmpty();
    assertThat(formula("1 + 2 <= 3").obstacle(POINT)).as("undecided").isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "10 <= L^0.5, 100",
    "10 < L^0.5, 101",
    "L / 2 + 5 <= L, 10",
    "L^3 + n + 10 <= L, 10",
    "1 + 2 <= 3, 1",
    "2 <= 1, 1099511627776"
  })
  void leastLogFactorIgnoresWhatOtherChoicesCanChange(String text, long least) {
    assertThat(formula(text).leastLogFactor(POINT)).isEqualTo(least);
  }

  @Test
  void smallDeltaHelpsOnlyOutsideALogarithm() {
    assertThat(formula("n + 1 <= 1 / delta").needsSmallDelta()).isTrue();
    assertThat(formula("1 log(1 / delta) <= L").needsSmallDelta()).isFalse();
  }
}
