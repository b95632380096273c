package bco.internal.exact;

import java.math.BigDecimal;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.jspecify.annotations.Nullable;

/**
 * An exact rational number: a quotient of two finite decimals. Nothing is rounded unless a method
 * takes a number of digits.
 *
 * <p>Decimals, whose denominator is 1, are the fast case. Quotients are not kept in lowest terms,
 * since that costs a gcd; only a sum over two different denominators is reduced.
 */
public final class Rational implements Comparable<Rational> {
  private static final Apfloat UNIT = Decimals.of(1);

  public static final Rational ZERO = of(0);
  public static final Rational ONE = new Rational(UNIT, UNIT);
  public static final Rational TWO = of(2);
  public static final Rational HALF = of(5).timesPowerOfTen(-1);

  /*@ public model \real value;
  @ private represents value = numerator.value / denominator.value;
  @ private invariant denominator.value > 0;
  @*/
  private final Apfloat numerator;
  private final Apfloat denominator;

  /*@ requires denominator.value > 0;
  @ ensures value * denominator.value == numerator.value;
  @*/
  private Rational(Apfloat numerator, Apfloat denominator) {
    this.numerator = numerator;
    this.denominator = numerator.signum() == 0 ? UNIT : denominator;
  }

  /*@ ensures \result.value == integer; @*/
  public static Rational of(long integer) {
    return new Rational(Decimals.of(integer), UNIT);
  }

  /*@ requires denominator != 0;
  @ ensures \result.value * denominator == numerator;
  @*/
  public static Rational of(long numerator, long denominator) {
    return of(numerator).dividedBy(of(denominator)).reduced();
  }

  public static Rational of(BigDecimal decimal) {
    return new Rational(new Apfloat(decimal, Apfloat.INFINITE), UNIT);
  }

  /** The exact value of a finite binary64 number. */
  public static Rational ofDouble(double binary) {
    return of(new BigDecimal(binary));
  }

  /** Reads what {@link #toString} writes: a decimal, or two decimals around a slash. */
  public static Rational parse(String text) {
    int slash = text.indexOf('/');
    if (slash < 0) {
      return of(new BigDecimal(text));
    }
    Rational top = of(new BigDecimal(text.substring(0, slash)));
    return top.dividedBy(of(new BigDecimal(text.substring(slash + 1)))).reduced();
  }

  /*@ ensures \result.value == value + other.value; @*/
  public Rational plus(Rational other) {
    if (sharesDenominator(other)) {
      return new Rational(numerator.add(other.numerator), denominator);
    }
    Rational sum =
        new Rational(
            product(numerator, other.denominator).add(product(other.numerator, denominator)),
            product(denominator, other.denominator));
    return isDecimal() || other.isDecimal() ? sum : sum.reduced();
  }

  /*@ ensures \result.value == value - other.value; @*/
  public Rational minus(Rational other) {
    return plus(other.negate());
  }

  /*@ ensures \result.value == value * other.value; @*/
  public Rational times(Rational other) {
    return new Rational(
        product(numerator, other.numerator), product(denominator, other.denominator));
  }

  /*@ ensures \result.value == value * factor; @*/
  public Rational times(long factor) {
    return times(of(factor));
  }

