package bco.internal.exact;

/**
 * The inner product xᵀy and the form uᵀMv as finite sums, for contracts, with their laws proved by
 * induction. A proof that needs a law asserts it, at the arguments it needs.
 */
public final class Sums {
  private Sums() {}

  /*@ public normal_behavior ensures true;
      public static model heap_free helper \real innerUpTo(Vector x, Vector y, \bigint n);
  @*/

  /*@ // trusted: Sums.innerStep defines x.inner(y) as the sum of x_i y_i over i < x.size.
      public normal_behavior
        ensures \result && 0 <= x.size <= Integer.MAX_VALUE;
        ensures x.inner(y) == innerUpTo(x, y, x.size) && innerUpTo(x, y, 0) == 0;
        ensures n >= 0 ==> innerUpTo(x, y, n + 1) == innerUpTo(x, y, n) + x.at(n) * y.at(n);
      public static model heap_free helper boolean innerStep(Vector x, Vector y, \bigint n);
  @*/

  /*@ public normal_behavior ensures true;
      public static model heap_free helper
      \real block(Matrix m, Vector u, Vector v, \bigint rows, \bigint columns);
  @*/

  /*@ // trusted: Sums.blockStep defines m.bilinear(u, v) as the sum of u_i m_ij v_j.
      public normal_behavior
        ensures \result && 0 <= m.size <= Integer.MAX_VALUE;
        ensures m.bilinear(u, v) == block(m, u, v, m.size, m.size) && block(m, u, v, 0, c) == 0;
        ensures r >= 0 ==> block(m, u, v, r + 1, c)
            == block(m, u, v, r, c) + u.at(r) * innerUpTo(m.rowAt(r), v, c);
      public static model heap_free helper
      boolean blockStep(Matrix m, Vector u, Vector v, \bigint r, \bigint c);
  @*/

  /*@ public normal_behavior
        requires x.size == y.size;
        ensures \result && x.inner(y) == y.inner(x);
      public static model heap_free helper boolean innerSymmetric(Vector x, Vector y) {
        assert innerStep(x, y, 0) && innerStep(y, x, 0);
        maintaining 0 <= i <= x.size;
        maintaining innerUpTo(x, y, i) == innerUpTo(y, x, i);
        decreases x.size - i;
        for (int i = 0; i < x.size; i++) {
          assert innerStep(x, y, i) && innerStep(y, x, i);
        }
        return true;
      }
  @*/

  /*@ public normal_behavior
        ensures \result && x.inner(x) >= 0;
        ensures x.inner(x) == 0 <==> (\forall int i; 0 <= i < x.size; x.at(i) == 0);
      public static model heap_free helper boolean innerPositive(Vector x) {
        assert innerStep(x, x, 0);
        maintaining 0 <= i <= x.size;
        maintaining innerUpTo(x, x, i) >= 0;
        maintaining innerUpTo(x, x, i) == 0 <==> (\forall int k; 0 <= k < i; x.at(k) == 0);
        decreases x.size - i;
        for (int i = 0; i < x.size; i++) {
          assert innerStep(x, x, i);
        }
        return true;
      }
  @*/

  /*@ public normal_behavior
        requires x.size == w.size && y.size == w.size;
        requires (\forall int i; 0 <= i < w.size; x.at(i) == y.at(i));
        ensures \result && x.inner(w) == y.inner(w) && w.inner(x) == w.inner(y);
      public static model heap_free helper boolean innerEqual(Vector x, Vector y, Vector w) {
        assert innerSymmetric(x, w) && innerSymmetric(y, w);
        assert innerStep(x, w, 0) && innerStep(y, w, 0);
        maintaining 0 <= i <= w.size;
        maintaining innerUpTo(x, w, i) == innerUpTo(y, w, i);
        decreases w.size - i;
        for (int i = 0; i < w.size; i++) {
          assert innerStep(x, w, i) && innerStep(y, w, i);
        }
        return true;
      }
  @*/

