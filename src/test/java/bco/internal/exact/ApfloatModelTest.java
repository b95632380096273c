package bco.internal.exact;

import static bco.internal.exact.Samples.exact;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatContext;
import org.apfloat.ApfloatMath;
import org.apfloat.spi.FilenameGenerator;

/** The models in specs/jml against the libraries, with BigDecimal as the measure of value. */
@Tag("slow")
@PropertyDefaults(tries = 300)
class ApfloatModelTest {
  @Provide
  Arbitrary<BigDecimal> any() {
    return Samples.decimals();
  }

  @Provide
  Arbitrary<BigDecimal> nonZero() {
    return Samples.nonZeroDecimals();
  }

  @Property
  void constructorsAndTextKeepTheValue(@ForAll long integer, @ForAll("any") BigDecimal x) {
    assertExactly(new Apfloat(integer, Apfloat.INFINITE, 10), BigDecimal.valueOf(integer));
    assertExactly(exact(x), x);
    assertThat(new BigDecimal(exact(x).toString(true))).isEqualByComparingTo(x);
  }

  @Property
  void ringOperationsAreExact(@ForAll("any") BigDecimal x, @ForAll("any") BigDecimal y) {
    assertExactly(exact(x).negate(), x.negate());
    assertExactly(exact(x).add(exact(y)), x.add(y));
    assertExactly(exact(x).add(exact(y)).add(exact(x).negate()), y);
    assertExactly(exact(x).multiply(exact(y)), x.multiply(y));
  }

  /** The second number may agree with the first in all but a far digit, or in all. */
  @Property
  void orderIsOfValues(@ForAll("any") BigDecimal x, @ForAll("any") BigDecimal difference) {
    Apfloat other = exact(x.add(difference));
    assertThat(exact(x).signum()).isEqualTo(x.signum());
    assertThat(Integer.signum(other.compareTo(exact(x)))).isEqualTo(difference.signum());
    assertThat(other.equals(exact(x))).isEqualTo(difference.signum() == 0);
  }

  /** The result is an Apint, which must go on behaving as the model says. */
  @Property
  void truncationIsTowardsZero(@ForAll("any") BigDecimal x, @ForAll("any") BigDecimal y) {
    BigDecimal whole = x.setScale(0, RoundingMode.DOWN);
    Apfloat truncated = exact(x).truncate();
    assertExactly(truncated, whole);
    assertExactly(
        truncated.negate().add(exact(y)).multiply(truncated), y.subtract(whole).multiply(whole));
    assertThat(Integer.signum(truncated.compareTo(exact(y)))).isEqualTo(whole.compareTo(y));
    assertThat(Integer.signum(exact(y).compareTo(truncated))).isEqualTo(y.compareTo(whole));
  }

  @Property
  void scalesArePowersOfTen(
      @ForAll("nonZero") BigDecimal x, @ForAll @IntRange(min = -5000, max = 5000) int exponent) {
    assertThat(exact(x).scale()).isEqualTo((long) x.precision() - x.scale());
    assertThat(exact(x).size()).isEqualTo(x.stripTrailingZeros().precision());
    assertExactly(ApfloatMath.scale(exact(x), exponent), x.scaleByPowerOfTen(exponent));
  }

  /** A lower precision prints fewer digits, as Approximations needs, but is no way to round. */
  @Property
  void lowerPrecisionHidesDigits(
      @ForAll("nonZero") BigDecimal x, @ForAll @IntRange(min = 1, max = 70) int digits) {
    Apfloat rough = exact(x).precision(digits);
    assertThat(new BigDecimal(rough.toString(false)))
        .isEqualByComparingTo(x.round(new MathContext(digits, RoundingMode.DOWN)));
    assertExactly(rough.precision(Apfloat.INFINITE), x);
  }

  @Property
  void roughQuotientsCanBeMadeExact(
      @ForAll("any") BigDecimal x,
      @ForAll("nonZero") BigDecimal y,
      @ForAll @IntRange(min = 1, max = 70) int digits) {
    Apfloat settled = exact(x).precision(digits).divide(exact(y)).precision(Apfloat.INFINITE);
    BigDecimal value = new BigDecimal(settled.toString(false));
    assertExactly(settled.multiply(settled).add(exact(y)), value.multiply(value).add(y));
    assertThat(x.divide(y, new MathContext(digits)).signum()).isEqualTo(x.signum() * y.signum());
    // Only speed depends on isShort, but no word holds more than 18 digits.
    assertThat(exact(y).isShort() && exact(y).size() > 18).isFalse();
  }

