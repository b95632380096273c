package bco.internal.exact;

import java.math.BigDecimal;

/** Enclosures of roots, exponentials and logarithms, to about the given number of digits. */
/*@ pure @*/
public final class Elementary {
  /** Beyond this size an exponent is out of range. */
  private static final Rational EXP_LIMIT = Rational.of(10_000);

  /** An upper bound on exp(−10⁴), which is 1.1·10⁻⁴³⁴³. */
  private static final Rational EXP_FLOOR = Rational.ONE.timesPowerOfTen(-4342);

  private static final int DIGITS_OF_A_DOUBLE = 10;

  /*@ // trusted: Elementary's constants are as initialised, and exp(−10⁴) ≤ 10⁻⁴³⁴².
      private normal_behavior
        ensures EXP_LIMIT.value == 10000 && Reals.exp(-10000) <= EXP_FLOOR.value;
      static_initializer
  @*/

  private Elementary() {}

  /** 1/√x for x > 0. If a guess c has x·c² = 1 + e with |e| < ½, the root is within c·|e| of c. */
  /*@ public normal_behavior
        requires x.value > 0 && 0 < digits <= 100000002;
        ensures 0 < \result.lower.value && \result.lower.value * \result.lower.value * x.value <= 1;
        ensures 1 <= \result.upper.value * \result.upper.value * x.value;
      also public exceptional_behavior
        requires x.value <= 0;
        signals_only ArithmeticException;
  @*/
  public static Interval inverseSqrt(Rational x, int digits) {
    if (x.signum() <= 0) {
      throw new ArithmeticException("inverse root of a number that is not positive");
    }
    Rational guess = x.guessInverseRoot(digits + 1);
    Rational defect = x.times(guess.square()).minus(Rational.ONE).abs();
    Rational radius = defect.times(guess.abs()).enclose(2).upper();
    if (guess.isAtMost(radius.plus(radius))) {
      throw new InternalError("a guessed inverse root is far off");
    }
    /*@ assert ElementaryLemmas.inverseRootNear(x.value, guess.value, defect.value, radius.value); @*/
    return Interval.of(guess.minus(radius), guess.plus(radius));
  }

  /** A decimal c > 0 with |x·c² − 1| ≤ 10^(1−digits), so within that fraction of 1/√x. */
  /*@ public normal_behavior
        requires x.value > 0 && 0 < digits <= 100000000;
        ensures \result.value > 0;
        ensures Reals.abs(x.value * (\result.value * \result.value) - 1) <= Reals.tenTo(1 - digits);
  @*/
  public static Rational nearInverseSqrt(Rational x, int digits) {
    return confirmInverseRoot(x, x.guessInverseRoot(digits + 1), digits);
  }

  /*@ normal_behavior
        requires digits > 0;
        ensures \result == guess && guess.value > 0;
        ensures Reals.abs(x.value * (guess.value * guess.value) - 1) <= Reals.tenTo(1 - digits);
  @*/
  static Rational confirmInverseRoot(Rational x, Rational guess, int digits) {
    Rational defect = x.times(guess.square()).minus(Rational.ONE).abs();
    if (guess.signum() <= 0 || Rational.ONE.timesPowerOfTen(1 - digits).isBelow(defect)) {
      throw new InternalError("a guessed inverse root is off");
    }
    return guess;
  }

  /** √x for x ≥ 0; a point if the root is a decimal of at most this many digits. */
  /*@ public normal_behavior
        requires x.value >= 0 && 0 < digits <= 100000000;
        ensures \result.lower.value <= Reals.sqrt(x.value) <= \result.upper.value;
      also public exceptional_behavior
        requires x.value < 0 && 0 < digits <= 100000000;
        signals_only ArithmeticException;
  @*/
  public static Interval sqrt(Rational x, int digits) {
    /*@ assert ElementaryLemmas.rootIsUnique(x.value, 0); @*/
    if (x.signum() == 0) {
      return Interval.of(x);
    }
    Interval inverse = inverseSqrt(x, digits + 2);
    Interval root = inverse.times(x);
    Rational near = root.lower().round(digits).abs();
    /*@ assert ElementaryLemmas.rootFromInverse(x.value, inverse.lower.value, inverse.upper.value);
        assert ElementaryLemmas.rootIsUnique(x.value, near.value);
    @*/
    return near.square().compareTo(x) == 0 ? Interval.of(near) : root.outward(digits);
  }

  /** The roots of the interval's non-negative members. */
  /*@ public normal_behavior
        requires x.upper.value >= 0 && 0 < digits <= 100000000;
        ensures \result.lower.value <= Reals.sqrt(Reals.max(x.lower.value, 0));
        ensures Reals.sqrt(x.upper.value) <= \result.upper.value;
  @*/
  public static Interval sqrt(Interval x, int digits) {
    Interval top = sqrt(x.upper(), digits);
    return x.isPoint() ? top : top.hull(sqrt(x.lower().max(Rational.ZERO), digits));
  }

  /** exp(x) for x ≤ 10⁴. Below −10⁴ the enclosure reaches down to 0. */
  /*@ public normal_behavior
        requires x.upper.value <= 10000 && 0 < digits <= 100000000;
        ensures 0 <= \result.lower.value <= Reals.exp(x.lower.value) && Reals.exp(x.upper.value) <= \result.upper.value;
        ensures x.lower.value >= -10000 ==> \result.lower.value > 0;
      also public exceptional_behavior
        requires x.upper.value > 10000;
        signals_only ArithmeticException;
  @*/
  public static Interval exp(Interval x, int digits) {
    requireExponentInRange(x.upper());
    /*@ assert Reals.expIncreases(x.lower.value, x.upper.value);
          assert Reals.expIncreases(x.upper.value, -10000);
    @*/
    return Interval.of(
        expBelow(x.lower(), digits),
        x.upper().isBelow(EXP_LIMIT.negate()) ? EXP_FLOOR : expBound(x.upper(), digits, true));
  }