  // z = ax + by.
  /*@ public normal_behavior
        requires x.size == z.size && y.size == z.size && w.size == z.size;
        requires (\forall int i; 0 <= i < z.size; z.at(i) == a * x.at(i) + b * y.at(i));
        ensures \result && z.inner(w) == a * x.inner(w) + b * y.inner(w);
        ensures w.inner(z) == a * w.inner(x) + b * w.inner(y);
      public static model heap_free helper
      boolean innerLinear(Vector z, \real a, Vector x, \real b, Vector y, Vector w) {
        assert innerSymmetric(z, w) && innerSymmetric(x, w) && innerSymmetric(y, w);
        assert innerStep(z, w, 0) && innerStep(x, w, 0) && innerStep(y, w, 0);
        maintaining 0 <= i <= z.size;
        maintaining innerUpTo(z, w, i) == a * innerUpTo(x, w, i) + b * innerUpTo(y, w, i);
        decreases z.size - i;
        for (int i = 0; i < z.size; i++) {
          assert innerStep(z, w, i) && innerStep(x, w, i) && innerStep(y, w, i);
          assert Reals.linearStep(a, b, innerUpTo(x, w, i), innerUpTo(y, w, i), x.at(i), y.at(i), w.at(i));
        }
        return true;
      }
  @*/

  // Only term k can be other than 0. With k = −1, none can.
  /*@ public normal_behavior
        requires (\forall int i; 0 <= i < x.size && i != k; x.at(i) == 0 || y.at(i) == 0);
        ensures \result && x.inner(y) == (0 <= k < x.size ? x.at(k) * y.at(k) : 0);
      public static model heap_free helper boolean innerSingle(Vector x, Vector y, int k) {
        assert innerStep(x, y, 0);
        maintaining 0 <= i <= x.size;
        maintaining innerUpTo(x, y, i) == (0 <= k < i ? x.at(k) * y.at(k) : 0);
        decreases x.size - i;
        for (int i = 0; i < x.size; i++) {
          assert innerStep(x, y, i);
        }
        return true;
      }
  @*/

  // w = Mv.
  /*@ public normal_behavior
        requires u.size == m.size;
        requires (\forall int i; 0 <= i < m.size; w.at(i) == m.rowAt(i).inner(v));
        ensures \result && m.bilinear(u, v) == u.inner(w);
      public static model heap_free helper
      boolean bilinearIsInner(Matrix m, Vector u, Vector v, Vector w) {
        assert innerStep(u, w, 0);
        assert blockStep(m, u, v, 0, m.size);
        maintaining 0 <= i <= m.size;
        maintaining block(m, u, v, i, m.size) == innerUpTo(u, w, i);
        decreases m.size - i;
        for (int i = 0; i < m.size; i++) {
          assert blockStep(m, u, v, i, m.size);
          assert innerStep(u, w, i) && innerStep(m.rowAt(i), v, 0);
        }
        return true;
      }
  @*/

  /*@ public normal_behavior
        requires (\forall int i; 0 <= i < m.size; u.at(i) == 0 || m.rowAt(i).inner(v) == 0);
        ensures \result && m.bilinear(u, v) == 0;
      public static model heap_free helper boolean bilinearZero(Matrix m, Vector u, Vector v) {
        assert blockStep(m, u, v, 0, m.size);
        maintaining 0 <= i <= m.size;
        maintaining block(m, u, v, i, m.size) == 0;
        decreases m.size - i;
        for (int i = 0; i < m.size; i++) {
          assert blockStep(m, u, v, i, m.size);
          assert innerStep(m.rowAt(i), v, 0);
        }
        return true;
      }
  @*/

  // z = ax + by.
  /*@ public normal_behavior
        requires z.size == m.size;
        requires (\forall int i; 0 <= i < z.size; z.at(i) == a * x.at(i) + b * y.at(i));
        ensures \result && m.bilinear(z, w) == a * m.bilinear(x, w) + b * m.bilinear(y, w);
      public static model heap_free helper
      boolean leftLinear(Matrix m, Vector z, \real a, Vector x, \real b, Vector y, Vector w) {
        assert blockStep(m, z, w, 0, m.size) && blockStep(m, x, w, 0, m.size) && blockStep(m, y, w, 0, m.size);
        maintaining 0 <= i <= m.size;
        maintaining block(m, z, w, i, m.size)
            == a * block(m, x, w, i, m.size) + b * block(m, y, w, i, m.size);
        decreases m.size - i;
        for (int i = 0; i < m.size; i++) {
          assert blockStep(m, z, w, i, m.size) && blockStep(m, x, w, i, m.size) && blockStep(m, y, w, i, m.size);
          assert Reals.linearStep(a, b, block(m, x, w, i, m.size), block(m, y, w, i, m.size),
              x.at(i), y.at(i), innerUpTo(m.rowAt(i), w, m.size));
        }
        return true;
      }
  @*/

