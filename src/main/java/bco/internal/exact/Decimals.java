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
/*@ pure @*/
final class Decimals {
  private static final Apfloat HALF = ApfloatMath.scale(of(5), -1);
  private static final int LONGEST_PADDING = 20;

  /** Powers of ten up to this exponent are kept, since Apfloat would parse each one anew. */
  private static final int KEPT = 200;

  private static final Apfloat[] POWERS = powersOfTen();

  /*@ // trusted: the constants of Decimals are as initialised; OpenJML does not prove initialisers.
      private normal_behavior
        ensures HALF.exact() && 2 * HALF.value() == 1 && POWERS.length == 2 * KEPT + 1;
        ensures (\forall int i; 0 <= i < POWERS.length;
            POWERS[i].exact() && POWERS[i].value() == Reals.tenTo(i - KEPT));
      static_initializer
  @*/

  private Decimals() {}

  /** The radix is given, because the default is a global setting that other code may change. */
  /*@ normal_behavior ensures \result.exact() && \result.value() == integer; @*/
  static Apfloat of(long integer) {
    return new Apfloat(integer, Apfloat.INFINITE, 10);
  }

  /*@ normal_behavior
        requires x.exact();
        ensures \result.exact() && \result.value() == x.value() * Reals.tenTo(exponent);
  @*/
  static Apfloat scaled(Apfloat x, long exponent) {
    return -KEPT <= exponent && exponent <= KEPT
        ? x.multiply(POWERS[(int) exponent + KEPT])
        : ApfloatMath.scale(x, exponent);
  }

  /** The nearest decimal with this many significant digits; ties go away from zero. */
  /*@ normal_behavior
        // partial: it bounds the error, but does not count the digits.
        requires x.exact() && digits > 0;
        ensures \result.exact();
        ensures 2 * Reals.abs(\result.value() - x.value())
            <= Reals.abs(x.value()) * Reals.tenTo(1 - digits);
  @*/
  static Apfloat nearest(Apfloat x, int digits) {
    if (x.signum() == 0 || x.size() <= digits) {
      return x;
    }
    long shift = digits - x.scale();
    Apfloat shifted = scaled(x, shift);
    Apfloat whole = shifted.add(x.signum() > 0 ? HALF : HALF.negate()).truncate();
    /*@ assert Reals.tenToSum(shift, -shift) && Reals.tenToSum(digits - shift - 1, 1 - digits);
        assert scaledBack(x.value(), whole.value(), Reals.tenTo(shift), Reals.tenTo(-shift));
        assert Reals.productGrows(Reals.tenTo(digits - shift - 1), Reals.abs(x.value()),
            Reals.tenTo(1 - digits), Reals.tenTo(1 - digits));
    @*/
    return scaled(whole, -shift);
  }

  /*@ private normal_behavior
        requires up * down == 1 && down > 0 && -1 <= 2 * (whole - x * up) <= 1;
        ensures \result && -down <= 2 * (whole * down - x) <= down;
      private static model heap_free helper
      boolean scaledBack(\real x, \real whole, \real up, \real down) {
        assert whole * down - x == (whole - x * up) * down;
        return true;
      }
  @*/

  /*@ normal_behavior
        requires x.exact();
        ensures \result.value() == x.value();
  @*/
  static BigDecimal toBig(Apfloat x) {
    return new BigDecimal(x.toString(false));
  }

  /** Plain notation, unless that would need a long run of zeros. */
  /*@ normal_behavior
        requires x.exact();
        ensures BigDecimal.read(\result) == x.value();
  @*/
  static String text(Apfloat x) {
    return x.toString(x.signum() == 0 || Math.abs(x.scale()) <= LONGEST_PADDING);
  }

  /*@ private normal_behavior
        ensures \result.length == 2 * KEPT + 1 && (\forall int i; 0 <= i < \result.length;
            \result[i].exact() && \result[i].value() == Reals.tenTo(i - KEPT));
  @*/
  private static Apfloat[] powersOfTen() {
    /*@ nullable @*/ Apfloat[] powers = new Apfloat[2 * KEPT + 1];
    /*@ maintaining 0 <= i <= powers.length && (\forall int k; 0 <= k < i; powers[k] != null
              && powers[k].exact() && powers[k].value() == Reals.tenTo(k - KEPT));
          loop_writes i, powers[*];
          decreases powers.length - i;
    @*/
    for (int i = 0; i < powers.length; i++) {
      powers[i] = ApfloatMath.scale(of(1), (long) i - KEPT);
    }
    return powers;
  }
}