  /** The lower end of {@link #exp}'s enclosure, for half its cost. */
  /*@ public normal_behavior
        requires x.value <= 10000 && 0 < digits <= 100000000;
        ensures 0 <= \result.value <= Reals.exp(x.value);
        ensures x.value >= -10000 ==> \result.value > 0;
      also public exceptional_behavior
        requires x.value > 10000;
        signals_only ArithmeticException;
  @*/
  public static Rational expBelow(Rational x, int digits) {
    requireExponentInRange(x);
    /*@ assert Reals.expIncreases(x.value, x.value); @*/
    return x.isBelow(EXP_LIMIT.negate()) ? Rational.ZERO : expBound(x, digits, false);
  }

  /*@ public normal_behavior
        requires x.value <= 10000 && 0 < digits <= 100000000;
        ensures 0 <= \result.lower.value <= Reals.exp(x.value) <= \result.upper.value;
        ensures x.value >= -10000 ==> \result.lower.value > 0;
      also public exceptional_behavior
        requires x.value > 10000;
        signals_only ArithmeticException;
  @*/
  public static Interval exp(Rational x, int digits) {
    return exp(Interval.of(x), digits);
  }

  /**
   * log x, for x between 10⁻⁴⁰⁰⁰ and 10⁴⁰⁰⁰, to this many decimal places. For any guess c and y =
   * x·exp(−c), it lies between c + 1 − 1/y and c + y − 1.
   */
  /*@ public behavior
        requires 0 < digits <= 10000000;
        ensures x.value > 0 && \result.lower.value <= Reals.log(x.value) <= \result.upper.value;
        signals_only ArithmeticException;
  @*/
  public static Interval log(Rational x, int digits) {
    if (x.signum() <= 0) {
      throw new ArithmeticException("logarithm of a number that is not positive");
    }
    int working = digits + 8;
    Rational guess = guessLog(x);
    Interval rest = remainder(x, guess, working);
    // Each Newton step doubles the correct digits, and the final bounds double them once more.
    /*@ maintaining 0 < correct <= 20 + 2 * digits && rest.lower.value >= 0;
          maintaining rest.lower.value <= Reals.exp(-guess.value) * x.value <= rest.upper.value;
          decreases 2 * digits - correct;
    @*/
    for (int correct = 2 * DIGITS_OF_A_DOUBLE; correct < digits; correct *= 2) {
      guess = guess.plus(rest.lower().minus(Rational.ONE)).round(working);
      rest = remainder(x, guess, working);
    }
    Rational inverse = Rational.ONE.dividedBy(rest.lower());
    /*@ assert ElementaryLemmas.logNear(
            x.value, guess.value, rest.lower.value, rest.upper.value, inverse.value);
    @*/
    Rational least = Rational.ONE.minus(inverse);
    return Interval.of(least, rest.upper().minus(Rational.ONE)).plus(guess).outward(working);
  }

  /*@ public behavior
        requires 0 < digits <= 10000000;
        ensures x.lower.value > 0 && \result.lower.value <= Reals.log(x.lower.value);
        ensures Reals.log(x.upper.value) <= \result.upper.value;
        signals_only ArithmeticException;
  @*/
  public static Interval log(Interval x, int digits) {
    Interval top = log(x.upper(), digits);
    return x.isPoint() ? top : top.hull(log(x.lower(), digits));
  }

  /*@ private behavior
        requires x.value > 0 && 0 < digits <= 100000000;
        ensures 0 <= \result.lower.value <= Reals.exp(-guess.value) * x.value <= \result.upper.value;
        signals_only ArithmeticException;
  @*/
  private static Interval remainder(Rational x, Rational guess, int digits) {
    Interval factor = exp(guess.negate(), digits);
    /*@ assert Reals.productGrows(factor.lower.value, Reals.exp(-guess.value), x.value, x.value);
        assert Reals.productGrows(Reals.exp(-guess.value), factor.upper.value, x.value, x.value);
    @*/
    return factor.times(x);
  }

  /*@ private normal_behavior
        // trusted: Elementary.guessLog does not throw. Any guess gives a true enclosure.
        requires x.value > 0;
        skipesc
  @*/
  private static Rational guessLog(Rational x) {
    long tens = x.magnitude() - 1;
    double mantissa = x.timesPowerOfTen(-tens).toDouble();
    return Rational.ofDouble(StrictMath.log(mantissa) + tens * StrictMath.log(10));
  }

  /*@ private normal_behavior
        requires x.value <= 10000;
      also private exceptional_behavior
        requires x.value > 10000;
        signals_only ArithmeticException;
  @*/
  private static void requireExponentInRange(Rational x) {
    if (EXP_LIMIT.isBelow(x)) {
      throw new ArithmeticException("exponential of more than 10000");
    }
  }

  /*@ private normal_behavior
        requires 0 < digits <= 100000000;
        ensures above ==> Reals.exp(x.value) <= \result.value;
        ensures !above ==> 0 < \result.value <= Reals.exp(x.value);
  @*/
  private static Rational expBound(Rational x, int digits, boolean above) {
    Rational decimal = x;
    if (!x.isDecimal()) {
      Interval around = x.enclose(digits + 6);
      decimal = above ? around.upper() : around.lower();
    }
    /*@ assert Reals.expIncreases(x.value, decimal.value);
          assert Reals.expIncreases(decimal.value, x.value);
    @*/
    BigDecimal exponent = decimal.toBigDecimal(digits);
    return Rational.of(ExpSeries.bound(exponent, digits, above));
  }
}
