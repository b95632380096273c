package bco.internal.geometry;

import bco.internal.exact.Interval;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.exact.Verdict;
import bco.internal.geometry.containment.PolytopeContainment;
import org.jspecify.annotations.Nullable;

/*@ model import bco.internal.exact.Sums; @*/

/** The set Ax ≤ b, with every b_i > 0. That it is bounded follows from {@link Roundness}. */
/*@ pure @*/
public final class Polytope implements Body {
  private final /*@ spec_public @*/ Vector[] normals;
  private final /*@ spec_public @*/ Vector offsets;

  /*@ public invariant normals.length == offsets.size && normals.length > 0;
      public invariant (\forall int i; 0 <= i < normals.length;
          normals[i].size == dim && offsets.at(i) > 0);
  @*/

  /*@ // trusted: Polytope.meaning defines the gauge: it is at most s exactly where Ax <= sb.
      public normal_behavior
        requires s >= 0;
        ensures \result && (gaugeAt(x) <= s <==>
            (\forall int i; 0 <= i < normals.length; normals[i].inner(x) <= s * offsets.at(i)));
      public model pure boolean meaning(Vector x, \real s);
  @*/

  /** The rows of A, and b. */
  /*@ public behavior
        ensures this.offsets == offsets && this.normals.length == normals.length;
        ensures (\forall int i; 0 <= i < normals.length; this.normals[i] == normals[i]);
        ensures dim == normals[0].size;
        signals (Exception e) !(normals.length > 0 &&
            normals.length == offsets.size &&
            (\forall int i; 0 <= i < normals.length;
            normals[i].size == normals[0].size && offsets.at(i) > 0));
        signals_only IllegalArgumentException;
  @*/
  public Polytope(Vector[] normals, Vector offsets) {
    if (normals.length == 0 || normals.length != offsets.size()) {
      throw new IllegalArgumentException("a polytope needs one offset for each of its facets");
    }
    /*@ nullable @*/ Vector[] copy = new Vector[normals.length];
    /*@ maintaining 0 <= i <= copy.length &&
            (\forall int k; 0 <= k < i;
            copy[k] == normals[k] && normals[k].size == normals[0].size && offsets.at(k) > 0);
        loop_writes i, copy[*];
        decreases copy.length - i;
    @*/
    for (int i = 0; i < copy.length; i++) {
      if (offsets.get(i).signum() <= 0) {
        throw new IllegalArgumentException("the origin is not inside the polytope");
      }
      if (normals[i].size() != normals[0].size()) {
        throw new IllegalArgumentException("the facets have different dimensions");
      }
      copy[i] = normals[i];
    }
    this.normals = copy;
    this.offsets = offsets;
    /*@ set dim = normals[0].size; @*/
  }

  /** The cube with every |x_i| ≤ radius. */
  /*@ public normal_behavior
        // partial: it does not give the normals.
        requires 0 < dimension < 1000000000 && radius.value > 0;
        ensures \result.dim == dimension && \result.offsets.size == 2 * dimension;
        ensures (\forall int i; 0 <= i < 2 * dimension; \result.offsets.at(i) == radius.value);
  @*/
  public static Polytope box(int dimension, Rational radius) {
    /*@ nullable @*/ Vector[] normals = new Vector[2 * dimension];
    /*@ nullable @*/ Rational[] offsets = new Rational[normals.length];
    /*@ maintaining 0 <= i <= normals.length;
        maintaining (\forall int k; 0 <= k < i; normals[k] != null && normals[k].size == dimension);
        maintaining (\forall int k; 0 <= k < i; offsets[k] == radius);
        loop_writes i, normals[*], offsets[*];
        decreases normals.length - i;
    @*/
    for (int i = 0; i < normals.length; i++) {
      Vector axis = Vector.unit(dimension, i / 2);
      normals[i] = i % 2 == 0 ? axis : axis.negate();
      offsets[i] = radius;
    }
    return new Polytope(normals, Vector.of(offsets));
  }

  /*@ public normal_behavior ensures \result == normals.length; @*/
  public int facetCount() {
    return normals.length;
  }

  /*@ public normal_behavior
        requires 0 <= facet < normals.length;
        ensures \result == normals[facet];
  @*/
  public Vector normal(int facet) {
    return normals[facet];
  }

  /*@ public normal_behavior
        requires 0 <= facet < normals.length;
        ensures \result.value == offsets.at(facet);
  @*/
  public Rational offset(int facet) {
    return offsets.get(facet);
  }

