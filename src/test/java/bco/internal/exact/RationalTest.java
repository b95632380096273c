package bco.internal.exact;

import static bco.internal.exact.Samples.over;
import static bco.internal.exact.Samples.q;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are school arithmetic. */
class RationalTest {
  /** The proofs assume these values. */
  @Test
  void constantsAreTheDecimalsTheyName() {
    Rational[] constants = {Rational.ZERO, Rational.ONE, Rational.TWO, Rational.HALF};
    assertThat(constants).allMatch(Rational::isDecimal);
    assertThat(constants).extracting(Rational::toString).containsExactly("0", "1", "2", "0.5");
  }

  @ParameterizedTest
  @CsvSource({
    "0.1, 0.2, 0.3, -0.1, 0.02, 0.5",
    "1/3, 1/3, 2/3, 0, 1/9, 1",
    "1/3, 1/6, 0.5, 1/6, 1/18, 2",
    "1/3, -2, -5/3, 7/3, -2/3, -1/6",
    "-2, 3/7, -11/7, -17/7, -6/7, -14/3",
    "0, -1/3, -1/3, 1/3, 0, 0"
  })
  void arithmetic(String a, String b, String sum, String difference, String product, String ratio) {
    assertThat(q(a).plus(q(b))).hasToString(sum);
    assertThat(q(a).minus(q(b))).hasToString(difference);
    assertThat(q(a).times(q(b))).hasToString(product);
    assertThat(q(a).dividedBy(q(b))).hasToString(ratio);
    assertThat(q(a).dividedBy(q(b)).signum()).isEqualTo(q(ratio).signum());
  }

  @Test
  void integersAndPowers() {
    assertThat(Rational.of(Long.MIN_VALUE)).hasToString("-9223372036854775808");
    assertThat(Rational.of(6, -4)).hasToString("-1.5");
    assertThat(q("1/3").times(-6)).hasToString("-2");
    assertThat(q("1/3").dividedBy(-6)).hasToString("-1/18");
    assertThat(q("-2/3").square()).hasToString("4/9");
    assertThat(q("-2/3").pow(3)).hasToString("-8/27");
    assertThat(q("0").pow(0)).hasToString("1");
    assertThat(q("1/3").timesPowerOfTen(-2)).hasToString("1/300");
    assertThatThrownBy(() -> q("2").pow(-1)).hasMessage("negative exponent");
    assertThatThrownBy(() -> q("2").dividedBy(0)).hasMessage("division by zero");
  }

  @Test
  void order() {
    assertThat(q("1/3").compareTo(q("0.34"))).isNegative();
    assertThat(q("-1/3").compareTo(q("-3/7"))).isPositive();
    assertThat(q("1/3").isAtMost(over(2, 6))).isTrue();
    assertThat(q("1/3").isAtMost(q("0.3"))).isFalse();
    assertThat(q("1/3").isBelow(over(2, 6))).isFalse();
    assertThat(q("0.3").isBelow(q("1/3"))).isTrue();
    assertThat(q("1").min(q("2")).plus(q("20").min(q("10")))).hasToString("11");
    assertThat(q("1").max(q("2")).plus(q("20").max(q("10")))).hasToString("22");
    assertThat(q("-1/3").abs().plus(q("2").abs())).hasToString("7/3");
  }

  @Test
  void onlyASumOverTwoDenominatorsIsReduced() {
    assertThat(q("1/3").plus(q("1/6")).isDecimal()).isTrue();
    assertThat(q("1/3").plus(q("2/3")).isDecimal()).isFalse();
    assertThat(over(1, 2).plus(q("1")).isDecimal()).isFalse();
    assertThat(q("1").plus(over(1, 2)).isDecimal()).isFalse();
    assertThat(q("1/3").minus(q("1/3")).isDecimal()).isTrue();
    assertThat(q("0.3").times(q("7")).plus(q("1")).negate().isDecimal()).isTrue();
    assertThat(Rational.of(1, 40).isDecimal()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "1.25, 2, 1.3, 1.2, 1.3",
    "-1.25, 2, -1.3, -1.3, -1.2",
    "1.249, 2, 1.2, 1.2, 1.3",
    "1.2, 2, 1.2, 1.2, 1.2",
    "0, 3, 0, 0, 0",
    "123.4, 3, 123, 123, 124",
    "999.7, 3, 1000, 990, 1000",
    "12345, 2, 12000, 12000, 13000",
    "2/3, 3, 0.667, 0.666, 0.667",
    "-1/3000, 1, -0.0003, -0.0004, -0.0003"
  })
  void roundsAndEncloses(String x, int digits, String near, String lower, String upper) {
    assertThat(q(x).round(digits)).hasToString(near);
    assertThat(q(x).round(digits).isDecimal()).isTrue();
    assertThat(q(x).enclose(digits)).hasToString("[" + lower + ", " + upper + "]");
  }

  @Test
  void aQuotientThatIsAShortDecimalIsEnclosedByAPoint() {
    assertThat(over(21, 28).enclose(2)).hasToString("[0.75, 0.75]");
  }

  @ParameterizedTest
  @CsvSource({
    "7/3, 2, 0",
    "-7/3, -3, 0",
    "-3, -3, 1",
    "0, 0, 0",
    "0.099, 0, -1",
    "100, 100, 3",
    "1/300, 0, -2"
  })
  void floorAndMagnitude(String x, String floor, long magnitude) {
    assertThat(q(x).floor()).hasToString(floor);
    assertThat(q(x).magnitude()).isEqualTo(magnitude);
  }

  @ParameterizedTest
  @CsvSource({
    "0.6/0.9, 2/3",
    "1e3/7, 1000/7",
    "5/3e2, 1/60",
    "3/1250, 0.0024",
    "1/-3, -1/3",
    "-0.000, 0",
    "1.500, 1.5",
    "1e19, 10000000000000000000",
    "1e20, 1e20",
    "1e-21, 0.000000000000000000001",
    "-1.5e-22, -1.5e-22"
  })
  void printsLowestTermsAndReadsThemBack(String text, String canonical) {
    assertThat(q(text)).hasToString(canonical).isEqualTo(q(canonical));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "/", "/2", "1/", "1/2/3", "NaN", "1 ", "0x10"})
  void refusesOtherText(String text) {
    assertThatThrownBy(() -> q(text)).isInstanceOf(NumberFormatException.class);
  }

  @Test
  void convertsToAndFromOtherTypes() {
    assertThat(Rational.ofDouble(0.1))
        .hasToString("0.1000000000000000055511151231257827021181583404541015625");
    assertThatThrownBy(() -> Rational.ofDouble(Double.NaN))
        .isInstanceOf(NumberFormatException.class);
    assertThat(q("1/3").toDouble()).isEqualTo(1.0 / 3);
    assertThat(q("-1e400").toDouble()).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(q("1.2345").toBigDecimal(2)).isEqualByComparingTo(new BigDecimal("1.2345"));
    assertThat(q("2/3").toBigDecimal(2)).isEqualByComparingTo(new BigDecimal("0.67"));
  }

  @Test
  void equalityIsOfValues() {
    assertThat(over(2, 4)).isEqualTo(q("0.50")).hasSameHashCodeAs(q("0.50"));
    assertThat(over(2, 4)).isNotEqualTo(q("0.51")).doesNotHaveSameHashCodeAs(q("0.51"));
    assertThat(q("1").equals(null)).isFalse();
  }
}
