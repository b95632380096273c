package bco.internal.geometry;

import bco.internal.exact.Definiteness;
import bco.internal.exact.Elementary;
import bco.internal.exact.Interval;
import bco.internal.exact.Matrix;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.exact.Verdict;
import bco.internal.geometry.containment.EllipsoidContainment;
import org.jspecify.annotations.Nullable;

/*@ model import bco.internal.exact.Reals; @*/

/** The set (x − c)ᵀQ(x − c) ≤ 1, with Q positive definite and the origin inside. */
/*@ pure @*/
public final class Ellipsoid implements Body {
  private final /*@ spec_public @*/ Quadratic constraint;

  /*@ public invariant constraint.c.value < 0 && constraint.b.size == dim; @*/

  /*@ // trusted: Ellipsoid.meaning defines the set, and its gauge by the formula that leastScale
      // justifies.
      public normal_behavior
        requires constraint.c.value < 0;
        ensures \result && (has(x) <==> constraint.at(x) <= 0);
        ensures gaugeAt(x) == (Reals.sqrt(constraint.b.inner(x) * constraint.b.inner(x) -
            constraint.c.value * constraint.a.bilinear(x, x) * 4) +
            constraint.b.inner(x)) / (-constraint.c.value * 2);
      public model heap_free helper boolean meaning(Vector x);
  @*/

  // x/s meets the constraint exactly if s is at least the gauge.
  /*@ public normal_behavior
        requires form >= 0 && depth > 0 && s > 0;
        requires root >= 0 && root * root == slope * slope + 4 * depth * form;
        ensures \result;
        ensures root + slope <= 2 * depth * s <==> form + slope * s - depth * s * s <= 0;
      public static model heap_free helper
      boolean leastScale(\real form, \real slope, \real depth, \real root, \real s) {
        return true;
      }
  @*/

  /*@ private normal_behavior
        requires constraint.c.value < 0;
        ensures this.constraint == constraint;
  @*/
  private Ellipsoid(Quadratic constraint) {
    this.constraint = constraint;
    /*@ set dim = constraint.b.size; @*/
  }

  /*@ public behavior
        requires q.size == centre.size;
        ensures q.definite() && \result.constraint.a == q;
        ensures \result.constraint.c.value == q.bilinear(centre, centre) - 1;
        ensures (\forall int i; 0 <= i < q.size;
            \result.constraint.b.at(i) == -2 * q.rowAt(i).inner(centre));
  @*/
  public static Ellipsoid of(Matrix q, Vector centre) {
    Quadratic constraint = Quadratic.around(centre, q, Rational.ONE);
    if (!Definiteness.of(q).isPositiveDefinite() || constraint.c().signum() >= 0) {
      throw new IllegalArgumentException("Q must be positive definite, with the origin inside");
    }
    return new Ellipsoid(constraint);
  }

  /*@ public normal_behavior
        // partial: it gives the dimension and the value at the origin.
        requires dimension >= 0 && radius.value > 0;
        ensures \result.dim == dimension &&
            \result.constraint.c.value == -radius.value * radius.value;
  @*/
  public static Ellipsoid ball(int dimension, Rational radius) {
    return new Ellipsoid(Roundness.ball(dimension, radius));
  }

  /** The quadratic that is at most 0 exactly on the ellipsoid. */
  /*@ public normal_behavior ensures \result == constraint; @*/
  public Quadratic constraint() {
    return constraint;
  }

  /** The centre c. */
  /*@ public behavior
        requires constraint.a.definite();
        ensures \result.size == dim;
        ensures (\forall int i; 0 <= i < dim;
            -2 * constraint.a.rowAt(i).inner(\result) == constraint.b.at(i));
  @*/
  public Vector centre() {
    return Definiteness.of(constraint.a()).solve(constraint.b().dividedBy(Rational.of(-2)));
  }

  /** The matrix Q. */
  /*@ public behavior
        // partial: it says nothing of the entries.
        requires constraint.a.definite();
        ensures \result.size == dim;
  @*/
  public Matrix shape() {
    return constraint.a().times(Rational.ONE.dividedBy(constraint.valueAt(centre()).negate()));
  }

  @Override
  public int dimension() {
    return constraint.dimension();
  }

  /** For the constraint xᵀAx + bᵀx + c, the larger root s of cs² + (bᵀx)s + xᵀAx. */
  /*@ // trusted: Ellipsoid.gauge encloses the gauge; Z3 does not prove it. EllipsoidTest tests it.
        skipesc
  @*/
  @Override
  public Interval gauge(Vector x, int digits) {
    Rational slope = constraint.b().dot(x);
    Rational depth = constraint.c().negate();
    Rational discriminant = slope.square().plus(depth.times(constraint.a().form(x)).times(4));
    return Elementary.sqrt(discriminant, digits).plus(slope).dividedBy(depth.times(2));
  }

  /*@ also public normal_behavior
        requires x.size == dim;
        ensures \result == (constraint.at(x) > 0 ? constraint : null);
  @*/
  @Override
  public /*@ nullable @*/ @Nullable Quadratic cut(Vector x) {
    /*@ assert meaning(x); @*/
    return constraint.valueAt(x).signum() > 0 ? constraint : null;
  }

  /*@ also public normal_behavior
        requires factor.value > 0 && !constraint.affine;
        ensures \result.constraint.a == constraint.a;
        ensures (\forall int i; 0 <= i < dim;
            \result.constraint.b.at(i) == factor.value * constraint.b.at(i));
        ensures \result.constraint.c.value == constraint.c.value * (factor.value * factor.value);
  @*/
  @Override
  public Ellipsoid scaled(Rational factor) {
    return new Ellipsoid(constraint.scaledSet(factor));
  }

  @Override
  public Verdict containsUnitBall() {
    return EllipsoidContainment.decide(Roundness.ball(dimension(), Rational.ONE), constraint);
  }

  @Override
  public Verdict satisfies(Quadratic convex) {
    return EllipsoidContainment.decide(constraint, convex);
  }
}
