package bco.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Logarithms are from Python's decimal module, rounded down at 40 places. */
class ExpSeriesTest {
  /** So near a short decimal, one step rounded the wrong way puts the bound on its wrong side. */
  @ParameterizedTest
  @CsvSource({
    "1.001, 0.0009995003330835331668093989205350114607",
    "1.003, 0.0029955089797984788116106275397315368482",
    "2, 0.6931471805599453094172321214581765680755",
    "37, 3.6109179126442244443680956710314471639000",
    "5000, 8.5171931914162374266547336972792802623289",
    "0.999, -0.0010005003335835335001429822540683449608",
    "0.5, -0.6931471805599453094172321214581765680756",
    "0.0002, -8.5171931914162374266547336972792802623290"
  })
  void boundsStayOnTheirSideAtEveryPrecision(BigDecimal power, BigDecimal justBelowLog) {
    BigDecimal justAboveLog = justBelowLog.add(new BigDecimal("1e-40"));
    for (int digits = 4; digits <= 24; digits++) {
      BigDecimal slack = power.movePointLeft(digits - 1);
      assertThat(ExpSeries.bound(justBelowLog, digits, false))
          .isLessThan(power)
          .isGreaterThanOrEqualTo(power.subtract(slack));
      assertThat(ExpSeries.bound(justAboveLog, digits, true))
          .isGreaterThan(power)
          .isLessThanOrEqualTo(power.add(slack));
    }
  }
}
