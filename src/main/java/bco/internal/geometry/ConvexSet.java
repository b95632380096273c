package bco.internal.geometry;

import bco.internal.exact.Quadratic;
import bco.internal.exact.Vector;
import org.jspecify.annotations.Nullable;

/** A closed convex set, known through the constraints that separate points from it. */
public interface ConvexSet {
  /**
   * Null exactly if x is in the set. Otherwise a convex quadratic that is at most 0 on the whole
   * set and positive at x.
   */
  /*@ ensures \result != null ==> \result.valueAt(x).value > 0; @*/
  @Nullable Quadratic cut(Vector x);

  default boolean contains(Vector x) {
    return cut(x) == null;
  }
}
