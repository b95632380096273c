package bco.internal.exact;

import java.math.BigDecimal;

/** Enclosures of roots, exponentials and logarithms, to about the given number of digits. */
public final class Elementary {
  /** Beyond this size an exponent is out of range. */
  private static final Rational EXP_LIMIT = Rational.of(10_000);

  /** An upper bound on exp(−10⁴), which is 1.1·10⁻⁴³⁴³. */
  private static final Rational EXP_FLOOR = Rational.ONE.timesPowerOfTen(-4342);

  private static final int DIGITS_OF_A_DOUBLE = 10;

  private Elementary() {}

  /** 1/√x for x > 0. If a guess c has x·c² = 1 + e with |e| ≤ ½, the root is within c·|e| of c. */
  /*@ requires x.value > 0 && digits > 1;
  @ ensures 0 < \result.lower.value;
  @ ensures \result.lower.value * \result.lower.value * x.value <= 1;
  @ ensures 1 <= \result.upper.value * \result.upper.value * x.value;
  @*/
  public static Interval inverseSqrt(Rational x, int digits) {
    if (x.signum() <= 0) {
      throw new ArithmeticException("inverse root of a number that is not positive");
    }
    Rational guess = x.guessInverseRoot(digits + 1);
    Rational defect = x.times(guess.square()).minus(Rational.ONE).abs();
    if (guess.signum() <= 0 || Rational.HALF.isBelow(defect)) {
      throw new ArithmeticException("Apfloat's inverse root is far off");
    }
    Rational radius = defect.times(guess).enclose(2).upper();
    return Interval.of(guess.minus(radius), guess.plus(radius));
  }

  /** √x for x ≥ 0; a point if the root is a decimal of at most this many digits. */
  /*@ requires x.value >= 0 && digits > 1;
  @ ensures \result.lower.value * \result.lower.value <= x.value;
  @ ensures 0 <= \result.upper.value && x.value <= \result.upper.value * \result.upper.value;
  @*/
  public static Interval sqrt(Rational x, int digits) {
    if (x.signum() == 0) {
      return Interval.of(x);
    }
    Interval root = inverseSqrt(x, digits + 2).times(x);
    Rational near = root.lower().round(digits);
    return near.square().compareTo(x) == 0 ? Interval.of(near) : root.outward(digits);
  }

  /** The roots of the interval's non-negative members. */
  /*@ requires x.upper.value >= 0 && digits > 1; @*/
  public static Interval sqrt(Interval x, int digits) {
    Interval top = sqrt(x.upper(), digits);
    return x.isPoint() ? top : top.hull(sqrt(x.lower().max(Rational.ZERO), digits));
  }

  /** exp(x) for x ≤ 10⁴. Below −10⁴ the enclosure reaches down to 0. */
  public static Interval exp(Interval x, int digits) {
    if (EXP_LIMIT.isBelow(x.upper())) {
      throw new ArithmeticException("exponential of more than " + EXP_LIMIT);
    }
    Rational floor = EXP_LIMIT.negate();
    return Interval.of(
        x.lower().isBelow(floor) ? Rational.ZERO : expBound(x.lower(), digits, false),
        x.upper().isBelow(floor) ? EXP_FLOOR : expBound(x.upper(), digits, true));
  }

  public static Interval exp(Rational x, int digits) {
    return exp(Interval.of(x), digits);
  }

  /**
   * log x, for x between 10⁻⁴⁰⁰⁰ and 10⁴⁰⁰⁰, to this many decimal places. For any guess c and y =
   * x·exp(−c), it lies between c + 1 − 1/y and c + y − 1.
   */
  public static Interval log(Rational x, int digits) {
    if (x.signum() <= 0) {
      throw new ArithmeticException("logarithm of a number that is not positive");
    }
    int working = digits + 8;
    Rational guess = guessLog(x);
    Interval rest = exp(guess.negate(), working).times(x);
    // Each Newton step doubles the correct digits, and the final bounds double them once more.
    for (int correct = 2 * DIGITS_OF_A_DOUBLE; correct < digits; correct *= 2) {
      guess = guess.plus(rest.lower().minus(Rational.ONE)).round(working);
      rest = exp(guess.negate(), working).times(x);
    }
    Rational least = Rational.ONE.minus(Rational.ONE.dividedBy(rest.lower()));
    return Interval.of(least, rest.upper().minus(Rational.ONE)).plus(guess).outward(working);
  }

  public static Interval log(Interval x, int digits) {
    Interval top = log(x.upper(), digits);
    return x.isPoint() ? top : top.hull(log(x.lower(), digits));
  }

  private static Rational guessLog(Rational x) {
    long tens = x.magnitude() - 1;
    double mantissa = x.timesPowerOfTen(-tens).toDouble();
    return Rational.ofDouble(StrictMath.log(mantissa) + tens * StrictMath.log(10));
  }

  private static Rational expBound(Rational x, int digits, boolean above) {
    Rational decimal = x;
    if (!x.isDecimal()) {
      Interval around = x.enclose(digits + 6);
      decimal = above ? around.upper() : around.lower();
    }
    BigDecimal exponent = decimal.toBigDecimal(digits);
    return Rational.of(ExpSeries.bound(exponent, digits, above));
  }
}
