package bco.internal.conformance.number;

import bco.internal.exact.Elementary;
import bco.internal.exact.Rational;
import bco.internal.exact.Verdict;
import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/**
 * A recomputed number with its running error bound: how far, in units of u, the same formula can
 * stray in the program's arithmetic. Every tolerance of the judge comes from here.
 */
public final class Real {
  /** The tolerance is this many times the bound, which leaves room for other formulas. */
  public static final double SAFETY = 16;

  private final Arithmetic arithmetic;
  private final double near;

  /** The value itself in a decimal arithmetic; in a binary one, {@code near} is. */
  private final @Nullable BigDecimal digits;

  private final double bound;

  Real(Arithmetic arithmetic, double near, @Nullable BigDecimal digits, double bound) {
    this.arithmetic = arithmetic;
    this.near = near;
    this.digits = digits;
    this.bound = bound;
  }

  public Arithmetic arithmetic() {
    return arithmetic;
  }

  public double near() {
    return near;
  }

  public double size() {
    return Math.abs(near);
  }

  public double bound() {
    return bound;
  }

  public Real withBound(double given) {
    return new Real(arithmetic, near, digits, given);
  }

  /** After one more rounding. */
  Real rounded() {
    return withBound(bound + size());
  }

  public Real plus(Real other) {
    double moved = bound + other.bound;
    return digits == null
        ? binary(near + other.near, moved)
        : arithmetic.decimal(digits.add(other.decimal(), context()), moved);
  }

  public Real plus(double constant) {
    return plus(arithmetic.exact(constant));
  }

  public Real minus(Real other) {
    return plus(other.negate());
  }

  public Real negate() {
    return new Real(arithmetic, -near, digits == null ? null : digits.negate(), bound);
  }

  public Real times(Real other) {
    double moved = productBound(near, bound, other.near, other.bound, arithmetic.unit());
    return digits == null
        ? binary(near * other.near, moved)
        : arithmetic.decimal(digits.multiply(other.decimal(), context()), moved);
  }

  /** How far the errors of two factors move their product. */
  static double productBound(double a, double boundOfA, double b, double boundOfB, double unit) {
    return (Math.abs(a) + boundOfA * unit) * boundOfB + Math.abs(b) * boundOfA;
  }

  public Real times(double constant) {
    return times(arithmetic.exact(constant));
  }

  public Real over(Real other) {
    double moved = (bound + size() / other.size() * other.bound) / other.size();
    return digits == null
        ? binary(near / other.near, moved)
        : arithmetic.decimal(digits.divide(other.decimal(), context()), moved);
  }

  public Real inverse() {
    return arithmetic.exact(1).over(this);
  }

  /** The root, or 0 if this is not positive. */
  public Real sqrt() {
    if (signum() <= 0) {
      return arithmetic.exact(0);
    }
    double moved = bound / (2 * Math.sqrt(near));
    return digits == null
        ? binary(Math.sqrt(near), moved)
        : arithmetic.decimal(digits.sqrt(context()), moved);
  }

  /** The exponential. An exponent that is at most 0 is taken to stay so in any arithmetic. */
  public Real exp() {
    double top = near + bound * arithmetic.unit();
    double highest = Math.exp(near <= 0 ? Math.min(0, top) : top);
    double moved = highest * bound + arithmetic.underflow();
    if (digits == null) {
      return binary(StrictMath.exp(near), moved);
    }
    int places = context().getPrecision();
    Rational power = Elementary.exp(toRational(), places).lower();
    return arithmetic.decimal(power.toBigDecimal(places), moved);
  }

  /** The logarithm of a positive number. */
  public Real log() {
    if (digits == null) {
      return binary(StrictMath.log(near), bound / near);
    }
    int places = context().getPrecision();
    Rational logarithm = Elementary.log(toRational(), places).lower();
    return arithmetic.decimal(logarithm.toBigDecimal(places), bound / near);
  }

  public Real abs() {
    return signum() < 0 ? negate() : this;
  }

  /** The larger value. If rounding could pick either, it has the larger bound. */
  public Real max(Real other) {
    Real difference = minus(other);
    Real larger = difference.signum() >= 0 ? this : other;
    return difference.isPositive() == Verdict.UNDECIDED
        ? larger.withBound(Math.max(bound, other.bound))
        : larger;
  }

  public int signum() {
    return digits == null ? (int) Math.signum(near) : digits.signum();
  }

  /** |value|/u. */
  public double inUnits() {
    return digits == null ? size() / arithmetic.unit() : arithmetic.inUnits(digits);
  }

  /** In units of u. */
  public double tolerance() {
    return SAFETY * bound + arithmetic.underflow();
  }

  /** Undecided within the tolerance of 0. */
  public Verdict isPositive() {
    if (inUnits() > tolerance()) {
      return signum() > 0 ? Verdict.YES : Verdict.NO;
    }
    return Verdict.UNDECIDED;
  }

  /** For a binary value, a short decimal that reads back as it. */
  public Rational toRational() {
    return Rational.of(decimal());
  }

  /** Whether the values are equal, whatever the bounds. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Real real
        && Double.compare(near, real.near) == 0
        && (digits == null || digits.compareTo(real.decimal()) == 0);
  }

  @Override
  public int hashCode() {
    return Double.hashCode(near);
  }

  BigDecimal decimal() {
    return digits == null ? BigDecimal.valueOf(near) : digits;
  }

  private MathContext context() {
    return arithmetic.context();
  }

  private Real binary(double value, double moved) {
    return new Real(arithmetic, value, null, moved + Math.abs(value));
  }
}
