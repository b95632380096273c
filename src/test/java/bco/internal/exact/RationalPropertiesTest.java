package bco.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;

/** Long numbers, against BigDecimal. */
@Tag("slow")
@PropertyDefaults(tries = 300)
class RationalPropertiesTest {
  @Provide
  Arbitrary<BigDecimal> any() {
    return Samples.decimals();
  }

  @Provide
  Arbitrary<BigDecimal> nonZero() {
    return Samples.nonZeroDecimals();
  }

  @Property
  void quotientsAddAndMultiply(
      @ForAll("any") BigDecimal a,
      @ForAll("nonZero") BigDecimal b,
      @ForAll("any") BigDecimal c,
      @ForAll("nonZero") BigDecimal d) {
    Rational x = quotient(a, b);
    Rational y = quotient(c, d);
    assertPrints(x.plus(y), a.multiply(d).add(c.multiply(b)), b.multiply(d));
    assertPrints(x.times(y), a.multiply(c), b.multiply(d));
    assertThat(Integer.signum(x.compareTo(y)))
        .isEqualTo(a.multiply(d).compareTo(c.multiply(b)) * b.signum() * d.signum());
  }

  @Property
  void decimalsRoundHalfUp(
      @ForAll("any") BigDecimal x, @ForAll @IntRange(min = 1, max = 62) int digits) {
    assertThat(Rational.of(x).round(digits).toBigDecimal(1))
        .isEqualByComparingTo(x.round(new MathContext(digits, RoundingMode.HALF_UP)));
  }

  @Property
  void quotientsAreEnclosedByShortDecimals(
      @ForAll("any") BigDecimal a,
      @ForAll("nonZero") BigDecimal b,
      @ForAll @IntRange(min = 1, max = 62) int digits) {
    Interval around = quotient(a, b).enclose(digits);
    BigDecimal lower = around.lower().toBigDecimal(1).stripTrailingZeros();
    BigDecimal upper = around.upper().toBigDecimal(1).stripTrailingZeros();
    assertThat(lower).isLessThanOrEqualTo(a.divide(b, new MathContext(digits, RoundingMode.FLOOR)));
    assertThat(upper)
        .isGreaterThanOrEqualTo(a.divide(b, new MathContext(digits, RoundingMode.CEILING)));
    assertThat(Math.max(lower.precision(), upper.precision())).isLessThanOrEqualTo(digits);
    assertThat(upper.subtract(lower))
        .isLessThanOrEqualTo(lower.abs().max(upper.abs()).movePointLeft(digits - 1));
  }

  @Property
  void floorIsTheIntegerBelow(@ForAll("any") BigDecimal a, @ForAll("nonZero") BigDecimal b) {
    BigDecimal floor = new BigDecimal(quotient(a, b).floor().toBigDecimal(1).toBigIntegerExact());
    BigDecimal rest = a.subtract(floor.multiply(b)).multiply(BigDecimal.valueOf(b.signum()));
    assertThat(rest).isNotNegative().isLessThan(b.abs());
  }

  private static Rational quotient(BigDecimal top, BigDecimal bottom) {
    return Rational.of(top).dividedBy(Rational.of(bottom));
  }

  private static void assertPrints(Rational actual, BigDecimal top, BigDecimal bottom) {
    String[] terms = (actual + "/1").split("/", -1);
    assertThat(new BigDecimal(terms[0]).multiply(bottom))
        .isEqualByComparingTo(new BigDecimal(terms[1]).multiply(top));
    if (terms.length == 3) {
      assertThat(new BigInteger(terms[0]).gcd(new BigInteger(terms[1]))).isEqualTo(1);
      assertThat(BigInteger.TEN.pow(1000).mod(new BigInteger(terms[1]))).isPositive();
    }
  }
}
