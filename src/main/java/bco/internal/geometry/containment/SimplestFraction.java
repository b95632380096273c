package bco.internal.geometry.containment;

import bco.internal.exact.Rational;
import bco.internal.exact.Vector;

/** Recovers the exact value that a close approximation stands for, by continued fractions. */
public final class SimplestFraction {
  private SimplestFraction() {}

  /** The fraction with the smallest denominator in [lower, upper], for 0 ≤ lower ≤ upper. */
  public static Rational between(Rational lower, Rational upper) {
    // The last two convergents, as (numerator, denominator). This ends as Euclid's algorithm does.
    Vector latest = Vector.unit(2, 0);
    Vector earlier = Vector.unit(2, 1);
    Rational low = lower;
    Rational high = upper;
    Rational whole = low.floor();
    while (whole.isBelow(low) && high.isBelow(whole.plus(Rational.ONE))) {
      Vector next = latest.times(whole).plus(earlier);
      earlier = latest;
      latest = next;
      Rational flipped = Rational.ONE.dividedBy(low.minus(whole));
      low = Rational.ONE.dividedBy(high.minus(whole));
      high = flipped;
      whole = low.floor();
    }
    Vector terms = latest.times(low.negate().floor().negate()).plus(earlier);
    return terms.get(0).dividedBy(terms.get(1)).reduced();
  }
}
