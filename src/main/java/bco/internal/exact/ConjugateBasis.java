package bco.internal.exact;

/**
 * Why the certificate of {@link Definiteness} is one, as lemmas. Its vectors are u_k = rowAt(k).
 */
public final class ConjugateBasis {
  private ConjugateBasis() {}

  // u ends at entry k, where it is positive, and Mu starts there.
  /*@ public normal_behavior ensures \result <==> u.at(k) > 0
          && (\forall int j; k < j < m.size; u.at(j) == 0)
          && (\forall int j; 0 <= j < k; m.rowAt(j).inner(u) == 0);
      public static model heap_free helper boolean fits(Matrix m, Vector u, \bigint k);
  @*/

  /*@ public normal_behavior ensures \result <==> m.symmetric() && basis.size == m.size
          && (\forall int k; 0 <= k < m.size; fits(m, basis.rowAt(k), k));
      public static model heap_free helper boolean conjugate(Matrix m, Matrix basis);
  @*/

  /*@ // trusted: ConjugateBasis.minus(x, c, u) is the real vector x − cu.
      normal_behavior
        ensures \result != null && \result.size == x.size && \result == minus(x, c, u);
        ensures (\forall int i; 0 <= i < x.size; x.at(i) == \result.at(i) + c * u.at(i));
      static model heap_free helper Vector minus(Vector x, \real c, Vector u);
  @*/

  // Taking u_k out of a vector that ends at entry k takes c² times its weight out of the form.
  /*@ private normal_behavior
        requires m.symmetric() && 0 <= k < m.size && fits(m, u, k);
        requires u.size == m.size && x.size == m.size && rest.size == m.size;
        requires (\forall int j; k < j < m.size; x.at(j) == 0) && c * u.at(k) == x.at(k);
        requires (\forall int i; 0 <= i < m.size; x.at(i) == rest.at(i) + c * u.at(i));
        ensures \result && (\forall int j; k <= j < m.size; rest.at(j) == 0);
        ensures m.bilinear(x, x) == m.bilinear(rest, rest) + c * c * m.bilinear(u, u);
        ensures x.at(k) == 0 ==> (\forall int j; 0 <= j < m.size; rest.at(j) == x.at(j));
        ensures m.bilinear(u, u) >= 0 ==> m.bilinear(x, x) >= m.bilinear(rest, rest);
        ensures m.bilinear(u, u) > 0 && x.at(k) != 0 ==> m.bilinear(x, x) > m.bilinear(rest, rest);
      private static model heap_free helper
      boolean peel(Matrix m, Vector u, int k, Vector x, \real c, Vector rest) {
        assert Sums.bilinearZero(m, rest, u) && Sums.formExpands(m, x, 1, rest, c, u);
        assert Reals.weightedSquare(c, m.bilinear(u, u));
        return true;
      }
  @*/

  /*@ private normal_behavior
        requires conjugate(m, basis) && v.size == m.size;
        requires (\forall int k; 0 <= k < m.size; m.bilinear(basis.rowAt(k), basis.rowAt(k)) >= 0
            && (strict ==> m.bilinear(basis.rowAt(k), basis.rowAt(k)) > 0));
        ensures \result && m.bilinear(v, v) >= 0;
        ensures strict ==> m.bilinear(v, v) > 0 || v.inner(v) == 0;
      private static model heap_free helper
      boolean signAt(Matrix m, Matrix basis, Vector v, boolean strict) {
        assert Sums.innerPositive(v) && Sums.innerStep(v, v, 0);
        Vector rest = v;
        int k = m.size;
        maintaining 0 <= k <= m.size && rest != null && rest.size == m.size;
        maintaining (\forall int j; k <= j < m.size; rest.at(j) == 0);
        maintaining m.bilinear(rest, rest) <= m.bilinear(v, v);
        maintaining strict ==> m.bilinear(rest, rest) < m.bilinear(v, v)
            || (\forall int j; 0 <= j < m.size; rest.at(j) == v.at(j));
        decreases k;
        while (k > 0) {
          Vector u = basis.rowAt(k - 1);
          assert fits(m, u, k - 1);
          \real c = rest.at(k - 1) / u.at(k - 1);
          Vector next = minus(rest, c, u);
          assert peel(m, u, k - 1, rest, c, next);
          rest = next;
          k--;
        }
        assert Sums.bilinearZero(m, rest, rest);
        return true;
      }
  @*/

  // With weights ≥ 0 the matrix is semidefinite, and with weights > 0 it is definite.
  /*@ normal_behavior
        requires conjugate(m, basis);
        requires (\forall int k; 0 <= k < m.size; m.bilinear(basis.rowAt(k), basis.rowAt(k)) >= 0
            && (strict ==> m.bilinear(basis.rowAt(k), basis.rowAt(k)) > 0));
        ensures \result && m.semidefinite() && (strict ==> m.definite());
      static model heap_free helper boolean certifies(Matrix m, Matrix basis, boolean strict) {
        assert (\forall Vector v; v != null && v.size == m.size; signAt(m, basis, v, strict)
            <==> m.bilinear(v, v) >= 0 && (strict ==> m.bilinear(v, v) > 0 || v.inner(v) == 0));
        return true;
      }
  @*/

  /*@ normal_behavior
        requires v.size == m.size;
        ensures \result && (m.bilinear(v, v) < 0 ==> !m.semidefinite() && !m.definite() && v.inner(v) > 0);
        ensures m.bilinear(v, v) == 0 && v.inner(v) > 0 ==> !m.definite();
      static model heap_free helper boolean refutes(Matrix m, Vector v) {
        assert Sums.innerPositive(v) && (v.inner(v) == 0 ==> Sums.bilinearZero(m, v, v));
        return true;
      }
  @*/

