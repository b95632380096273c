package bco.internal.exact;

import java.math.BigDecimal;
import java.util.Arrays;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.apfloat.Apfloat;

/** Literals and generators for the tests of this package. */
final class Samples {
  private Samples() {}

  static Rational q(String text) {
    return Rational.parse(text);
  }

  /** A quotient that is held as one, even if it is a decimal. */
  static Rational over(long top, long bottom) {
    return Rational.of(top).dividedBy(Rational.of(bottom));
  }

  static Apfloat exact(BigDecimal x) {
    return new Apfloat(x, Apfloat.INFINITE);
  }

  static Interval interval(String lower, String upper) {
    return Interval.of(q(lower), q(upper));
  }

  /** Entries separated by spaces. */
  static Vector vector(String entries) {
    return Vector.of(Arrays.stream(entries.split(" ")).map(Samples::q).toArray(Rational[]::new));
  }

  static Matrix matrix(String... rows) {
    return Matrix.of(Arrays.stream(rows).map(Samples::vector).toArray(Vector[]::new));
  }

  /** Up to 60 digits, so that they span several of Apfloat's 18-digit words. */
  static Arbitrary<BigDecimal> decimals() {
    Arbitrary<String> digits =
        Arbitraries.of("0123456789", "09", "9", "05", "49")
            .flatMap(pool -> Arbitraries.strings().withChars(pool).ofMinLength(1).ofMaxLength(60));
    return Combinators.combine(
            Arbitraries.of("", "-"), digits, Arbitraries.integers().between(-70, 70))
        .as((sign, whole, exponent) -> new BigDecimal(sign + whole + "e" + exponent));
  }

  static Arbitrary<BigDecimal> nonZeroDecimals() {
    return decimals().filter(x -> x.signum() != 0);
  }
}
