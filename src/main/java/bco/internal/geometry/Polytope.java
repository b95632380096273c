package bco.internal.geometry;

import bco.internal.exact.Interval;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.exact.Verdict;
import bco.internal.geometry.containment.PolytopeContainment;
import org.jspecify.annotations.Nullable;

/** The set Ax ≤ b, with every b_i > 0. That it is bounded follows from {@link Roundness}. */
public final class Polytope implements Body {
  /*@ public invariant normals.length == offsets.size() && normals.length > 0;
  @ public invariant (\forall int i; 0 <= i < normals.length; offsets.get(i).value > 0);
  @*/
  private final /*@ spec_public @*/ Vector[] normals;
  private final /*@ spec_public @*/ Vector offsets;

  /** The rows of A, and b. */
  public Polytope(Vector[] normals, Vector offsets) {
    if (normals.length == 0 || normals.length != offsets.size()) {
      throw new IllegalArgumentException("a polytope needs one offset for each of its facets");
    }
    for (int i = 0; i < normals.length; i++) {
      if (offsets.get(i).signum() <= 0) {
        throw new IllegalArgumentException("the origin is not inside the polytope");
      }
      if (normals[i].size() != normals[0].size()) {
        throw new IllegalArgumentException("the facets have different dimensions");
      }
    }
    this.normals = normals.clone();
    this.offsets = offsets;
  }

  /** The cube with every |x_i| ≤ radius. */
  /*@ requires dimension > 0 && radius.value > 0; @*/
  public static Polytope box(int dimension, Rational radius) {
    Vector[] normals = new Vector[2 * dimension];
    Rational[] offsets = new Rational[normals.length];
    for (int i = 0; i < normals.length; i++) {
      Vector axis = Vector.unit(dimension, i / 2);
      normals[i] = i % 2 == 0 ? axis : axis.negate();
      offsets[i] = radius;
    }
    return new Polytope(normals, Vector.of(offsets));
  }

  public int facetCount() {
    return normals.length;
  }

  /*@ requires 0 <= facet < facetCount(); @*/
  public Vector normal(int facet) {
    return normals[facet];
  }

  /*@ requires 0 <= facet < facetCount(); @*/
  public Rational offset(int facet) {
    return offsets.get(facet);
  }

  @Override
  public int dimension() {
    return normals[0].size();
  }

  /** π(x) = max(0, max_i a_iᵀx / b_i), exactly. */
  /*@ ensures \result.value >= 0;
  @ ensures (\forall int i; 0 <= i < facetCount(); normal(i).dot(x).value <= \result.value * offset(i).value);
  @*/
  public Rational exactGauge(Vector x) {
    return reach(leadingFacet(x), x).max(Rational.ZERO);
  }

  @Override
  public Interval gauge(Vector x, int digits) {
    return Interval.of(exactGauge(x));
  }

  @Override
  public @Nullable Quadratic cut(Vector x) {
    if (contains(x)) {
      return null;
    }
    int facet = leadingFacet(x);
    return Quadratic.affine(normals[facet], offset(facet).negate());
  }

  /*@ also ensures \result <==> (\forall int i; 0 <= i < facetCount(); normal(i).dot(x).value <= offset(i).value); @*/
  @Override
  public boolean contains(Vector x) {
    for (int i = 0; i < normals.length; i++) {
      if (offset(i).isBelow(normals[i].dot(x))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public Polytope scaled(Rational factor) {
    return new Polytope(normals, offsets.times(factor));
  }

  @Override
  public Verdict containsUnitBall() {
    for (int i = 0; i < normals.length; i++) {
      if (offset(i).square().isBelow(normals[i].normSquared())) {
        return Verdict.NO;
      }
    }
    return Verdict.YES;
  }

  @Override
  public Verdict satisfies(Quadratic convex) {
    return PolytopeContainment.decide(normals, offsets, convex);
  }

  /** The facet that the ray through x meets first. */
  private int leadingFacet(Vector x) {
    int leader = 0;
    Rational furthest = reach(0, x);
    for (int i = 1; i < normals.length; i++) {
      Rational reach = reach(i, x);
      if (furthest.isBelow(reach)) {
        leader = i;
        furthest = reach;
      }
    }
    return leader;
  }

  private Rational reach(int facet, Vector x) {
    return normals[facet].dot(x).dividedBy(offset(facet));
  }
}
