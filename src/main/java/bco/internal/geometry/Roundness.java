package bco.internal.geometry;

import bco.internal.exact.Matrix;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.exact.Verdict;

/*@ model import bco.internal.exact.Sums; @*/

/** The position that the paper assumes, its equation (1): B(1) ⊂ K ⊂ B(2(d+1)). */
public final class Roundness {
  private Roundness() {}

  /*@ public normal_behavior
        requires 0 <= dimension < 1000000000;
        ensures \result == 2 * (dimension + 1);
        pure
  @*/
  public static int outerRadius(int dimension) {
    return 2 * (dimension + 1);
  }

  /** The constraint of B(radius). */
  /*@ public normal_behavior
        // partial: it gives the dimension and the value at the origin.
        requires dimension >= 0;
        ensures \result.b.size == dimension && \result.c.value == -radius.value * radius.value;
        pure
  @*/
  public static Quadratic ball(int dimension, Rational radius) {
    Vector origin = Vector.zero(dimension);
    Matrix identity = Matrix.identity(dimension);
    /*@ assert Sums.bilinearZero(identity, origin, origin); @*/
    return Quadratic.around(origin, identity, radius.square());
  }

  /*@ public behavior
        requires body.dim < 1000000000;
        assignable \nothing;
  @*/
  public static Verdict of(Body body) {
    Verdict inner = body.containsUnitBall();
    if (inner == Verdict.NO) {
      return inner;
    }
    int dimension = body.dimension();
    Verdict outer = body.satisfies(ball(dimension, Rational.of(outerRadius(dimension))));
    return outer == Verdict.YES ? inner : outer;
  }
}