  @Property
  void bigDecimalTakesFloorsAndDoubles(
      @ForAll("any") BigDecimal x, @ForAll("nonZero") BigDecimal y, @ForAll long bits) {
    BigDecimal rest = x.subtract(x.divide(y.abs(), 0, RoundingMode.FLOOR).multiply(y.abs()));
    assertThat(rest).isNotNegative().isLessThan(y.abs());
    long mantissa = bits >> 11;
    assertThat(
            new BigDecimal(Math.scalb((double) mantissa, -90)).multiply(new BigDecimal(2).pow(90)))
        .isEqualByComparingTo(BigDecimal.valueOf(mantissa));
  }

  /** The proofs assume the table that Decimals builds when it is loaded. */
  @Example
  void keptPowersOfTenAreRight() {
    for (int exponent = -203; exponent <= 203; exponent++) {
      assertExactly(Decimals.scaled(Decimals.of(7), exponent), BigDecimal.valueOf(7, -exponent));
    }
  }

  @Example
  void zeroIsExactHoweverItArises() {
    Apfloat x = exact(new BigDecimal("0.25"));
    assertExactly(exact(new BigDecimal("-0.000e-7")), BigDecimal.ZERO);
    assertExactly(x.add(x.negate()).negate(), BigDecimal.ZERO);
    assertExactly(x.truncate().multiply(x), BigDecimal.ZERO);
    assertExactly(ApfloatMath.scale(x.truncate(), 5), BigDecimal.ZERO);
  }

  /** Why the model leaves out the constructor from text: it takes the precision from the digits. */
  @Example
  void parsedTextIsNotExact() {
    assertThat(new Apfloat("0.10").precision()).isEqualTo(2);
    assertThat(new Apfloat("1").add(new Apfloat("0.25")).toString(true)).isEqualTo("1");
    assertThat(Rational.parse("1").plus(Rational.parse("0.25"))).hasToString("1.25");
  }

  @Example
  void theDefaultRadixDoesNotMatter() {
    inContext(
        context -> {
          context.setDefaultRadix(7);
          assertThat(Rational.of(200).dividedBy(3).round(4)).hasToString("66.67");
          assertThat(Elementary.sqrt(Rational.of(2).timesPowerOfTen(300), 3))
              .hasToString("[1.41e150, 1.42e150]");
        });
  }

  /** Apfloat moves a number to disk above a threshold, which by default is at least 64 KiB. */
  @Example
  void numbersOfFiftyThousandDigitsStayInMemory() throws IOException {
    assertThat(filesUsedBySquaring(25_000)).isZero();
    assertThat(filesUsedBySquaring(100_000)).isPositive();
  }

  private static int filesUsedBySquaring(int digits) throws IOException {
    Path directory = Files.createTempDirectory("apfloat");
    int[] files = {0};
    inContext(
        context -> {
          context.setMemoryThreshold(65_536);
          context.setFilenameGenerator(
              new FilenameGenerator(directory + "/", "0", ".ap") {
                @Override
                public synchronized String generateFilename() {
                  files[0]++;
                  return super.generateFilename();
                }
              });
          Rational nines = Rational.ONE.timesPowerOfTen(digits).minus(Rational.ONE);
          assertThat(nines.square().magnitude()).isEqualTo(2L * digits);
        });
    try (Stream<Path> left = Files.list(directory)) {
      left.forEach(file -> file.toFile().delete());
    }
    directory.toFile().delete();
    return files[0];
  }

  private static void inContext(Consumer<ApfloatContext> action) {
    ApfloatContext context = (ApfloatContext) ApfloatContext.getContext().clone();
    ApfloatContext.setThreadContext(context);
    try {
      action.accept(context);
    } finally {
      ApfloatContext.removeThreadContext();
    }
  }

  private static void assertExactly(Apfloat actual, BigDecimal expected) {
    assertThat(actual.radix()).isEqualTo(10);
    assertThat(actual.precision()).isEqualTo(Apfloat.INFINITE);
    assertThat(new BigDecimal(actual.toString(false))).isEqualByComparingTo(expected);
  }
}
