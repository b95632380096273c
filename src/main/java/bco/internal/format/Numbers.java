package bco.internal.format;

import bco.internal.exact.Rational;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads numbers exactly, as JSON, Python, NumPy, Julia, C, Fortran and Rust print them. */
public final class Numbers {
  /** Julia's 1f-3 and Fortran's 1d-3 have other exponent letters; C and Rust add type suffixes. */
  private static final Pattern DECIMAL =
      Pattern.compile(
          "([+-]?(?:\\d++\\.?+\\d*+|\\.\\d++))(?:_?f(?:32|64)|[edf]([+-]?\\d++))?(?:[fl]|_?f32|_?f64)?");

  private static final Pattern HEXADECIMAL =
      Pattern.compile(
          "([+-]?)0x(?=\\.?[\\da-f])([\\da-f]*+)\\.?+([\\da-f]*+)(?:p([+-]?\\d++)[fl]?)?");

  private static final Pattern FRACTION = Pattern.compile("([^/]++)//?([^/]++)");

  private static final Pattern CONSTRUCTOR =
      Pattern.compile("(?:np\\.|numpy\\.)?(?:u?int\\d\\d?|float\\d{2,3}|mpf)\\('?([^()']*+)'?\\)");

  private static final Pattern NOT_FINITE =
      Pattern.compile("[+-]?(?:inf(?:inity|32)?|nan(?:32|\\([a-z]*\\))?)");

  private static final int BINARY_PER_DECIMAL_EXPONENT = 3;

  private Numbers() {}

  /** Throws a {@link NumberFormatException} whose message is the cause. */
  public static Rational parse(String text) {
    if (text.length() > Limits.NUMBER_LENGTH) {
      throw tooLong();
    }
    String plain = normalise(text);
    if (plain.indexOf('/') < 0) {
      return single(plain, text);
    }
    Matcher fraction = FRACTION.matcher(plain);
    if (!fraction.matches()) {
      throw refusal(text, "is not a number");
    }
    Rational denominator = single(fraction.group(2).strip(), text);
    if (denominator.signum() == 0) {
      throw refusal(text, "divides by zero");
    }
    return single(fraction.group(1).strip(), text).dividedBy(denominator).reduced();
  }

  /** A number from Java, under the limits of one that is written. */
  public static Rational of(BigDecimal number) {
    // A digit holds less than four bits, and printing millions of them would take long.
    if (number.unscaledValue().bitLength() > 4 * Limits.NUMBER_LENGTH) {
      throw tooLong();
    }
    return parse(number.toString());
  }

  /** Whether the text is some language's NaN or infinity. */
  public static boolean isNotFinite(String text) {
    return NOT_FINITE.matcher(normalise(text)).matches();
  }

  /** Whether the text is spelt like a number, whatever its size. */
  static boolean isNumeric(String text) {
    String plain = normalise(text);
    return DECIMAL.matcher(plain).matches()
        || HEXADECIMAL.matcher(plain).matches()
        || NOT_FINITE.matcher(plain).matches();
  }

  private static String normalise(String text) {
    String plain = text.strip().toLowerCase(Locale.ROOT).replace('−', '-');
    if (!plain.endsWith(")")) {
      return plain;
    }
    Matcher wrapped = CONSTRUCTOR.matcher(plain);
    return wrapped.matches() ? wrapped.group(1) : plain;
  }

  private static Rational single(String plain, String original) {
    Matcher decimal = DECIMAL.matcher(plain);
    if (decimal.matches()) {
      int exponent = exponent(decimal.group(2), Limits.EXPONENT, original);
      return Rational.of(new BigDecimal(decimal.group(1)).scaleByPowerOfTen(exponent));
    }
    Matcher hexadecimal = HEXADECIMAL.matcher(plain);
    if (!hexadecimal.matches()) {
      throw refusal(original, isNotFinite(plain) ? "is not finite" : "is not a number");
    }
    String fraction = hexadecimal.group(3);
    BigInteger mantissa =
        new BigInteger(hexadecimal.group(1) + hexadecimal.group(2) + fraction, 16);
    int limit = BINARY_PER_DECIMAL_EXPONENT * Limits.EXPONENT;
    int twos = exponent(hexadecimal.group(4), limit, original) - 4 * fraction.length();
    BigDecimal base = twos < 0 ? new BigDecimal("0.5") : BigDecimal.valueOf(2);
    return Rational.of(new BigDecimal(mantissa).multiply(base.pow(Math.abs(twos))));
  }

  private static int exponent(@Nullable String digits, int limit, String original) {
    BigInteger exponent = digits == null ? BigInteger.ZERO : new BigInteger(digits);
    if (exponent.abs().compareTo(BigInteger.valueOf(limit)) > 0) {
      throw refusal(original, "has an exponent beyond the limit of " + limit);
    }
    return exponent.intValue();
  }

  private static NumberFormatException tooLong() {
    return new NumberFormatException(
        "the number is longer than the limit of " + Limits.NUMBER_LENGTH + " characters");
  }

  private static NumberFormatException refusal(String text, String cause) {
    return new NumberFormatException(BadInput.quote(text) + " " + cause);
  }
}
