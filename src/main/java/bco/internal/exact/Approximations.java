package bco.internal.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.apfloat.Apfloat;

/**
 * Quotients and inverse roots to about one last place. No proof believes them: a bound comes from
 * multiplying back.
 *
 * <p>They go through BigInteger, because at some tens of digits Apfloat's own take about twice as
 * long as that and the conversions together.
 */
/*@ pure @*/
final class Approximations {
  private static final int GUARD_DIGITS = 5;
  private static final int GUARD_BITS = 64;

  /** A binary64 root is right to at least this many bits. */
  private static final int SEED_BITS = 50;

  private Approximations() {}

  /*@ normal_behavior
        // partial: it says nothing of the value.
        requires top.exact() && bottom.exact() && bottom.value() > 0 && digits > 0;
        ensures \result.exact();
  @*/
  static Apfloat quotient(Apfloat top, Apfloat bottom, int digits) {
    if (bottom.isShort()) {
      // By a single word Apfloat divides in one pass.
      Apfloat quotient = top.precision((long) digits + GUARD_DIGITS).divide(bottom);
      return Decimals.nearest(quotient.precision(Apfloat.INFINITE), digits);
    }
    BigDecimal quotient =
        leading(top, digits).divide(leading(bottom, digits), new MathContext(digits));
    return new Apfloat(quotient, Apfloat.INFINITE);
  }

  /*@ normal_behavior
        // partial: the result is a candidate, which Elementary checks.
        requires x.exact() && x.value() > 0 && digits > 0;
        ensures \result.exact();
  @*/
  static Apfloat inverseRoot(Apfloat x, int digits) {
    return new Apfloat(newtonInverseRoot(leading(x, digits), digits), Apfloat.INFINITE);
  }

  /*@ private normal_behavior
        // trusted: Approximations.newtonInverseRoot does not throw. No proof reads its value.
        requires x.value() > 0 && digits > 0;
        skipesc
  @*/
  private static BigDecimal newtonInverseRoot(BigDecimal x, int digits) {
    // x is whole/100^hundreds, and whole/4^fours is from ¼ to 1.
    int hundreds = (x.scale() + 1) >> 1;
    BigInteger whole = x.setScale(2 * hundreds).unscaledValue();
    int fours = (whole.bitLength() + 1) / 2;
    int bits = digits * 10 / 3 + GUARD_BITS;
    // These count units of 2^−bits.
    BigInteger one = BigInteger.ONE.shiftLeft(bits);
    BigInteger fraction = whole.shiftLeft(bits - 2 * fours);
    double near = Math.scalb(fraction.shiftRight(bits - GUARD_BITS).doubleValue(), -GUARD_BITS);
    long seed = (long) Math.scalb(1 / Math.sqrt(near), SEED_BITS);
    BigInteger root = BigInteger.valueOf(seed).shiftLeft(bits - SEED_BITS);
    for (int right = SEED_BITS; right < bits; right *= 2) {
      BigInteger defect = one.subtract(fraction.multiply(root.multiply(root)).shiftRight(2 * bits));
      root = root.add(root.multiply(defect).shiftRight(bits + 1));
    }
    BigDecimal unit = new BigDecimal(one.shiftLeft(fours));
    return new BigDecimal(root, -hundreds).divide(unit, new MathContext(digits));
  }

  /** The digits of x that matter to a result of this many. Apfloat prints only its precision. */
  /*@ private normal_behavior
        // partial: it keeps only the sign.
        requires x.exact() && digits > 0;
        ensures x.value() > 0 ==> \result.value() > 0;
  @*/
  private static BigDecimal leading(Apfloat x, int digits) {
    return new BigDecimal(x.precision((long) digits + GUARD_DIGITS).toString(false));
  }
}