  @Override
  public int dimension() {
    return normals[0].size();
  }

  /** π(x) = max(0, max_i a_iᵀx / b_i), exactly. */
  /*@ public normal_behavior
        requires x.size == dim;
        ensures \result.value == gaugeAt(x);
  @*/
  public Rational exactGauge(Vector x) {
    Rational gauge = reach(leadingFacet(x), x).max(Rational.ZERO);
    /*@ assert gaugeLaw(x) && meaning(x, gauge.value) && meaning(x, gaugeAt(x)); @*/
    return gauge;
  }

  /*@ also public normal_behavior
        requires x.size == dim;
        ensures \result.lower.value == gaugeAt(x) && \result.upper == \result.lower;
  @*/
  @Override
  public Interval gauge(Vector x, int digits) {
    return Interval.of(exactGauge(x));
  }

  /*@ also public normal_behavior
        // partial: it does not say which facet the cut is.
        requires x.size == dim;
        ensures \result == null <==> has(x);
  @*/
  @Override
  public /*@ nullable @*/ @Nullable Quadratic cut(Vector x) {
    if (contains(x)) {
      return null;
    }
    int facet = leadingFacet(x);
    Quadratic cut = Quadratic.affine(normals[facet], offset(facet).negate());
    /*@ assert Sums.zeroMatrix(cut.a, x, x); @*/
    return cut;
  }

  /*@ also public normal_behavior
        requires x.size == dim;
        ensures \result <==> has(x);
        ensures \result <==> (\forall int i; 0 <= i < normals.length;
            normals[i].inner(x) <= offsets.at(i));
  @*/
  @Override
  public boolean contains(Vector x) {
    /*@ assert gaugeLaw(x) && meaning(x, 1); @*/
    /*@ maintaining 0 <= i <= normals.length;
        maintaining (\forall int k; 0 <= k < i; normals[k].inner(x) <= offsets.at(k));
        decreases normals.length - i;
    @*/
    for (int i = 0; i < normals.length; i++) {
      if (offset(i).isBelow(normals[i].dot(x))) {
        return false;
      }
    }
    return true;
  }

  /*@ also public normal_behavior
        requires factor.value > 0;
        ensures \result.normals.length == normals.length;
        ensures (\forall int i; 0 <= i < normals.length;
            \result.normals[i] == normals[i] &&
            \result.offsets.at(i) == factor.value * offsets.at(i));
  @*/
  @Override
  public Polytope scaled(Rational factor) {
    return new Polytope(normals, offsets.times(factor));
  }

  /*@ also public normal_behavior
        ensures \result == ((\forall int i; 0 <= i < normals.length;
            normals[i].inner(normals[i]) <= offsets.at(i) * offsets.at(i)) ? Verdict.YES :
            Verdict.NO);
  @*/
  @Override
  public Verdict containsUnitBall() {
    /*@ maintaining 0 <= i <= normals.length;
        maintaining (\forall int k; 0 <= k < i;
            normals[k].inner(normals[k]) <= offsets.at(k) * offsets.at(k));
        decreases normals.length - i;
    @*/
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
  /*@ private normal_behavior
        requires x.size == dim;
        ensures 0 <= \result < normals.length;
        ensures (\forall int i; 0 <= i < normals.length;
            normals[i].inner(x) / offsets.at(i) <= normals[\result].inner(x) / offsets.at(\result));
  @*/
  private int leadingFacet(Vector x) {
    int leader = 0;
    Rational furthest = reach(0, x);
    /*@ maintaining 0 <= leader < i <= normals.length;
        maintaining furthest.value == normals[leader].inner(x) / offsets.at(leader);
        maintaining (\forall int k; 0 <= k < i;
            normals[k].inner(x) / offsets.at(k) <= furthest.value);
        decreases normals.length - i;
    @*/
    for (int i = 1; i < normals.length; i++) {
      Rational reach = reach(i, x);
      if (furthest.isBelow(reach)) {
        leader = i;
        furthest = reach;
      }
    }
    return leader;
  }

  /*@ private normal_behavior
        requires 0 <= facet < normals.length && x.size == dim;
        ensures \result.value == normals[facet].inner(x) / offsets.at(facet);
  @*/
  private Rational reach(int facet, Vector x) {
    return normals[facet].dot(x).dividedBy(offset(facet));
  }
}