  // z = ax + by.
  /*@ public normal_behavior
        requires x.size == m.size && y.size == m.size && z.size == m.size;
        requires (\forall int i; 0 <= i < z.size; z.at(i) == a * x.at(i) + b * y.at(i));
        ensures \result && m.bilinear(w, z) == a * m.bilinear(w, x) + b * m.bilinear(w, y);
      public static model heap_free helper
      boolean rightLinear(Matrix m, Vector z, \real a, Vector x, \real b, Vector y, Vector w) {
        assert blockStep(m, w, z, 0, m.size) && blockStep(m, w, x, 0, m.size) && blockStep(m, w, y, 0, m.size);
        maintaining 0 <= i <= m.size;
        maintaining block(m, w, z, i, m.size)
            == a * block(m, w, x, i, m.size) + b * block(m, w, y, i, m.size);
        decreases m.size - i;
        for (int i = 0; i < m.size; i++) {
          assert blockStep(m, w, z, i, m.size) && blockStep(m, w, x, i, m.size) && blockStep(m, w, y, i, m.size);
          Vector row = m.rowAt(i);
          assert innerStep(row, z, 0) && innerStep(row, x, 0) && innerStep(row, y, 0);
          assert innerLinear(z, a, x, b, y, row);
          assert Reals.linearStep(a, b, block(m, w, x, i, m.size), block(m, w, y, i, m.size),
              row.inner(x), row.inner(y), w.at(i));
        }
        return true;
      }
  @*/

  // M = aP + bQ.
  /*@ public normal_behavior
        requires p.size == m.size && q.size == m.size && v.size == m.size;
        requires (\forall int i, j; 0 <= i < m.size && 0 <= j < m.size;
            m.rowAt(i).at(j) == a * p.rowAt(i).at(j) + b * q.rowAt(i).at(j));
        ensures \result && m.bilinear(u, v) == a * p.bilinear(u, v) + b * q.bilinear(u, v);
      public static model heap_free helper
      boolean matrixLinear(Matrix m, \real a, Matrix p, \real b, Matrix q, Vector u, Vector v) {
        assert blockStep(m, u, v, 0, m.size) && blockStep(p, u, v, 0, m.size) && blockStep(q, u, v, 0, m.size);
        maintaining 0 <= i <= m.size;
        maintaining block(m, u, v, i, m.size)
            == a * block(p, u, v, i, m.size) + b * block(q, u, v, i, m.size);
        decreases m.size - i;
        for (int i = 0; i < m.size; i++) {
          assert blockStep(m, u, v, i, m.size) && blockStep(p, u, v, i, m.size) && blockStep(q, u, v, i, m.size);
          assert innerStep(m.rowAt(i), v, 0) && innerStep(p.rowAt(i), v, 0);
          assert innerStep(q.rowAt(i), v, 0);
          assert innerLinear(m.rowAt(i), a, p.rowAt(i), b, q.rowAt(i), v);
          assert Reals.linearStep(a, b, block(p, u, v, i, m.size), block(q, u, v, i, m.size),
              p.rowAt(i).inner(v), q.rowAt(i).inner(v), u.at(i));
        }
        return true;
      }
  @*/

