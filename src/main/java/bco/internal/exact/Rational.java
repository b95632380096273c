package bco.internal.exact;

import java.math.BigDecimal;
import org.apfloat.Apfloat;
import org.jspecify.annotations.Nullable;

/**
 * An exact rational number: a quotient of two finite decimals. Nothing is rounded unless a method
 * takes a number of digits.
 *
 * <p>Decimals, whose denominator is 1, are the fast case. Quotients are not kept in lowest terms,
 * since that costs a gcd; only a sum over two different denominators is reduced.
 */
/*@ pure @*/
public final class Rational implements Comparable<Rational> {
  private static final Apfloat UNIT = Decimals.of(1);

  public static final Rational ZERO = of(0);
  public static final Rational ONE = new Rational(UNIT, UNIT);
  public static final Rational TWO = of(2);
  public static final Rational HALF = of(5).timesPowerOfTen(-1);

  /*@ // trusted: Rational's constants are as initialised; OpenJML does not prove initialisers.
      public normal_behavior
        ensures ZERO.value == 0 && ONE.value == 1 && TWO.value == 2 && 2 * HALF.value == 1;
        ensures ZERO.decimal && ONE.decimal && TWO.decimal && HALF.decimal;
        ensures \typeof(ZERO) == \type(Rational) && \typeof(ONE) == \type(Rational);
      also private normal_behavior
        ensures UNIT.exact() && UNIT.value() == 1;
      static_initializer
  @*/

  private final Apfloat numerator;
  private final Apfloat denominator;

  /*@ public final ghost \real value;
      public final ghost boolean decimal;
  @*/

  /*@ private invariant numerator.exact() && denominator.exact() && denominator.value() > 0;
      private invariant value == Fractions.over(numerator.value(), denominator.value());
      private invariant decimal <==> denominator == UNIT;
      private invariant decimal ==> value == numerator.value();
      private invariant value > 0 <==> numerator.value() > 0;
      private invariant value < 0 <==> numerator.value() < 0;
  @*/

  /*@ private normal_behavior
        requires numerator.exact() && denominator.exact() && denominator.value() > 0;
        ensures value == Fractions.over(numerator.value(), denominator.value());
        ensures denominator == UNIT ==> decimal && value == numerator.value();
  @*/
  private Rational(Apfloat numerator, Apfloat denominator) {
    this.numerator = numerator;
    this.denominator = numerator.signum() == 0 ? UNIT : denominator;
    /*@ assert Fractions.basics(numerator.value(), denominator.value());
        set value = Fractions.over(numerator.value(), denominator.value());
        set decimal = this.denominator == UNIT;
    @*/
  }

  /*@ public normal_behavior ensures \result.value == integer && \result.decimal; @*/
  public static Rational of(long integer) {
    return new Rational(Decimals.of(integer), UNIT);
  }

  /*@ public normal_behavior
        requires denominator != 0;
        ensures \result.value * denominator == numerator;
  @*/
  public static Rational of(long numerator, long denominator) {
    return of(numerator).dividedBy(of(denominator)).reduced();
  }

  /*@ public normal_behavior ensures \result.value == decimal.value() && \result.decimal; @*/
  public static Rational of(BigDecimal decimal) {
    return new Rational(new Apfloat(decimal, Apfloat.INFINITE), UNIT);
  }

  /** The exact value of a finite binary64 number. */
  /*@ public behavior
        ensures \result.value == binary && \result.decimal;
        signals_only NumberFormatException;
  @*/
  public static Rational ofDouble(double binary) {
    return of(new BigDecimal(binary));
  }

  /** Reads what {@link #toString} writes: a decimal, or two decimals around a slash. */
  /*@ public behavior signals_only NumberFormatException, ArithmeticException; @*/
  public static Rational parse(String text) {
    int slash = text.indexOf('/');
    if (slash < 0) {
      return of(new BigDecimal(text));
    }
    Rational top = of(new BigDecimal(text.substring(0, slash)));
    return top.dividedBy(of(new BigDecimal(text.substring(slash + 1)))).reduced();
  }

