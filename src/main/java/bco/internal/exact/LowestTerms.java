package bco.internal.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/** Integer division and cancelling, on BigInteger because Apfloat's gcd is far slower. */
/*@ pure @*/
final class LowestTerms {
  private static final BigInteger FIVE = BigInteger.valueOf(5);

  private LowestTerms() {}

  /*@ normal_behavior
        // partial: it does not say that the result is an integer.
        requires bottom.value() > 0;
        ensures \result.value() * bottom.value() <= top.value() < (\result.value() + 1) * bottom.value();
  @*/
  static BigDecimal floor(BigDecimal top, BigDecimal bottom) {
    return top.divide(bottom, 0, RoundingMode.FLOOR);
  }

  /** top/bottom as {decimal, 1} if it is a finite decimal, and otherwise as coprime integers. */
  /*@ normal_behavior
        // trusted: LowestTerms.of returns two terms. Rational.reduced checks their values.
        requires bottom.value() > 0;
        ensures \result.length == 2 && \nonnullelements(\result);
        skipesc
  @*/
  static BigDecimal[] of(BigDecimal top, BigDecimal bottom) {
    BigInteger common = top.unscaledValue().gcd(bottom.unscaledValue());
    BigInteger above = top.unscaledValue().divide(common);
    BigInteger below = bottom.unscaledValue().divide(common);
    BigDecimal shifted = new BigDecimal(above, top.scale() - bottom.scale());
    if (dividesPowerOfTen(below)) {
      return new BigDecimal[] {shifted.divide(new BigDecimal(below)), BigDecimal.ONE};
    }
    int places = Math.max(0, shifted.scale());
    above = shifted.movePointRight(places).toBigIntegerExact();
    below = below.multiply(BigInteger.TEN.pow(places));
    common = above.gcd(below);
    return new BigDecimal[] {
      new BigDecimal(above.divide(common)), new BigDecimal(below.divide(common))
    };
  }

  private static boolean dividesPowerOfTen(BigInteger positive) {
    BigInteger rest = positive.shiftRight(positive.getLowestSetBit());
    while (rest.mod(FIVE).signum() == 0) {
      rest = rest.divide(FIVE);
    }
    return rest.bitLength() == 1;
  }
}