  /*@ private normal_behavior
        requires conjugate(m, basis) && 0 <= j < m.size && 0 <= k < m.size;
        ensures \result && (j != k ==> m.bilinear(basis.rowAt(j), basis.rowAt(k)) == 0);
      private static model heap_free helper
      boolean orthogonal(Matrix m, Matrix basis, int j, int k) {
        Vector early = basis.rowAt(j < k ? j : k);
        Vector late = basis.rowAt(j < k ? k : j);
        assert fits(m, early, j < k ? j : k) && fits(m, late, j < k ? k : j);
        assert Sums.bilinearTransposed(m, m, early, late);
        assert j != k ==> Sums.bilinearZero(m, early, late);
        return true;
      }
  @*/

  // Adding c·u_k to x changes u_jᵀMx only for j = k.
  /*@ normal_behavior
        requires conjugate(m, basis) && 0 <= k < m.size && x.size == m.size && z.size == m.size;
        requires (\forall int i; 0 <= i < m.size; z.at(i) == x.at(i) + c * basis.rowAt(k).at(i));
        ensures \result && (\forall int j; 0 <= j < m.size && j != k;
            m.bilinear(basis.rowAt(j), z) == m.bilinear(basis.rowAt(j), x));
        ensures m.bilinear(basis.rowAt(k), z)
            == m.bilinear(basis.rowAt(k), x) + c * m.bilinear(basis.rowAt(k), basis.rowAt(k));
      static model heap_free helper
      boolean addsShare(Matrix m, Matrix basis, int k, Vector z, Vector x, \real c) {
        Vector u = basis.rowAt(k);
        assert Sums.rightLinear(m, z, 1, x, c, u, u) && Sums.innerStep(u, u, 0);
        maintaining 0 <= i <= m.size;
        maintaining (\forall int j; 0 <= j < i && j != k;
            m.bilinear(basis.rowAt(j), z) == m.bilinear(basis.rowAt(j), x));
        decreases m.size - i;
        for (int i = 0; i < m.size; i++) {
          assert orthogonal(m, basis, i, k) && Sums.rightLinear(m, z, 1, x, c, u, basis.rowAt(i));
        }
        return true;
      }
  @*/

  /*@ normal_behavior
        requires m.symmetric() && x.size == m.size && (\forall int i; 0 <= i < m.size; x.at(i) == 0);
        ensures \result && (\forall int j; 0 <= j < m.size; m.bilinear(basis.rowAt(j), x) == 0);
      static model heap_free helper boolean startsAtZero(Matrix m, Matrix basis, Vector x) {
        assert Sums.innerStep(x, x, 0);
        maintaining 0 <= i <= m.size;
        maintaining (\forall int j; 0 <= j < i; m.bilinear(basis.rowAt(j), x) == 0);
        decreases m.size - i;
        for (int i = 0; i < m.size; i++) {
          assert Sums.bilinearZero(m, x, basis.rowAt(i));
          assert Sums.bilinearTransposed(m, m, x, basis.rowAt(i));
        }
        return true;
      }
  @*/

  /*@ private normal_behavior
        requires 0 <= k < m.size && u.size == m.size && fits(m, u, k) && m.bilinear(u, x) == u.inner(b);
        requires (\forall int j; 0 <= j < k; m.rowAt(j).inner(x) == b.at(j));
        ensures \result && m.rowAt(k).inner(x) == b.at(k);
      private static model heap_free helper
      boolean residualAt(Matrix m, Vector u, int k, Vector x, Vector b) {
        assert Sums.blockStep(m, u, x, 0, m.size) && Sums.innerStep(u, b, 0);
        maintaining 0 <= i <= m.size;
        maintaining Sums.block(m, u, x, i, m.size) - Sums.innerUpTo(u, b, i)
            == (i <= k ? 0 : u.at(k) * m.rowAt(k).inner(x) - u.at(k) * b.at(k));
        decreases m.size - i;
        for (int i = 0; i < m.size; i++) {
          assert Sums.blockStep(m, u, x, i, m.size) && Sums.innerStep(u, b, i);
          assert Sums.innerStep(m.rowAt(i), x, 0);
        }
        assert Reals.cancels(u.at(k), m.rowAt(k).inner(x), b.at(k));
        return true;
      }
  @*/

  // If u_jᵀMx = u_jᵀb for every j, then Mx = b.
  /*@ normal_behavior
        requires conjugate(m, basis) && x.size == m.size && scaled.size == m.size && scale != 0;
        requires (\forall int i; 0 <= i < m.size; scaled.at(i) == scale * x.at(i));
        requires (\forall int j; 0 <= j < m.size;
            m.bilinear(basis.rowAt(j), scaled) == scale * basis.rowAt(j).inner(b));
        ensures \result && (\forall int i; 0 <= i < m.size; m.rowAt(i).inner(x) == b.at(i));
      static model heap_free helper
      boolean solves(Matrix m, Matrix basis, Vector x, \real scale, Vector scaled, Vector b) {
        assert Sums.innerStep(x, x, 0);
        maintaining 0 <= i <= m.size;
        maintaining (\forall int j; 0 <= j < i; m.rowAt(j).inner(x) == b.at(j));
        decreases m.size - i;
        for (int i = 0; i < m.size; i++) {
          Vector u = basis.rowAt(i);
          assert Sums.rightLinear(m, scaled, scale, x, 0, x, u);
          assert Reals.cancels(scale, m.bilinear(u, x), u.inner(b));
          assert residualAt(m, u, i, x, b);
        }
        return true;
      }
  @*/
}
