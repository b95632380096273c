package bco.internal.geometry;

import bco.internal.exact.Interval;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.exact.Verdict;

/** The set K of actions: convex and compact, with the origin in its interior. */
public interface Body extends ConvexSet {
  // π(x), in contracts.
  /*@ public normal_behavior
        ensures true;
      public model heap_free helper \real gaugeAt(Vector x);
  @*/

  /*@ // trusted: Body.gaugeLaw: a body is where its gauge is at most 1, and the gauge of 0 is 0.
      public normal_behavior
        ensures \result && (gaugeAt(x) >= 0 && (has(x) <==> gaugeAt(x) <= 1));
        ensures (\forall int i; 0 <= i < x.size; x.at(i) == 0) ==> gaugeAt(x) == 0;
      public model heap_free helper boolean gaugeLaw(Vector x);
  @*/

  /*@ public normal_behavior
        ensures \result == dim && \result >= 0;
        pure
  @*/
  int dimension();

  /** An enclosure of the Minkowski functional π(x) = inf{s > 0 : x ∈ sK}. */
  /*@ public behavior
        requires x.size == dim && 0 < digits <= 1000000;
        ensures \result.has(gaugeAt(x));
        pure
  @*/
  Interval gauge(Vector x, int digits);

  /** The body factor·K. */
  /*@ public normal_behavior
        // Each implementation says more.
        requires factor.value > 0;
        ensures \result.dim == dim;
        pure
  @*/
  Body scaled(Rational factor);

  /** Whether B(1) ⊂ K. */
  /*@ public behavior assignable \nothing; @*/
  Verdict containsUnitBall();

  /** Whether a convex quadratic is at most 0 on all of K. */
  /*@ public behavior
        requires convex.b.size == dim;
        assignable \nothing;
  @*/
  Verdict satisfies(Quadratic convex);

  /** To how many of the wanted digits a minimiser over this body can be found. */
  /*@ public normal_behavior
        ensures \result <= wanted;
        pure
  @*/
  default int attainableDigits(int wanted) {
    return wanted;
  }
}
