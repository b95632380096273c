package bco.internal.optimise.check;

import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;

/** A cube that is proved to satisfy some constraints, so that points in it need no other test. */
public final class SafeBox {
  private final Vector centre;
  private final Rational radius;

  private SafeBox(Vector centre, Rational radius) {
    this.centre = centre;
    this.radius = radius;
  }

  /**
   * The cube of this radius about x if q ≤ 0 on it, and otherwise an empty one. A step of at most r
   * in each entry adds at most r‖q'(x)‖₁ + r²Σ|A_ij| to q.
   */
  /*@ requires radius.value >= 0; @*/
  public static SafeBox confirm(Quadratic q, Vector x, Rational radius) {
    Rational growth = q.a().sumNorm().times(radius).plus(q.gradientAt(x).sumNorm()).times(radius);
    boolean safe = q.valueAt(x).plus(growth).signum() <= 0;
    return new SafeBox(x, safe ? radius : Rational.ONE.negate());
  }

  /** The largest cube about x in both boxes; empty if x is outside either. */
  public static SafeBox within(SafeBox first, SafeBox second, Vector x) {
    return new SafeBox(x, first.roomAt(x).min(second.roomAt(x)));
  }

  public boolean contains(Vector x) {
    return roomAt(x).signum() >= 0;
  }

  /*@ ensures \result.value == radius.value - x.minus(centre).maxNorm().value; @*/
  private Rational roomAt(Vector x) {
    return radius.minus(x.minus(centre).maxNorm());
  }
}
