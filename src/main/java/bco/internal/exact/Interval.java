package bco.internal.exact;

/**
 * A closed interval with rational ends. Each operation returns the exact range of its results, so
 * ends grow until {@link #outward} rounds them.
 */
public final class Interval {
  /*@ public invariant lower.value <= upper.value; @*/
  private final /*@ spec_public @*/ Rational lower;
  private final /*@ spec_public @*/ Rational upper;

  /*@ ensures \result <==> lower.value <= x && x <= upper.value;
  @ public model pure boolean has(\real x);
  @*/

  private Interval(Rational lower, Rational upper) {
    this.lower = lower;
    this.upper = upper;
  }

  /*@ ensures \result.lower == point && \result.upper == point; @*/
  public static Interval of(Rational point) {
    return new Interval(point, point);
  }

  /*@ requires lower.value <= upper.value;
  @ ensures \result.lower == lower && \result.upper == upper;
  @*/
  public static Interval of(Rational lower, Rational upper) {
    if (upper.isBelow(lower)) {
      throw new IllegalArgumentException("the ends of an interval are the wrong way round");
    }
    return new Interval(lower, upper);
  }

  /*@ ensures \result == lower; @*/
  public Rational lower() {
    return lower;
  }

  /*@ ensures \result == upper; @*/
  public Rational upper() {
    return upper;
  }

  /*@ ensures 2 * \result.value == lower.value + upper.value; @*/
  public Rational midpoint() {
    return isPoint() ? lower : lower.plus(upper).times(Rational.HALF);
  }

  /*@ ensures \result.value == upper.value - lower.value; @*/
  public Rational width() {
    return upper.minus(lower);
  }

  /*@ ensures \result <==> lower.value == upper.value; @*/
  public boolean isPoint() {
    return upper.isAtMost(lower);
  }

  /*@ ensures \result <==> has(x.value); @*/
  public boolean contains(Rational x) {
    return lower.isAtMost(x) && x.isAtMost(upper);
  }

  /*@ ensures (\forall \real x, y; has(x) && other.has(y); \result.has(x + y)); @*/
  public Interval plus(Interval other) {
    return new Interval(lower.plus(other.lower), upper.plus(other.upper));
  }

  /*@ ensures (\forall \real x; has(x); \result.has(x + term.value)); @*/
  public Interval plus(Rational term) {
    return plus(of(term));
  }

  /*@ ensures (\forall \real x, y; has(x) && other.has(y); \result.has(x - y)); @*/
  public Interval minus(Interval other) {
    return plus(other.negate());
  }

  /*@ ensures (\forall \real x; has(x); \result.has(x - term.value)); @*/
  public Interval minus(Rational term) {
    return plus(term.negate());
  }

  /*@ ensures (\forall \real x; has(x); \result.has(-x)); @*/
  public Interval negate() {
    return new Interval(upper.negate(), lower.negate());
  }

  /*@ ensures (\forall \real x; has(x); \result.has(x * factor.value)); @*/
  public Interval times(Rational factor) {
    return factor.signum() >= 0
        ? new Interval(lower.times(factor), upper.times(factor))
        : new Interval(upper.times(factor), lower.times(factor));
  }

  /*@ ensures (\forall \real x, y; has(x) && other.has(y); \result.has(x * y)); @*/
  public Interval times(Interval other) {
    return times(other.lower).hull(times(other.upper));
  }

  /*@ requires divisor.value != 0;
  @ ensures (\forall \real x; has(x); \result.has(x / divisor.value));
  @*/
  public Interval dividedBy(Rational divisor) {
    return times(Rational.ONE.dividedBy(divisor));
  }

  /*@ requires !other.has(0);
  @ ensures (\forall \real x, y; has(x) && other.has(y); \result.has(x / y));
  @*/
  public Interval dividedBy(Interval other) {
    if (other.contains(Rational.ZERO)) {
      throw new ArithmeticException("division by an interval that contains zero");
    }
    return dividedBy(other.lower).hull(dividedBy(other.upper));
  }

  /*@ ensures (\forall \real x; has(x); \result.has(x < 0 ? -x : x)); @*/
  public Interval abs() {
    return new Interval(lower.max(upper.negate()).max(Rational.ZERO), upper.max(lower.negate()));
  }

  /*@ ensures (\forall \real x; has(x); \result.has(x * x)); @*/
  public Interval square() {
    Interval size = abs();
    return new Interval(size.lower.square(), size.upper.square());
  }

  /*@ ensures (\forall \real x, y; has(x) && other.has(y); \result.has(x < y ? y : x)); @*/
  public Interval max(Interval other) {
    return new Interval(lower.max(other.lower), upper.max(other.upper));
  }

  /*@ ensures (\forall \real x; has(x) || other.has(x); \result.has(x)); @*/
  public Interval hull(Interval other) {
    return new Interval(lower.min(other.lower), upper.max(other.upper));
  }

  /** A superset whose ends are decimals of at most this many significant digits. */
  /*@ requires digits > 0;
  @ ensures (\forall \real x; has(x); \result.has(x));
  @*/
  public Interval outward(int digits) {
    return isPoint()
        ? lower.enclose(digits)
        : new Interval(lower.enclose(digits).lower, upper.enclose(digits).upper);
  }

  @Override
  public String toString() {
    return "[" + lower + ", " + upper + "]";
  }
}
