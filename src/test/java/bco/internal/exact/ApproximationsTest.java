package bco.internal.exact;

import static bco.internal.exact.Samples.exact;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;

/** The results are multiplied back, or compared with Apfloat's own routines at more digits. */
@PropertyDefaults(tries = 200)
class ApproximationsTest {
  @Provide
  Arbitrary<BigDecimal> any() {
    return Samples.decimals();
  }

  @Provide
  Arbitrary<BigDecimal> positive() {
    return Samples.nonZeroDecimals().map(BigDecimal::abs);
  }

  @Property
  void quotientIsAboutTheNearest(
      @ForAll("any") BigDecimal top,
      @ForAll("positive") BigDecimal bottom,
      @ForAll @IntRange(min = 1, max = 150) int digits) {
    BigDecimal found = settled(Approximations.quotient(exact(top), exact(bottom), digits), digits);
    assertThat(found.multiply(bottom).subtract(top).abs())
        .isLessThanOrEqualTo(overHalfAPlace(found, digits).multiply(bottom));
  }

  @Property
  void inverseRootIsAboutTheNearest(
      @ForAll("positive") BigDecimal x, @ForAll @IntRange(min = 1, max = 150) int digits) {
    assertInverseRoot(x, digits);
  }

  /** Newton's method takes one step more each time the digits double, so try every count. */
  @Example
  void inverseRootTakesEnoughStepsAtEveryLength() {
    for (int digits = 1; digits <= 500; digits++) {
      assertInverseRoot(BigDecimal.valueOf(digits + 1, digits % 7 - 3), digits);
    }
    assertInverseRoot(new BigDecimal("7e-100001"), 5000);
  }

  @Example
  void shortResultsAreExact() {
    Apfloat longNumber = exact(new BigDecimal("1234567890123456789012345678901234567890.1"));
    assertThat(Approximations.quotient(longNumber, longNumber.multiply(Decimals.of(8)), 10))
        .isEqualByComparingTo(exact(new BigDecimal("0.125")));
    assertThat(Approximations.inverseRoot(exact(new BigDecimal("6.25e4")), 70))
        .isEqualByComparingTo(exact(new BigDecimal("0.004")));
  }

  private static void assertInverseRoot(BigDecimal x, int digits) {
    BigDecimal found = settled(Approximations.inverseRoot(exact(x), digits), digits);
    BigDecimal finer = new BigDecimal(ApfloatMath.inverseRoot(exact(x), 2, digits + 20).toString());
    assertThat(found.subtract(finer).abs()).isLessThanOrEqualTo(overHalfAPlace(found, digits));
  }

  /** The proofs assume that the result is exact; callers expect it to be short. */
  private static BigDecimal settled(Apfloat result, int digits) {
    assertThat(result.radix()).isEqualTo(10);
    assertThat(result.precision()).isEqualTo(Apfloat.INFINITE);
    BigDecimal value = Decimals.toBig(result);
    assertThat(value.round(new MathContext(digits))).isEqualByComparingTo(value);
    return value;
  }

  private static BigDecimal overHalfAPlace(BigDecimal x, int digits) {
    return x.signum() == 0
        ? x
        : new BigDecimal("0.501").scaleByPowerOfTen(x.precision() - x.scale() - digits);
  }
}
