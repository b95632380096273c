package bco.internal.exact;

/**
 * A closed interval with rational ends. Each operation returns the exact range of its results, so
 * ends grow until {@link #outward} rounds them.
 */
/*@ pure @*/
public final class Interval {
  private final /*@ spec_public @*/ Rational lower;
  private final /*@ spec_public @*/ Rational upper;

  /*@ public invariant lower.value <= upper.value && has(lower.value); @*/

  /*@ public normal_behavior ensures \result <==> lower.value <= x <= upper.value;
      public model heap_free helper boolean has(\real x);
  @*/

  /*@ private normal_behavior
        requires lower.value <= upper.value;
        ensures this.lower == lower && this.upper == upper;
  @*/
  private Interval(Rational lower, Rational upper) {
    this.lower = lower;
    this.upper = upper;
  }

  /*@ public normal_behavior ensures \result.lower == point && \result.upper == point; @*/
  public static Interval of(Rational point) {
    return new Interval(point, point);
  }

  /*@ public normal_behavior
        requires lower.value <= upper.value;
        ensures \result.lower == lower && \result.upper == upper;
      also public exceptional_behavior
        requires lower.value > upper.value;
        signals_only IllegalArgumentException;
  @*/
  public static Interval of(Rational lower, Rational upper) {
    if (upper.isBelow(lower)) {
      throw new IllegalArgumentException("the ends of an interval are the wrong way round");
    }
    return new Interval(lower, upper);
  }

  /*@ public normal_behavior ensures \result == lower; @*/
  public Rational lower() {
    return lower;
  }

  /*@ public normal_behavior ensures \result == upper; @*/
  public Rational upper() {
    return upper;
  }

  /*@ public normal_behavior ensures 2 * \result.value == lower.value + upper.value; @*/
  public Rational midpoint() {
    return isPoint() ? lower : lower.plus(upper).times(Rational.HALF);
  }

  /*@ public normal_behavior ensures \result.value == upper.value - lower.value; @*/
  public Rational width() {
    return upper.minus(lower);
  }

  /*@ public normal_behavior ensures \result <==> lower.value == upper.value; @*/
  public boolean isPoint() {
    return upper.isAtMost(lower);
  }

  /*@ public normal_behavior ensures \result <==> has(x.value); @*/
  public boolean contains(Rational x) {
    return lower.isAtMost(x) && x.isAtMost(upper);
  }

  /*@ public normal_behavior
        ensures (\forall \real x, y; has(x) && other.has(y); \result.has(x + y));
        ensures \result.lower.value == lower.value + other.lower.value;
        ensures \result.upper.value == upper.value + other.upper.value;
  @*/
  public Interval plus(Interval other) {
    return new Interval(lower.plus(other.lower), upper.plus(other.upper));
  }

  /*@ public normal_behavior
        ensures (\forall \real x; has(x); \result.has(x + term.value));
        ensures \result.lower.value == lower.value + term.value;
        ensures \result.upper.value == upper.value + term.value;
  @*/
  public Interval plus(Rational term) {
    return plus(of(term));
  }

  /*@ public normal_behavior
        ensures (\forall \real x, y; has(x) && other.has(y); \result.has(x - y));
        ensures \result.lower.value == lower.value - other.upper.value;
        ensures \result.upper.value == upper.value - other.lower.value;
  @*/
  public Interval minus(Interval other) {
    return plus(other.negate());
  }

  /*@ public normal_behavior
        ensures (\forall \real x; has(x); \result.has(x - term.value));
        ensures \result.lower.value == lower.value - term.value;
        ensures \result.upper.value == upper.value - term.value;
  @*/
  public Interval minus(Rational term) {
    return plus(term.negate());
  }

  /*@ public normal_behavior
        ensures (\forall \real x; has(x); \result.has(-x));
        ensures \result.lower.value == -upper.value;
        ensures \result.upper.value == -lower.value;
  @*/
  public Interval negate() {
    return new Interval(upper.negate(), lower.negate());
  }