  /*@ public normal_behavior
        ensures \result.value == value + other.value;
        ensures decimal && other.decimal ==> \result.decimal;
  @*/
  public Rational plus(Rational other) {
    if (sharesDenominator(other)) {
      /*@ assert Fractions.sharedSum(numerator.value(), other.numerator.value(),
            denominator.value());
      @*/
      return new Rational(numerator.add(other.numerator), denominator);
    }
    /*@ assert Fractions.sum(numerator.value(), denominator.value(),
          other.numerator.value(), other.denominator.value());
    @*/
    Rational sum =
        new Rational(
            product(numerator, other.denominator).add(product(other.numerator, denominator)),
            product(denominator, other.denominator));
    return isDecimal() || other.isDecimal() ? sum : sum.reduced();
  }

  /*@ public normal_behavior
        ensures \result.value == value - other.value;
        ensures decimal && other.decimal ==> \result.decimal;
  @*/
  public Rational minus(Rational other) {
    return plus(other.negate());
  }

  /*@ public normal_behavior
        ensures \result.value == value * other.value;
        ensures decimal && other.decimal ==> \result.decimal;
  @*/
  public Rational times(Rational other) {
    /*@ assert Fractions.product(numerator.value(), denominator.value(),
          other.numerator.value(), other.denominator.value());
    @*/
    return new Rational(
        product(numerator, other.numerator), product(denominator, other.denominator));
  }

  /*@ public normal_behavior ensures \result.value == value * factor; @*/
  public Rational times(long factor) {
    return times(of(factor));
  }

