package bco.internal.geometry;

import bco.internal.exact.Quadratic;
import bco.internal.exact.Vector;
import org.jspecify.annotations.Nullable;

/** A closed convex set, known through the constraints that separate points from it. */
public interface ConvexSet {
  /*@ public instance ghost int dim; @*/

  // Whether x is in the set as it was made. A set may shrink later.
  /*@ public normal_behavior
        ensures true;
      public model heap_free helper boolean has(Vector x);
  @*/

  /**
   * Null exactly if x is in the set. Otherwise a convex quadratic that is at most 0 on the whole
   * set and positive at x.
   */
  /*@ public normal_behavior
        requires x.size == dim;
        assignable \nothing;
        ensures \result == null ==> has(x);
        ensures \result != null ==> \result.b.size == dim && \result.at(x) > 0;
  @*/
  /*@ nullable @*/ @Nullable Quadratic cut(Vector x);

  /*@ public normal_behavior
        // partial: it says nothing of the answer false.
        requires x.size == dim;
        assignable \nothing;
        ensures \result ==> has(x);
  @*/
  default boolean contains(Vector x) {
    return cut(x) == null;
  }
}
