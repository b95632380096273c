package bco.internal.optimise.check;

/*@ model import bco.internal.exact.Matrix;
model import bco.internal.exact.Quadratic;
model import bco.internal.exact.Sums;
model import bco.internal.exact.Vector; @*/

/** Distances in a quadratic form, for contracts, with their laws. */
public final class Forms {
  private Forms() {}

  // ‖x − y‖²_M, for a symmetric M.
  /*@ public normal_behavior
        ensures \result == m.bilinear(x, x) - 2 * m.bilinear(x, y) + m.bilinear(y, y);
      public static model heap_free helper \real distance(Matrix m, Vector x, Vector y);
  @*/

  // P ⪯ S.
  /*@ public normal_behavior
        ensures \result <==> (\forall Vector v; v != null && v.size == s.size;
            p.bilinear(v, v) <= s.bilinear(v, v));
      public static model heap_free helper boolean isBelow(Matrix p, Matrix s);
  @*/

  // h = x − y.
  /*@ public normal_behavior
        requires m.symmetric() && h.size == m.size && x.size == m.size && y.size == m.size;
        requires (\forall int i; 0 <= i < h.size; h.at(i) == x.at(i) - y.at(i));
        ensures \result && m.bilinear(h, h) == distance(m, x, y);
      public static model heap_free helper
      boolean difference(Matrix m, Vector h, Vector x, Vector y) {
        assert Sums.formExpands(m, h, 1, x, -1, y);
        return true;
      }
  @*/

  /*@ public normal_behavior
        requires m.symmetric();
        ensures \result && distance(m, x, y) == distance(m, y, x);
      public static model heap_free helper boolean swapped(Matrix m, Vector x, Vector y) {
        assert Sums.bilinearTransposed(m, m, x, y);
        return true;
      }
  @*/

  /*@ public normal_behavior
        requires m.symmetric() && m.semidefinite() && x.size == m.size && y.size == m.size;
        ensures \result && distance(m, x, y) >= 0;
      public static model heap_free helper boolean positive(Matrix m, Vector x, Vector y) {
        Vector h = x.minus(y);
        assert difference(m, h, x, y);
        return true;
      }
  @*/

  /*@ public normal_behavior
        requires p.symmetric() && s.symmetric() && isBelow(p, s);
        requires p.size == s.size && x.size == s.size && y.size == s.size;
        ensures \result && distance(p, x, y) <= distance(s, x, y);
      public static model heap_free helper boolean ordered(Matrix p, Matrix s, Vector x, Vector y) {
        Vector h = x.minus(y);
        assert difference(p, h, x, y) && difference(s, h, x, y);
        return true;
      }
  @*/

  /*@ public normal_behavior
        requires m.symmetric() && m.semidefinite() && x.size == m.size && y.size == m.size &&
            z.size == m.size;
        ensures \result && distance(m, x, z) <= 2 * distance(m, y, x) + 2 * distance(m, y, z);
      public static model heap_free helper
      boolean triangle(Matrix m, Vector x, Vector y, Vector z) {
        Vector u = y.minus(z);
        Vector v = y.minus(x);
        Vector sum = u.plus(v);
        Vector h = x.minus(z);
        assert difference(m, u, y, z) && difference(m, v, y, x) && difference(m, h, x, z);
        assert difference(m, h, u, v) && Sums.formExpands(m, sum, 1, u, 1, v);
        return true;
      }
  @*/

  /*@ public normal_behavior
        requires x.size == m.size && y.size == m.size;
        requires (\forall int i; 0 <= i < m.size; x.at(i) == y.at(i));
        ensures \result && m.bilinear(x, x) == m.bilinear(y, y);
      public static model heap_free helper boolean equal(Matrix m, Vector x, Vector y) {
        assert Sums.leftLinear(m, x, 1, y, 0, y, x) && Sums.rightLinear(m, x, 1, y, 0, y, y);
        return true;
      }
  @*/