  /*@ public normal_behavior
        requires other.value != 0;
        ensures \result.value * other.value == value;
      also public exceptional_behavior
        requires other.value == 0;
        signals_only ArithmeticException;
  @*/
  public Rational dividedBy(Rational other) {
    if (other.signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    /*@ assert Fractions.quotient(numerator.value(), denominator.value(),
          other.numerator.value(), other.denominator.value());
    @*/
    Apfloat top = product(numerator, other.denominator);
    Apfloat bottom = product(denominator, other.numerator);
    return other.signum() > 0
        ? new Rational(top, bottom)
        : new Rational(top.negate(), bottom.negate());
  }

  /*@ public normal_behavior
        requires divisor != 0;
        ensures \result.value * divisor == value;
  @*/
  public Rational dividedBy(long divisor) {
    return times(of(1, divisor));
  }

  /*@ public normal_behavior ensures \result.value == -value && (decimal ==> \result.decimal); @*/
  public Rational negate() {
    /*@ assert Fractions.basics(numerator.value(), denominator.value()); @*/
    return new Rational(numerator.negate(), denominator);
  }

  /*@ public normal_behavior ensures \result.value == (value < 0 ? -value : value); @*/
  public Rational abs() {
    return signum() < 0 ? negate() : this;
  }

  /*@ public normal_behavior ensures \result.value == value * value && \result.value >= 0; @*/
  public Rational square() {
    return times(this);
  }

  /*@ public normal_behavior
        requires exponent >= 0;
        ensures \result.value == Reals.power(value, exponent);
        ensures value > 0 ==> \result.value > 0;
  @*/
  public Rational pow(int exponent) {
    if (exponent < 0) {
      throw new IllegalArgumentException("negative exponent");
    }
    Rational power = ONE;
    /*@ maintaining 0 <= i <= exponent && power.value == Reals.power(value, i);
          maintaining value > 0 ==> power.value > 0;
          decreases exponent - i;
    @*/
    for (int i = 0; i < exponent; i++) {
      power = power.times(this);
    }
    return power;
  }

  /*@ public normal_behavior
        ensures \result.value == value * Reals.tenTo(exponent);
        ensures decimal ==> \result.decimal;
  @*/
  public Rational timesPowerOfTen(long exponent) {
    /*@ assert Fractions.basics(Reals.tenTo(exponent), 1)
          && Fractions.product(numerator.value(), denominator.value(), Reals.tenTo(exponent), 1);
    @*/
    return new Rational(Decimals.scaled(numerator, exponent), denominator);
  }

  /*@ public normal_behavior ensures \result == (value < 0 ? -1 : value > 0 ? 1 : 0); @*/
  public int signum() {
    return numerator.signum();
  }

  /*@ also public normal_behavior
        ensures (\result < 0 <==> value < other.value) && (\result > 0 <==> value > other.value);
  @*/
  @Override
  public int compareTo(Rational other) {
    /*@ assert Fractions.order(numerator.value(), denominator.value(),
          other.numerator.value(), other.denominator.value());
    @*/
    return product(numerator, other.denominator).compareTo(product(other.numerator, denominator));
  }

  /*@ public normal_behavior ensures \result <==> value <= other.value; @*/
  public boolean isAtMost(Rational other) {
    return compareTo(other) <= 0;
  }

  /*@ public normal_behavior ensures \result <==> value < other.value; @*/
  public boolean isBelow(Rational other) {
    return compareTo(other) < 0;
  }

  /*@ public normal_behavior ensures \result == (value <= other.value ? this : other); @*/
  public Rational min(Rational other) {
    return isAtMost(other) ? this : other;
  }

  /*@ public normal_behavior ensures \result == (value <= other.value ? other : this); @*/
  public Rational max(Rational other) {
    return isAtMost(other) ? other : this;
  }

  /** A decimal of at most this many significant digits, within one last place. */
  /*@ public normal_behavior
        // partial: the rounding of a quotient is only tested. Use enclose for a bound.
        requires digits > 0;
        ensures \result.decimal;
        ensures decimal ==>
            2 * Reals.abs(\result.value - value) <= Reals.abs(value) * Reals.tenTo(1 - digits);
  @*/
  public Rational round(int digits) {
    if (isDecimal()) {
      return new Rational(Decimals.nearest(numerator, digits), UNIT);
    }
    return new Rational(Approximations.quotient(numerator, denominator, digits), UNIT);
  }

  /** Decimals of at most this many digits on either side; a point if this is such a decimal. */
  /*@ public normal_behavior
        requires digits > 0;
        ensures \result.lower.value <= value <= \result.upper.value;
        ensures \result.lower.decimal && \result.upper.decimal;
  @*/
  public Interval enclose(int digits) {
    Rational near = round(digits);
    int side = compareTo(near);
    if (side == 0) {
      return Interval.of(near);
    }
    // The quotient is only a candidate, so the far end is confirmed as well.
    Rational step = new Rational(Decimals.scaled(UNIT, near.magnitude() - digits), UNIT);
    Interval around =
        side > 0 ? Interval.of(near, near.plus(step)) : Interval.of(near.minus(step), near);
    if (!around.contains(this)) {
      throw new InternalError("a rounded quotient is off by more than one place");
    }
    return around;
  }

  /** The largest integer that is not above this. */
  /*@ public normal_behavior
        // partial: it does not say that the result is an integer.
        ensures \result.value <= value < \result.value + 1 && \result.decimal;
  @*/
  public Rational floor() {
    BigDecimal floor = LowestTerms.floor(Decimals.toBig(numerator), Decimals.toBig(denominator));
    /*@ assert Fractions.floor(numerator.value(), denominator.value(), floor.value()); @*/
    return of(floor);
  }

  /**
   * The m with 10^(m−1) ≤ |this| < 10^m for a decimal, or up to one less for a quotient; 0 at 0.
   */
  /*@ public normal_behavior
        // partial: it says nothing of a quotient.
        ensures -2305843009213693952L < \result < 2305843009213693952L && (value == 0 ==> \result == 0);
        ensures decimal && value != 0 ==>
            Reals.tenTo(\result - 1) <= Reals.abs(value) < Reals.tenTo(\result);
  @*/
  public long magnitude() {
    return signum() == 0 ? 0 : numerator.scale() - (isDecimal() ? 0 : denominator.scale());
  }

  /** The same number as a decimal if it is one, and otherwise as coprime integers. */
  /*@ public normal_behavior ensures \result.value == value; @*/
  public Rational reduced() {
    if (isDecimal()) {
      return this;
    }
    BigDecimal[] terms = LowestTerms.of(Decimals.toBig(numerator), Decimals.toBig(denominator));
    Apfloat top = new Apfloat(terms[0], Apfloat.INFINITE);
    Apfloat bottom = new Apfloat(terms[1], Apfloat.INFINITE);
    if (bottom.signum() != 1
        || top.multiply(denominator).compareTo(numerator.multiply(bottom)) != 0) {
      throw new InternalError("cancelling changed the value");
    }
    /*@ assert Fractions.order(top.value(), bottom.value(), numerator.value(), denominator.value());
    @*/
    return new Rational(top, bottom.compareTo(UNIT) == 0 ? UNIT : bottom);
  }

  /** Whether this is held as a decimal; after {@link #reduced}, whether it is one. */
  /*@ public normal_behavior ensures \result <==> decimal; @*/
  @SuppressWarnings("ReferenceEquality")
  public boolean isDecimal() {
    return denominator == UNIT;
  }

  /** The exact value if this is held as a decimal, and otherwise the value to this many digits. */
  /*@ public normal_behavior
        // partial: it says nothing of a quotient.
        requires digits > 0;
        ensures decimal ==> \result.value() == value;
  @*/
  public BigDecimal toBigDecimal(int digits) {
    return Decimals.toBig(isDecimal() ? numerator : round(digits).numerator);
  }

  /** A binary64 number less than one last place away, or an infinity. */
  /*@ public normal_behavior
        // trusted: Rational.toDouble does not throw. No proof reads the result.
        skipesc
  @*/
  public double toDouble() {
    return Double.parseDouble(round(20).numerator.toString());
  }

  /*@ // trusted: Rational.equals compares values. OpenJML has no invariant for an Object.
      also public normal_behavior
        ensures \result <==> other instanceof Rational && ((Rational) other).value == value;
        skipesc
  @*/
  @Override
  public boolean equals(/*@ nullable @*/ @Nullable Object other) {
    return other instanceof Rational && compareTo((Rational) other) == 0;
  }

  /*@ // trusted: Rational.hashCode is only tested. No proof uses it.
        skipesc
  @*/
  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  /** The exact value: a decimal if it is one, and otherwise a fraction in lowest terms. */
  /*@ // trusted: Rational.toString is only tested. No proof uses it.
        skipesc
  @*/
  @Override
  public String toString() {
    Rational lowest = reduced();
    return lowest.isDecimal()
        ? Decimals.text(lowest.numerator)
        : lowest.numerator.toString(true) + "/" + lowest.denominator.toString(true);
  }

  /** An unconfirmed guess at 1/√this, for a positive number. */
  /*@ normal_behavior requires value > 0 && 0 < digits <= 2000000000; @*/
  Rational guessInverseRoot(int digits) {
    Apfloat radicand = isDecimal() ? numerator : enclose(digits + 5).upper().numerator;
    return new Rational(Approximations.inverseRoot(radicand, digits), UNIT);
  }

  /*@ private normal_behavior
        ensures \result <==> denominator.value() == other.denominator.value();
  @*/
  @SuppressWarnings("ReferenceEquality")
  private boolean sharesDenominator(Rational other) {
    return denominator == other.denominator || denominator.compareTo(other.denominator) == 0;
  }

  /*@ private normal_behavior
        requires left.exact() && right.exact();
        ensures \result.exact() && \result.value() == left.value() * right.value();
        ensures right == UNIT ==> \result == left;
  @*/
  @SuppressWarnings("ReferenceEquality")
  private static Apfloat product(Apfloat left, Apfloat right) {
    if (right == UNIT) {
      return left;
    }
    return left == UNIT ? right : left.multiply(right);
  }
}
