package bco.internal.exact;

/**
 * A closed interval with binary64 ends, rounded outwards: for bounds that need millions of
 * operations but few digits. An end may be infinite, and an undefined result is the whole line.
 *
 * <p>It rests on IEEE 754 for + − × ÷ √, and on StrictMath's documented error of under one last
 * place for exp, expm1 and log. OpenJML takes a double for a real number, so these enclosures are
 * tested, not proved.
 */
/*@ pure @*/
public final class Range {
  public static final Range ZERO = new Range(0, 0);
  public static final Range ONE = new Range(1, 1);
  private static final Range ALL = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /*@ // trusted: Range's constants are not null; OpenJML does not prove initialisers.
      public normal_behavior ensures ZERO != null && ONE != null;
      also private normal_behavior ensures ALL != null;
      static_initializer
  @*/

  private final double lower;
  private final double upper;

  /*@ private normal_behavior ensures true; @*/
  private Range(double lower, double upper) {
    this.lower = lower;
    this.upper = upper;
  }

  /*@ public normal_behavior ensures true; @*/
  public static Range of(double point) {
    return of(point, point);
  }

  /** The whole line unless lower ≤ upper. */
  /*@ public normal_behavior ensures true; @*/
  public static Range of(double lower, double upper) {
    return lower <= upper ? new Range(lower, upper) : ALL;
  }

  /*@ public normal_behavior ensures true; @*/
  public static Range of(Rational x) {
    double near = x.toDouble();
    return x.signum() == 0 ? ZERO : widened(near, near);
  }

  /*@ public normal_behavior ensures true; @*/
  public static Range of(Interval x) {
    return of(x.lower()).hull(of(x.upper()));
  }

  /*@ public normal_behavior ensures true; @*/
  public double lower() {
    return lower;
  }

  /*@ public normal_behavior ensures true; @*/
  public double upper() {
    return upper;
  }

  /*@ public normal_behavior ensures true; @*/
  public double midpoint() {
    return lower / 2 + upper / 2;
  }

  /** The largest absolute value of a member. */
  /*@ public normal_behavior ensures true; @*/
  public double magnitude() {
    return Math.max(-lower, upper);
  }

  /*@ public normal_behavior ensures true; @*/
  public Range plus(Range other) {
    return widened(lower + other.lower, upper + other.upper);
  }

  /*@ public normal_behavior ensures true; @*/
  public Range minus(Range other) {
    return widened(lower - other.upper, upper - other.lower);
  }

  /*@ public normal_behavior ensures true; @*/
  public Range negate() {
    return new Range(-upper, -lower);
  }

  /*@ public normal_behavior ensures true; @*/
  public Range times(Range other) {
    return spanning(
        lower * other.lower, lower * other.upper, upper * other.lower, upper * other.upper);
  }

  /*@ public normal_behavior ensures true; @*/
  public Range times(double factor) {
    return times(of(factor));
  }

  /*@ public normal_behavior
        // trusted: Range.dividedBy does not throw. OpenJML forbids dividing a double by 0.
        ensures true;
        skipesc
  @*/
  public Range dividedBy(Range other) {
    if (other.lower <= 0 && other.upper >= 0) {
      return ALL;
    }
    return spanning(
        lower / other.lower, lower / other.upper, upper / other.lower, upper / other.upper);
  }

  /*@ public normal_behavior ensures true; @*/
  public Range abs() {
    return new Range(Math.max(0, Math.max(lower, -upper)), magnitude());
  }

  /*@ public normal_behavior ensures true; @*/
  public Range square() {
    Range size = abs();
    return widened(size.lower * size.lower, size.upper * size.upper).max(ZERO);
  }

  /** The roots of the non-negative members. */
  /*@ public normal_behavior ensures true; @*/
  public Range sqrt() {
    return widened(StrictMath.sqrt(Math.max(0, lower)), StrictMath.sqrt(upper)).max(ZERO);
  }

  /*@ public normal_behavior ensures true; @*/
  public Range exp() {
    return twiceWidened(StrictMath.exp(lower), StrictMath.exp(upper)).max(ZERO);
  }

  /** exp(x) − 1, without cancellation near 0. */
  /*@ public normal_behavior ensures true; @*/
  public Range expm1() {
    return twiceWidened(StrictMath.expm1(lower), StrictMath.expm1(upper));
  }

  /*@ public normal_behavior ensures true; @*/
  public Range log() {
    return twiceWidened(StrictMath.log(lower), StrictMath.log(upper));
  }

  /*@ public normal_behavior ensures true; @*/
  public Range max(Range other) {
    return new Range(Math.max(lower, other.lower), Math.max(upper, other.upper));
  }

  /*@ public normal_behavior ensures true; @*/
  public Range hull(Range other) {
    return new Range(Math.min(lower, other.lower), Math.max(upper, other.upper));
  }

  /*@ // trusted: Range.toString is only tested. No proof uses it.
        skipesc
  @*/
  @Override
  public String toString() {
    return "[" + lower + ", " + upper + "]";
  }

  /*@ private normal_behavior ensures true; @*/
  private static Range spanning(double a, double b, double c, double d) {
    return widened(
        Math.min(Math.min(a, b), Math.min(c, d)), Math.max(Math.max(a, b), Math.max(c, d)));
  }

  /*@ private normal_behavior ensures true; @*/
  private static Range widened(double lower, double upper) {
    return of(StrictMath.nextDown(lower), StrictMath.nextUp(upper));
  }

  /** Two steps, because a last place halves just below a power of two. */
  /*@ private normal_behavior ensures true; @*/
  private static Range twiceWidened(double lower, double upper) {
    return widened(StrictMath.nextDown(lower), StrictMath.nextUp(upper));
  }
}
