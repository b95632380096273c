package bco.internal.optimise.check;

import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;

/** A cube that is proved to satisfy some constraints, so that points in it need no other test. */
/*@ pure @*/
public final class SafeBox {
  private final /*@ spec_public @*/ Vector centre;
  private final /*@ spec_public @*/ Rational radius;

  // Whether y is in the cube.
  /*@ public normal_behavior
        ensures \result <==> radius.value >= 0 &&
            (\forall int i; 0 <= i < centre.size;
            -radius.value <= y.at(i) - centre.at(i) <= radius.value);
      public model heap_free helper boolean covers(Vector y);
  @*/

  /*@ private normal_behavior ensures this.centre == centre && this.radius == radius; @*/
  private SafeBox(Vector centre, Rational radius) {
    this.centre = centre;
    this.radius = radius;
  }

  /**
   * The cube of this radius about x if q ≤ 0 on it, and otherwise an empty one. A step of at most r
   * in each entry adds at most r‖q'(x)‖₁ + r²Σ|A_ij| to q.
   */
  /*@ public normal_behavior
        requires x.size == q.b.size && x.size >= 0 && radius.value >= 0;
        ensures \result.centre == x;
        ensures \result.covers(GapLemmas.anyPoint(x.size)) ==>
            q.at(GapLemmas.anyPoint(x.size)) <= 0;
  @*/
  public static SafeBox confirm(Quadratic q, Vector x, Rational radius) {
    Vector gradient = q.gradientAt(x);
    Rational growth =
        radius.times(radius.times(q.a().sumNorm())).plus(radius.times(gradient.sumNorm()));
    /*@ ghost Vector y = GapLemmas.anyPoint(x.size);
        assert (\forall int i; 0 <= i < x.size;
            -radius.value <= y.at(i) - x.at(i) <= radius.value) ==>
            BoxLemmas.growth(q, gradient, x, y, radius.value);
    @*/
    boolean safe = q.valueAt(x).plus(growth).signum() <= 0;
    return new SafeBox(x, safe ? radius : Rational.ONE.negate());
  }

  /** The largest cube about x in both boxes; empty if x is outside either. */
  /*@ public normal_behavior
        requires x.size == first.centre.size && x.size == second.centre.size;
        ensures \result.centre == x;
        ensures \result.covers(GapLemmas.anyPoint(x.size)) ==>
            first.covers(GapLemmas.anyPoint(x.size)) && second.covers(GapLemmas.anyPoint(x.size));
  @*/
  public static SafeBox within(SafeBox first, SafeBox second, Vector x) {
    return new SafeBox(x, first.roomAt(x).min(second.roomAt(x)));
  }

  /*@ public normal_behavior
        requires x.size == centre.size;
        ensures \result <==> covers(x);
  @*/
  public boolean contains(Vector x) {
    return roomAt(x).signum() >= 0;
  }

  /*@ private normal_behavior
        requires x.size == centre.size;
        ensures \result.value <= radius.value && (covers(x) ==> \result.value >= 0);
        ensures (\forall int i; 0 <= i < x.size;
            \result.value - radius.value <= x.at(i) - centre.at(i) <= radius.value - \result.value);
  @*/
  private Rational roomAt(Vector x) {
    return radius.minus(x.minus(centre).maxNorm());
  }
}