  /*@ requires other.value != 0;
  @ ensures \result.value * other.value == value;
  @*/
  public Rational dividedBy(Rational other) {
    if (other.signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    Apfloat top = product(numerator, other.denominator);
    Apfloat bottom = product(denominator, other.numerator);
    return other.signum() > 0
        ? new Rational(top, bottom)
        : new Rational(top.negate(), bottom.negate());
  }

  /*@ requires divisor != 0;
  @ ensures \result.value * divisor == value;
  @*/
  public Rational dividedBy(long divisor) {
    return times(of(1, divisor));
  }

  /*@ ensures \result.value == -value; @*/
  public Rational negate() {
    return new Rational(numerator.negate(), denominator);
  }

  /*@ ensures \result.value == (value < 0 ? -value : value); @*/
  public Rational abs() {
    return signum() < 0 ? negate() : this;
  }

  /*@ ensures \result.value == value * value; @*/
  public Rational square() {
    return times(this);
  }

  /*@ requires exponent >= 0; @*/
  public Rational pow(int exponent) {
    if (exponent < 0) {
      throw new IllegalArgumentException("negative exponent");
    }
    Rational power = ONE;
    for (int i = 0; i < exponent; i++) {
      power = power.times(this);
    }
    return power;
  }

  public Rational timesPowerOfTen(long exponent) {
    return new Rational(ApfloatMath.scale(numerator, exponent), denominator);
  }

  /*@ ensures \result == (value < 0 ? -1 : value > 0 ? 1 : 0); @*/
  public int signum() {
    return numerator.signum();
  }

  /*@ also ensures (\result < 0 <==> value < other.value) && (\result > 0 <==> value > other.value); @*/
  @Override
  public int compareTo(Rational other) {
    return product(numerator, other.denominator).compareTo(product(other.numerator, denominator));
  }

  /*@ ensures \result <==> value <= other.value; @*/
  public boolean isAtMost(Rational other) {
    return compareTo(other) <= 0;
  }

  /*@ ensures \result <==> value < other.value; @*/
  public boolean isBelow(Rational other) {
    return compareTo(other) < 0;
  }

  /*@ ensures \result.value == (value <= other.value ? value : other.value); @*/
  public Rational min(Rational other) {
    return isAtMost(other) ? this : other;
  }

  /*@ ensures \result.value == (value <= other.value ? other.value : value); @*/
  public Rational max(Rational other) {
    return isAtMost(other) ? other : this;
  }

  /** A decimal of at most this many significant digits, within one last place. */
  /*@ requires digits > 0; @*/
  public Rational round(int digits) {
    if (isDecimal()) {
      return new Rational(Decimals.nearest(numerator, digits), UNIT);
    }
    return new Rational(Decimals.quotient(numerator, denominator, digits), UNIT);
  }

  /** Decimals of at most this many digits on either side; a point if this is such a decimal. */
  /*@ requires digits > 0;
  @ ensures \result.has(value);
  @*/
  public Interval enclose(int digits) {
    Rational near = round(digits);
    int side = compareTo(near);
    if (side == 0) {
      return Interval.of(near);
    }
    // The quotient is only a candidate, so the far end is confirmed as well.
    Rational step = ONE.timesPowerOfTen(near.magnitude() - digits);
    Interval around =
        side > 0 ? Interval.of(near, near.plus(step)) : Interval.of(near.minus(step), near);
    if (!around.contains(this)) {
      throw new ArithmeticException("Apfloat's quotient is off by more than one place");
    }
    return around;
  }

  /** The largest integer that is not above this. */
  /*@ ensures \result.value <= value && value < \result.value + 1; @*/
  public Rational floor() {
    return of(LowestTerms.floor(Decimals.toBig(numerator), Decimals.toBig(denominator)));
  }

  /**
   * The m with 10^(m−1) ≤ |this| < 10^m for a decimal, or up to one less for a quotient; 0 at 0.
   */
  public long magnitude() {
    return signum() == 0 ? 0 : numerator.scale() - (isDecimal() ? 0 : denominator.scale());
  }

  /** The same number as a decimal if it is one, and otherwise as coprime integers. */
  /*@ ensures \result.value == value; @*/
  public Rational reduced() {
    if (isDecimal()) {
      return this;
    }
    BigDecimal[] terms = LowestTerms.of(Decimals.toBig(numerator), Decimals.toBig(denominator));
    return terms[1].compareTo(BigDecimal.ONE) == 0
        ? of(terms[0])
        : new Rational(of(terms[0]).numerator, of(terms[1]).numerator);
  }

  /** Whether this is held as a decimal; after {@link #reduced}, whether it is one. */
  @SuppressWarnings("ReferenceEquality")
  public boolean isDecimal() {
    return denominator == UNIT;
  }

  /** The exact value if this is held as a decimal, and otherwise the value to this many digits. */
  public BigDecimal toBigDecimal(int digits) {
    return Decimals.toBig(isDecimal() ? numerator : round(digits).numerator);
  }

  /** A binary64 number less than one last place away, or an infinity. */
  public double toDouble() {
    return Double.parseDouble(round(20).numerator.toString());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rational && compareTo((Rational) other) == 0;
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  /** The exact value: a decimal if it is one, and otherwise a fraction in lowest terms. */
  @Override
  public String toString() {
    Rational lowest = reduced();
    return lowest.isDecimal()
        ? Decimals.text(lowest.numerator)
        : lowest.numerator.toString(true) + "/" + lowest.denominator.toString(true);
  }

  /** An unconfirmed guess at 1/√this, for a positive number. */
  Rational guessInverseRoot(int digits) {
    Apfloat radicand = isDecimal() ? numerator : round(digits + 5).numerator;
    return new Rational(Decimals.inverseRoot(radicand, digits), UNIT);
  }

  @SuppressWarnings("ReferenceEquality")
  private boolean sharesDenominator(Rational other) {
    return denominator == other.denominator || denominator.compareTo(other.denominator) == 0;
  }

  /*@ ensures \result.value == left.value * right.value; @*/
  @SuppressWarnings("ReferenceEquality")
  private static Apfloat product(Apfloat left, Apfloat right) {
    if (right == UNIT) {
      return left;
    }
    return left == UNIT ? right : left.multiply(right);
  }
}