  /*@ private normal_behavior
        requires c >= 0 && column.size == m.size;
        requires (\forall int i; 0 <= i < m.size; column.at(i) == m.rowAt(i).at(c));
        ensures \result && block(m, u, v, m.size, 0) == 0;
        ensures block(m, u, v, m.size, c + 1)
            == block(m, u, v, m.size, c) + v.at(c) * innerUpTo(column, u, m.size);
      private static model heap_free helper
      boolean columnStep(Matrix m, Vector u, Vector v, int c, Vector column) {
        assert blockStep(m, u, v, 0, 0) && blockStep(m, u, v, 0, c) && blockStep(m, u, v, 0, c + 1);
        assert innerStep(column, u, 0);
        maintaining 0 <= i <= m.size;
        maintaining block(m, u, v, i, 0) == 0;
        maintaining block(m, u, v, i, c + 1)
            == block(m, u, v, i, c) + v.at(c) * innerUpTo(column, u, i);
        decreases m.size - i;
        for (int i = 0; i < m.size; i++) {
          assert blockStep(m, u, v, i, 0) && blockStep(m, u, v, i, c) && blockStep(m, u, v, i, c + 1);
          assert innerStep(column, u, i) && innerStep(m.rowAt(i), v, c);
          assert Reals.exchangeStep(u.at(i), v.at(c), column.at(i),
              innerUpTo(m.rowAt(i), v, c), innerUpTo(column, u, i));
        }
        return true;
      }
  @*/

  // T = Mᵀ. For a symmetric M, give M twice.
  /*@ public normal_behavior
        requires t.size == m.size && (\forall int i, j; 0 <= i < m.size && 0 <= j < m.size;
            t.rowAt(i).at(j) == m.rowAt(j).at(i));
        ensures \result && m.bilinear(u, v) == t.bilinear(v, u);
      public static model heap_free helper
      boolean bilinearTransposed(Matrix m, Matrix t, Vector u, Vector v) {
        assert blockStep(m, u, v, 0, 0) && blockStep(t, v, u, 0, m.size);
        assert columnStep(m, u, v, 0, t.rowAt(0));
        maintaining 0 <= i <= m.size;
        maintaining block(m, u, v, m.size, i) == block(t, v, u, i, m.size);
        decreases m.size - i;
        for (int i = 0; i < m.size; i++) {
          assert columnStep(m, u, v, i, t.rowAt(i)) && blockStep(t, v, u, i, m.size);
        }
        return true;
      }
  @*/

  // z = ax + by.
  /*@ public normal_behavior
        requires m.symmetric() && x.size == m.size && y.size == m.size && z.size == m.size;
        requires (\forall int i; 0 <= i < z.size; z.at(i) == a * x.at(i) + b * y.at(i));
        ensures \result && m.bilinear(z, z)
            == a * a * m.bilinear(x, x) + 2 * a * b * m.bilinear(x, y) + b * b * m.bilinear(y, y);
      public static model heap_free helper
      boolean formExpands(Matrix m, Vector z, \real a, Vector x, \real b, Vector y) {
        assert leftLinear(m, z, a, x, b, y, z) && bilinearTransposed(m, m, x, y);
        assert rightLinear(m, z, a, x, b, y, x) && rightLinear(m, z, a, x, b, y, y);
        assert Reals.squareExpands(a, b, m.bilinear(x, x), m.bilinear(x, y), m.bilinear(y, y));
        return true;
      }
  @*/

  // T = Mᵀ.
  /*@ public normal_behavior
        requires v.size == m.size && t.size == m.size;
        requires (\forall int i, j; 0 <= i < m.size && 0 <= j < m.size;
            t.rowAt(i).at(j) == m.rowAt(j).at(i));
        ensures \result && (\forall int j; 0 <= j < m.size;
            t.rowAt(j).inner(v) == m.columnAt(j).inner(v));
      public static model heap_free helper boolean columnImage(Matrix m, Matrix t, Vector v) {
        assert innerStep(v, v, 0);
        maintaining 0 <= i <= m.size;
        maintaining (\forall int j; 0 <= j < i; t.rowAt(j).inner(v) == m.columnAt(j).inner(v));
        decreases m.size - i;
        for (int i = 0; i < m.size; i++) {
          assert innerEqual(t.rowAt(i), m.columnAt(i), v);
        }
        return true;
      }
  @*/

  /*@ public normal_behavior
        ensures \result && (m.zero() ==> m.bilinear(u, v) == 0);
        ensures m.zero() ==> (\forall int i; 0 <= i < m.size; m.rowAt(i).inner(v) == 0);
      public static model heap_free helper boolean zeroMatrix(Matrix m, Vector u, Vector v) {
        assert blockStep(m, u, v, 0, 0);
        maintaining 0 <= i <= m.size;
        maintaining m.zero() ==> (\forall int k; 0 <= k < i; m.rowAt(k).inner(v) == 0);
        decreases m.size - i;
        for (int i = 0; i < m.size; i++) {
          assert m.zero() ==> innerSingle(m.rowAt(i), v, -1);
        }
        assert m.zero() ==> bilinearZero(m, u, v);
        return true;
      }
  @*/

