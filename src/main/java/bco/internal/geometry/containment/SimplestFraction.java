package bco.internal.geometry.containment;

import bco.internal.exact.Rational;

/** Recovers the exact value that a close approximation stands for, by continued fractions. */
public final class SimplestFraction {
  private SimplestFraction() {}

  /** The fraction with the smallest denominator in [lower, upper], for 0 ≤ lower ≤ upper. */
  public static Rational between(Rational lower, Rational upper) {
    Rational whole = lower.floor();
    if (whole.equals(lower)) {
      return whole;
    }
    Rational next = whole.plus(Rational.ONE);
    if (next.isAtMost(upper)) {
      return next;
    }
    Rational tail =
        between(
            Rational.ONE.dividedBy(upper.minus(whole)), Rational.ONE.dividedBy(lower.minus(whole)));
    return whole.plus(Rational.ONE.dividedBy(tail));
  }
}