  /*@ public normal_behavior
        ensures (\forall \real x; has(x); \result.has(x * factor.value));
        ensures \result.lower.value == (factor.value >= 0 ? lower : upper).value * factor.value;
        ensures \result.upper.value == (factor.value >= 0 ? upper : lower).value * factor.value;
  @*/
  public Interval times(Rational factor) {
    return factor.signum() >= 0
        ? new Interval(lower.times(factor), upper.times(factor))
        : new Interval(upper.times(factor), lower.times(factor));
  }

  /*@ public normal_behavior
        ensures (\forall \real x, y; has(x) && other.has(y); \result.has(x * y));
        ensures lower.value >= 0 && other.lower.value >= 0 ==>
            \result.lower.value == lower.value * other.lower.value &&
            \result.upper.value == upper.value * other.upper.value;
  @*/
  public Interval times(Interval other) {
    return times(other.lower).hull(times(other.upper));
  }

  /*@ public normal_behavior
        requires divisor.value != 0;
        ensures (\forall \real x; has(x); \result.has(x / divisor.value));
        ensures \result.lower.value * divisor.value == (divisor.value > 0 ? lower : upper).value;
        ensures \result.upper.value * divisor.value == (divisor.value > 0 ? upper : lower).value;
  @*/
  public Interval dividedBy(Rational divisor) {
    return times(Rational.ONE.dividedBy(divisor));
  }

  /*@ public normal_behavior
        requires !other.has(0);
        ensures (\forall \real x, y; has(x) && other.has(y); \result.has(x / y));
      also public exceptional_behavior
        requires other.has(0);
        signals_only ArithmeticException;
  @*/
  public Interval dividedBy(Interval other) {
    if (other.contains(Rational.ZERO)) {
      throw new ArithmeticException("division by an interval that contains zero");
    }
    return dividedBy(other.lower).hull(dividedBy(other.upper));
  }

  /*@ public normal_behavior
        ensures (\forall \real x; has(x); \result.has(x < 0 ? -x : x));
        ensures \result.lower.value == (lower.value > 0 ? lower.value : upper.value < 0 ? -upper.value : 0);
        ensures \result.upper.value == (upper.value < -lower.value ? -lower.value : upper.value);
  @*/
  public Interval abs() {
    return new Interval(lower.max(upper.negate()).max(Rational.ZERO), upper.max(lower.negate()));
  }

  /*@ public normal_behavior
        ensures (\forall \real x; has(x); \result.has(x * x));
        ensures \result.lower.value >= 0;
  @*/
  public Interval square() {
    Interval size = abs();
    return new Interval(size.lower.square(), size.upper.square());
  }

  /*@ public normal_behavior
        ensures (\forall \real x, y; has(x) && other.has(y); \result.has(x < y ? y : x));
        ensures \result.lower.value == Reals.max(lower.value, other.lower.value);
        ensures \result.upper.value == Reals.max(upper.value, other.upper.value);
  @*/
  public Interval max(Interval other) {
    return new Interval(lower.max(other.lower), upper.max(other.upper));
  }

  /*@ public normal_behavior
        ensures (\forall \real x; has(x) || other.has(x); \result.has(x));
        ensures \result.lower.value == Reals.min(lower.value, other.lower.value);
        ensures \result.upper.value == Reals.max(upper.value, other.upper.value);
  @*/
  public Interval hull(Interval other) {
    return new Interval(lower.min(other.lower), upper.max(other.upper));
  }

  /** A superset whose ends are decimals of at most this many significant digits. */
  /*@ public normal_behavior
        requires digits > 0;
        ensures \result.lower.value <= lower.value && upper.value <= \result.upper.value;
        ensures (\forall \real x; has(x); \result.has(x));
  @*/
  public Interval outward(int digits) {
    return isPoint()
        ? lower.enclose(digits)
        : new Interval(lower.enclose(digits).lower, upper.enclose(digits).upper);
  }

  /*@ // trusted: Interval.toString is only tested. No proof uses it.
        skipesc
  @*/
  @Override
  public String toString() {
    return "[" + lower + ", " + upper + "]";
  }
}
