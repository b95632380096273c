package bco.internal.geometry;

import bco.internal.exact.Interval;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.exact.Verdict;

/** The set K of actions: convex and compact, with the origin in its interior. */
public interface Body extends ConvexSet {
  int dimension();

  /** An enclosure of the Minkowski functional π(x) = inf{s > 0 : x ∈ sK}. */
  /*@ requires x.size() == dimension() && digits > 1;
  @ ensures \result.upper().value >= 0;
  @*/
  Interval gauge(Vector x, int digits);

  /** The body factor·K. */
  /*@ requires factor.value > 0;
  @ ensures \result.dimension() == dimension();
  @*/
  Body scaled(Rational factor);

  /** Whether B(1) ⊂ K. */
  Verdict containsUnitBall();

  /** Whether a convex quadratic is at most 0 on all of K. */
  Verdict satisfies(Quadratic convex);

  /** To how many of the wanted digits a minimiser over this body can be found. */
  /*@ ensures \result <= wanted; @*/
  default int attainableDigits(int wanted) {
    return wanted;
  }
}
