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

/** The set (x − c)ᵀQ(x − c) ≤ 1, with Q positive definite and the origin inside. */
public final class Ellipsoid implements Body {
  /*@ public invariant constraint.c().value < 0; @*/
  private final /*@ spec_public @*/ Quadratic constraint;

  private Ellipsoid(Quadratic constraint) {
    this.constraint = constraint;
  }

  public static Ellipsoid of(Matrix q, Vector centre) {
    Quadratic constraint = Quadratic.around(centre, q, Rational.ONE);
    if (!Definiteness.of(q).isPositiveDefinite() || constraint.c().signum() >= 0) {
      throw new IllegalArgumentException("Q must be positive definite, with the origin inside");
    }
    return new Ellipsoid(constraint);
  }

  /*@ requires dimension > 0 && radius.value > 0; @*/
  public static Ellipsoid ball(int dimension, Rational radius) {
    return new Ellipsoid(Roundness.ball(dimension, radius));
  }

  /** The quadratic that is at most 0 exactly on the ellipsoid. */
  public Quadratic constraint() {
    return constraint;
  }

  /** The centre c. */
  public Vector centre() {
    return Definiteness.of(constraint.a()).solve(constraint.b().dividedBy(Rational.of(-2)));
  }

  /** The matrix Q. */
  public Matrix shape() {
    return constraint.a().times(Rational.ONE.dividedBy(constraint.valueAt(centre()).negate()));
  }

  @Override
  public int dimension() {
    return constraint.dimension();
  }

  /** For the constraint xᵀAx + bᵀx + c, the larger root s of cs² + (bᵀx)s + xᵀAx. */
  @Override
  public Interval gauge(Vector x, int digits) {
    Rational slope = constraint.b().dot(x);
    Rational depth = constraint.c().negate();
    Rational discriminant = slope.square().plus(depth.times(constraint.a().form(x)).times(4));
    return Elementary.sqrt(discriminant, digits).plus(slope).dividedBy(depth.times(2));
  }

  /*@ also ensures \result == null <==> constraint.valueAt(x).value <= 0; @*/
  @Override
  public @Nullable Quadratic cut(Vector x) {
    return constraint.valueAt(x).signum() > 0 ? constraint : null;
  }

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
