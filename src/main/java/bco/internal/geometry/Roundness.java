package bco.internal.geometry;

import bco.internal.exact.Matrix;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.exact.Verdict;

/** The position that the paper assumes, its equation (1): B(1) ⊂ K ⊂ B(2(d+1)). */
public final class Roundness {
  private Roundness() {}

  /*@ ensures \result == 2 * (dimension + 1); @*/
  public static int outerRadius(int dimension) {
    return 2 * (dimension + 1);
  }

  /** The constraint of B(radius). */
  public static Quadratic ball(int dimension, Rational radius) {
    return Quadratic.around(Vector.zero(dimension), Matrix.identity(dimension), radius.square());
  }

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
