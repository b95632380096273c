package bco.internal.exact;

import java.math.BigDecimal;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;

/**
 * Rounding and printing of Apfloats. Every argument and result has infinite precision.
 *
 * <p>Lowering an Apfloat's precision hides digits but keeps them, so rounding goes through the
 * integer part instead.
 */
final class Decimals {
  private static final Apfloat HALF = ApfloatMath.scale(of(5), -1);
  private static final int GUARD_DIGITS = 5;
  private static final int LONGEST_PADDING = 20;

  private Decimals() {}

  /** The radix is given, because the default is a global setting that other code may change. */
  static Apfloat of(long integer) {
    return new Apfloat(integer, Apfloat.INFINITE, 10);
  }

  /** The nearest decimal with this many significant digits; ties go away from zero. */
  static Apfloat nearest(Apfloat x, int digits) {
    if (x.signum() == 0 || x.size() <= digits) {
      return x;
    }
    long shift = digits - x.scale();
    Apfloat shifted = ApfloatMath.scale(x, shift);
    Apfloat whole = (x.signum() > 0 ? shifted.add(HALF) : shifted.subtract(HALF)).truncate();
    return ApfloatMath.scale(whole, -shift);
  }

  static Apfloat quotient(Apfloat top, Apfloat bottom, int digits) {
    long working = (long) digits + GUARD_DIGITS;
    Apfloat quotient = top.precision(working).divide(bottom.precision(working));
    return nearest(quotient.precision(Apfloat.INFINITE), digits);
  }

  static Apfloat inverseRoot(Apfloat x, int digits) {
    Apfloat root = ApfloatMath.inverseRoot(x, 2, (long) digits + GUARD_DIGITS);
    return nearest(root.precision(Apfloat.INFINITE), digits);
  }

  static BigDecimal toBig(Apfloat x) {
    return new BigDecimal(x.toString());
  }

  /** Plain notation, unless that would need a long run of zeros. */
  static String text(Apfloat x) {
    return x.toString(x.signum() == 0 || Math.abs(x.scale()) <= LONGEST_PADDING);
  }
}
