package bco.internal.conformance.audit;

import bco.internal.exact.Elementary;
import bco.internal.exact.Rational;
import bco.internal.exact.Verdict;
import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/**
 * A recomputed number with its running error bound: how far, in units of u, the same formula can
 * stray in the trace's arithmetic. Every tolerance of the audit comes from here.
 */
final class Real {
  /** The tolerance is this many times the bound, which leaves room for other formulas. */
  static final double SAFETY = 16;

  private final Arithmetic arithmetic;
  private final double near;

  /** The value itself for a decimal trace; for a binary one, {@code near} is. */
  private final @Nullable BigDecimal digits;

  private final double bound;

  Real(Arithmetic arithmetic, double near, @Nullable BigDecimal digits, double bound) {
    this.arithmetic = arithmetic;
    this.near = near;
    this.digits = digits;
    this.bound = bound;
  }

  Arithmetic arithmetic() {
    return arithmetic;
  }

  double near() {
    return near;
  }

  double size() {
    return Math.abs(near);
  }

  double bound() {
    return bound;
  }

  Real withBound(double given) {
    return new Real(arithmetic, near, digits, given);
  }

  /** After one more rounding. */
  Real rounded() {
    return withBound(bound + size());
  }

  Real plus(Real other) {
    double moved = bound + other.bound;
    return digits == null
        ? binary(near + other.near, moved)
        : arithmetic.decimal(digits.add(other.decimal(), context()), moved);
  }

  Real plus(double constant) {
    return plus(arithmetic.exact(constant));
  }

  Real minus(Real other) {
    return plus(other.negate());
  }

  Real negate() {
    return new Real(arithmetic, -near, digits == null ? null : digits.negate(), bound);
  }

  Real times(Real other) {
    double moved = (size() + bound * arithmetic.unit()) * other.bound + other.size() * bound;
    return digits == null
        ? binary(near * other.near, moved)
        : arithmetic.decimal(digits.multiply(other.decimal(), context()), moved);
  }

  Real times(double constant) {
    return times(arithmetic.exact(constant));
  }

  Real over(Real other) {
    double moved = (bound + size() / other.size() * other.bound) / other.size();
    return digits == null
        ? binary(near / other.near, moved)
        : arithmetic.decimal(digits.divide(other.decimal(), context()), moved);
  }

  Real inverse() {
    return arithmetic.exact(1).over(this);
  }

  /** The root, or 0 if this is not positive. */
  Real sqrt() {
    if (signum() <= 0) {
      return arithmetic.exact(0);
    }
    double moved = bound / (2 * Math.sqrt(near));
    return digits == null
        ? binary(Math.sqrt(near), moved)
        : arithmetic.decimal(digits.sqrt(context()), moved);
  }

  /** The exponential of a number that is at most 0, but for rounding. */
  Real exp() {
    double highest = Math.exp(Math.min(0, near + bound * arithmetic.unit()));
    double moved = highest * bound + arithmetic.underflow();
    if (digits == null) {
      return binary(StrictMath.exp(near), moved);
    }
    int places = context().getPrecision();
    Rational power = Elementary.exp(toRational(), places).lower();
    return arithmetic.decimal(power.toBigDecimal(places), moved);
  }

  /** The larger value. If rounding could pick either, it has the larger bound. */
  Real max(Real other) {
    Real difference = minus(other);
    Real larger = difference.signum() >= 0 ? this : other;
    return difference.isPositive() == Verdict.UNDECIDED
        ? larger.withBound(Math.max(bound, other.bound))
        : larger;
  }

  int signum() {
    return digits == null ? (int) Math.signum(near) : digits.signum();
  }

  /** |value|/u. */
  double inUnits() {
    return digits == null ? size() / arithmetic.unit() : arithmetic.inUnits(digits);
  }

  /** In units of u. */
  double tolerance() {
    return SAFETY * bound + arithmetic.underflow();
  }

  /** Undecided within the tolerance of 0. */
  Verdict isPositive() {
    if (inUnits() > tolerance()) {
      return signum() > 0 ? Verdict.YES : Verdict.NO;
    }
    return Verdict.UNDECIDED;
  }

  /** For a binary value, a short decimal that reads back as it. */
  Rational toRational() {
    return Rational.of(decimal());
  }

  private BigDecimal decimal() {
    return digits == null ? BigDecimal.valueOf(near) : digits;
  }

  private MathContext context() {
    return arithmetic.context();
  }

  private Real binary(double value, double moved) {
    return new Real(arithmetic, value, null, moved + Math.abs(value));
  }
}