  /*@ public normal_behavior
        requires m.definite();
        ensures \result && m.semidefinite();
      public static model heap_free helper boolean definiteIsSemidefinite(Matrix m) {
        assert (\forall Vector v; v != null && v.size == m.size; zeroVector(m, v));
        return true;
      }
  @*/

  /*@ public normal_behavior
        requires v.size == m.size;
        ensures \result && (v.inner(v) == 0 ==> m.bilinear(v, v) == 0);
      public static model heap_free helper boolean zeroVector(Matrix m, Vector v) {
        assert Sums.innerPositive(v);
        assert v.inner(v) == 0 ==> Sums.bilinearZero(m, v, v);
        return true;
      }
  @*/

  // D = S − P.
  /*@ public normal_behavior
        requires s.size == d.size && p.size == d.size;
        requires (\forall int i, j; 0 <= i < d.size && 0 <= j < d.size;
            d.rowAt(i).at(j) == s.rowAt(i).at(j) - p.rowAt(i).at(j));
        ensures \result && (d.semidefinite() <==> isBelow(p, s));
      public static model heap_free helper boolean excess(Matrix d, Matrix s, Matrix p) {
        assert (\forall Vector v; v != null && v.size == d.size; excessAlong(d, s, p, v));
        return true;
      }
  @*/

  /*@ public normal_behavior
        requires s.size == d.size && p.size == d.size && v.size == d.size;
        requires (\forall int i, j; 0 <= i < d.size && 0 <= j < d.size;
            d.rowAt(i).at(j) == s.rowAt(i).at(j) - p.rowAt(i).at(j));
        ensures \result && d.bilinear(v, v) == s.bilinear(v, v) - p.bilinear(v, v);
      public static model heap_free helper
      boolean excessAlong(Matrix d, Matrix s, Matrix p, Vector v) {
        assert Sums.matrixLinear(d, 1, s, -1, p, v, v);
        return true;
      }
  @*/

  // M = P + Q.
  /*@ public normal_behavior
        requires p.size == m.size && q.size == m.size && v.size == m.size;
        requires (\forall int i, j; 0 <= i < m.size && 0 <= j < m.size;
            m.rowAt(i).at(j) == p.rowAt(i).at(j) + q.rowAt(i).at(j));
        ensures \result && (\forall int i; 0 <= i < m.size;
            m.rowAt(i).inner(v) == p.rowAt(i).inner(v) + q.rowAt(i).inner(v));
      public static model heap_free helper
      boolean imageAdds(Matrix m, Matrix p, Matrix q, Vector v) {
        assert Sums.innerStep(v, v, 0);
        maintaining 0 <= k <= m.size;
        maintaining (\forall int i; 0 <= i < k;
            m.rowAt(i).inner(v) == p.rowAt(i).inner(v) + q.rowAt(i).inner(v));
        decreases m.size - k;
        for (int k = 0; k < m.size; k++) {
          assert Sums.innerLinear(m.rowAt(k), 1, p.rowAt(k), 1, q.rowAt(k), v);
        }
        return true;
      }
  @*/

  // The expansion of q about x, where its gradient is g.
  /*@ public normal_behavior
        requires q.a.symmetric() && q.b.size == q.a.size && g.size == q.a.size &&
            x.size == q.a.size && y.size == q.a.size;
        requires (\forall int i; 0 <= i < g.size; g.at(i) == 2 * q.a.rowAt(i).inner(x) + q.b.at(i));
        ensures \result && q.at(y) == q.at(x) + g.inner(y) - g.inner(x) + distance(q.a, y, x);
      public static model heap_free helper
      boolean expansion(Quadratic q, Vector g, Vector x, Vector y) {
        Vector w = q.a.times(x);
        assert Sums.innerLinear(g, 2, w, 1, q.b, y) && Sums.bilinearIsInner(q.a, y, x, w);
        assert Sums.innerLinear(g, 2, w, 1, q.b, x) && Sums.bilinearIsInner(q.a, x, x, w);
        assert Sums.innerSymmetric(w, x) && Sums.innerSymmetric(w, y);
        return true;
      }
  @*/
}
