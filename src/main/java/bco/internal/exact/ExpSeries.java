package bco.internal.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * One-sided bounds on exp, from its series in binary fixed point. Apfloat's own exp gives no error
 * bound.
 *
 * <p>The series is summed for a small r ≥ 0 and squared back up. Every quantity is then positive
 * and every step increasing, so rounding all of them one way bounds the result on that side.
 */
/*@ pure @*/
final class ExpSeries {
  private static final int HALVINGS = 8;
  private static final int GUARD_BITS = 40;

  private ExpSeries() {}

  /** A decimal of this many digits that is at least exp(x) if {@code above}, or else at most. */
  /*@ normal_behavior
        // trusted: ExpSeries.bound bounds exp as its class comment argues. It is tested, not proved.
        requires 0 < digits <= 200000000;
        ensures above ==> Reals.exp(x.value()) <= \result.value();
        ensures !above ==> 0 < \result.value() <= Reals.exp(x.value());
        skipesc
  @*/
  static BigDecimal bound(BigDecimal x, int digits, boolean above) {
    int bits = digits * 10 / 3 + GUARD_BITS;
    BigDecimal unit = new BigDecimal(BigInteger.ONE.shiftLeft(bits));
    boolean negative = x.signum() < 0;
    boolean up = above != negative;
    BigInteger size = x.abs().multiply(unit).setScale(0, direction(up)).toBigInteger();
    BigDecimal power = new BigDecimal(fixedPointExp(size, bits, up));
    MathContext context = new MathContext(digits, direction(above));
    return negative ? unit.divide(power, context) : power.divide(unit, context);
  }

  /*@ // trusted: only ExpSeries.bound calls fixedPointExp.
        skipesc
  @*/
  private static BigInteger fixedPointExp(BigInteger x, int bits, boolean up) {
    int squarings = Math.max(0, x.bitLength() - bits + HALVINGS);
    BigInteger r = shifted(x, squarings, up);
    BigInteger sum = BigInteger.ONE.shiftLeft(bits);
    BigInteger term = r;
    for (long k = 2; term.bitLength() > 1; k++) {
      sum = sum.add(term);
      term = shifted(term.multiply(r), bits, up).divide(BigInteger.valueOf(k));
      term = up ? term.add(BigInteger.ONE) : term;
    }
    // As r < ½, the terms left out add up to at most twice the first of them.
    sum = up ? sum.add(term.shiftLeft(1)) : sum;
    for (int i = 0; i < squarings; i++) {
      sum = shifted(sum.multiply(sum), bits, up);
    }
    return sum;
  }

  private static BigInteger shifted(BigInteger x, int places, boolean up) {
    return up ? x.negate().shiftRight(places).negate() : x.shiftRight(places);
  }

  private static RoundingMode direction(boolean up) {
    return up ? RoundingMode.CEILING : RoundingMode.FLOOR;
  }
}