  /*@ private normal_behavior
        requires m.symmetric() && u.size == m.size && map.size == m.size && left.size == m.size;
        requires (\forall int k; 0 <= k < m.size; left.at(k) == m.rowAt(k).inner(u));
        requires (\forall int j; 0 <= j < m.size; row.at(j) == map.columnAt(j).inner(left));
        ensures \result && (\forall int j; 0 <= j < m.size; row.at(j) == m.bilinear(map.columnAt(j), u)
            && row.at(j) == m.bilinear(u, map.columnAt(j)));
      private static model heap_free helper
      boolean congruenceRow(Matrix m, Vector u, Vector left, Matrix map, Vector row) {
        assert blockStep(m, u, u, 0, 0);
        maintaining 0 <= i <= m.size;
        maintaining (\forall int j; 0 <= j < i; row.at(j) == m.bilinear(map.columnAt(j), u)
            && row.at(j) == m.bilinear(u, map.columnAt(j)));
        decreases m.size - i;
        for (int i = 0; i < m.size; i++) {
          Vector column = map.columnAt(i);
          assert bilinearIsInner(m, column, u, left) && bilinearTransposed(m, m, column, u);
        }
        return true;
      }
  @*/

  /*@ private normal_behavior
        requires x.size == m.size && y.size == m.size;
        requires (\forall int i; 0 <= i < m.size; x.at(i) == y.at(i));
        ensures \result && (\forall int k; 0 <= k < m.size; m.rowAt(k).inner(x) == m.rowAt(k).inner(y));
      private static model heap_free helper boolean imageEqual(Matrix m, Vector x, Vector y) {
        assert innerStep(x, x, 0);
        maintaining 0 <= i <= m.size;
        maintaining (\forall int k; 0 <= k < i; m.rowAt(k).inner(x) == m.rowAt(k).inner(y));
        decreases m.size - i;
        for (int i = 0; i < m.size; i++) {
          assert innerEqual(x, y, m.rowAt(i));
        }
        return true;
      }
  @*/

  // T = mapᵀ, left = T·M and P = left·map.
  /*@ public normal_behavior
        requires m.symmetric() && map.size == m.size && t.size == m.size;
        requires left.size == m.size && p.size == m.size;
        requires (\forall int i, j; 0 <= i < m.size && 0 <= j < m.size;
            t.rowAt(i).at(j) == map.rowAt(j).at(i));
        requires (\forall int i, j; 0 <= i < m.size && 0 <= j < m.size;
            left.rowAt(i).at(j) == m.columnAt(j).inner(t.rowAt(i)));
        requires (\forall int i, j; 0 <= i < m.size && 0 <= j < m.size;
            p.rowAt(i).at(j) == map.columnAt(j).inner(left.rowAt(i)));
        ensures \result && (\forall int i, j; 0 <= i < m.size && 0 <= j < m.size;
            p.rowAt(i).at(j) == m.bilinear(map.columnAt(j), map.columnAt(i))
            && p.rowAt(i).at(j) == m.bilinear(map.columnAt(i), map.columnAt(j)));
      public static model heap_free helper
      boolean congruence(Matrix m, Matrix map, Matrix t, Matrix left, Matrix p) {
        assert blockStep(m, m.rowAt(0), m.rowAt(0), 0, 0);
        maintaining 0 <= i <= m.size;
        maintaining (\forall int k, j; 0 <= k < i && 0 <= j < m.size;
            p.rowAt(k).at(j) == m.bilinear(map.columnAt(j), map.columnAt(k))
            && p.rowAt(k).at(j) == m.bilinear(map.columnAt(k), map.columnAt(j)));
        decreases m.size - i;
        for (int i = 0; i < m.size; i++) {
          assert columnImage(m, m, t.rowAt(i)) && imageEqual(m, t.rowAt(i), map.columnAt(i));
          assert congruenceRow(m, map.columnAt(i), left.rowAt(i), map, p.rowAt(i));
        }
        return true;
      }
  @*/
}
