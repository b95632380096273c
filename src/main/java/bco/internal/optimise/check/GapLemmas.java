package bco.internal.optimise.check;

/*@ model import bco.internal.exact.Quadratic;
model import bco.internal.exact.Sums;
model import bco.internal.exact.Vector; @*/

/** Weak duality, in the steps by which {@link Minimum#certify} is proved. */
public final class GapLemmas {
  private GapLemmas() {}

  // An arbitrary point. Nothing more is known of it, so what is proved of it holds of every point.
  /*@ // trusted: GapLemmas.anyPoint(size) is a vector of that size.
      public normal_behavior
        ensures \result != null && \result == anyPoint(size) &&
            (size >= 0 ==> \result.size == size);
      public static model heap_free helper Vector anyPoint(int size);
  @*/

  // q has this dimension. The rest is its class's invariant, which OpenJML does not assume of an
  // array's entries.
  /*@ public normal_behavior
        ensures \result <==> q.a != null && q.b != null && q.c != null && q.b.size == size &&
            q.a.size == size && q.a.symmetric() && (q.affine ==> q.a.zero());
      public static model heap_free helper boolean fits(Quadratic q, int size);
  @*/

  // q is convex, and at most 0 at y.
  /*@ public normal_behavior
        ensures \result <==> q.a.semidefinite() && q.at(y) <= 0;
      public static model heap_free helper boolean admits(Quadratic q, Vector y);
  @*/

  // rᵀ(y − x).
  /*@ public normal_behavior
        ensures \result == r.inner(y) - r.inner(x);
      public static model heap_free helper \real rise(Vector r, Vector x, Vector y);
  @*/

  // ‖y − x‖².
  /*@ public normal_behavior
        ensures \result == y.inner(y) - 2 * y.inner(x) + x.inner(x);
      public static model heap_free helper \real apart(Vector y, Vector x);
  @*/

  // One more constraint q, with gradient g at x and multiplier nu, turns the residual r into next.
  /*@ public normal_behavior
        requires nu >= 0 && q.a.symmetric() && q.b.size == q.a.size && g.size == q.a.size;
        requires r.size == g.size && next.size == g.size && x.size == g.size && y.size == g.size;
        requires (\forall int i; 0 <= i < g.size; g.at(i) == 2 * q.a.rowAt(i).inner(x) + q.b.at(i));
        requires (\forall int i; 0 <= i < g.size; next.at(i) == r.at(i) + nu * g.at(i));
        ensures \result && (admits(q, y) ==> rise(next, x, y) + q.at(x) * nu <= rise(r, x, y));
      public static model heap_free helper
      boolean tangentStep(Quadratic q, \real nu, Vector g, Vector r, Vector next, Vector x,
            Vector y) {
        assert Sums.innerLinear(next, 1, r, nu, g, x) && Sums.innerLinear(next, 1, r, nu, g, y);
        if (admits(q, y)) {
          assert Forms.expansion(q, g, x, y) && Forms.positive(q.a, y, x);
          assert weighted(nu, q.at(x), g.inner(y), g.inner(x));
        }
        return true;
      }
  @*/

  /*@ public normal_behavior
        requires nu >= 0 && value + to - from <= 0;
        ensures \result && value * nu + nu * to - nu * from <= 0;
      public static model heap_free helper
      boolean weighted(\real nu, \real value, \real to, \real from) {
        return true;
      }
  @*/

  // ‖h + tr/2‖² ≥ 0 for h = y − x, where ‖h‖² is at most t times the curvature term.
  /*@ public normal_behavior
        requires t > 0 && apart(y, x) <= t * curve && x.size == r.size && y.size == r.size;
        ensures \result && 4 * (rise(r, x, y) + curve) + r.inner(r) * t >= 0;
      public static model heap_free helper
      boolean completeSquare(Vector r, Vector x, Vector y, \real t, \real curve) {
        Vector h = y.minus(x);
        assert Sums.innerLinear(h, 1, y, -1, x, r) && Sums.innerLinear(h, 1, y, -1, x, h);
        assert Sums.innerLinear(h, 1, y, -1, x, x) && Sums.innerLinear(h, 1, y, -1, x, y);
        assert Sums.innerSymmetric(x, y) && young(r, h, t);
        assert cancel(t, r.inner(r), r.inner(h), h.inner(h), curve);
        return true;
      }
  @*/

  /*@ public normal_behavior
        ensures \result == t * t * rr + 4 * t * rh + 4 * hh;
      public static model heap_free helper \real square(\real t, \real rr, \real rh, \real hh);
  @*/

  /*@ public normal_behavior
        requires r.size == h.size;
        ensures \result && square(t, r.inner(r), r.inner(h), h.inner(h)) >= 0;
      public static model heap_free helper boolean young(Vector r, Vector h, \real t) {
        assert Sums.innerStep(r, r, 0) && Sums.innerStep(r, h, 0) && Sums.innerStep(h, h, 0);
        maintaining 0 <= k <= r.size;
        maintaining square(t, Sums.innerUpTo(r, r, k), Sums.innerUpTo(r, h, k),
            Sums.innerUpTo(h, h, k)) >= 0;
        decreases r.size - k;
        for (int k = 0; k < r.size; k++) {
          assert Sums.innerStep(r, r, k) && Sums.innerStep(r, h, k) && Sums.innerStep(h, h, k);
          assert squareGrows(t, Sums.innerUpTo(r, r, k), Sums.innerUpTo(r, h, k),
              Sums.innerUpTo(h, h, k), r.at(k), h.at(k));
        }
        return true;
      }
  @*/

  /*@ public normal_behavior
        ensures \result && square(t, rr + r * r, rh + r * h, hh + h * h) >= square(t, rr, rh, hh);
      public static model heap_free helper
      boolean squareGrows(\real t, \real rr, \real rh, \real hh, \real r, \real h) {
        assert (t * r + 2 * h) * (t * r + 2 * h) >= 0;
        return true;
      }
  @*/

  /*@ public normal_behavior
        requires t > 0 && hh <= t * curve && square(t, rr, rh, hh) >= 0;
        ensures \result && 4 * (rh + curve) + rr * t >= 0;
      public static model heap_free helper
      boolean cancel(\real t, \real rr, \real rh, \real hh, \real curve) {
        return true;
      }
  @*/
}
