package bco.internal.algorithm;

/*@ model import bco.internal.exact.Reals; @*/

/**
 * The count of Lemma 12. {@link BonusLemmas} shows that a bonus of the third case is the last; here
 * the others are counted by the determinant of S, the sum of the bonuses' precisions.
 */
public final class BonusCountLemmas {
  private BonusCountLemmas() {}

  // The eigenvalues of S⁻¹P, an arbitrary sequence.
  /*@ public normal_behavior
        ensures true;
      public static model heap_free helper \real eigenvalue(\bigint i);
  @*/

  // det(S + P)/det S in dimension d.
  /*@ public normal_behavior
        ensures \result == (d <= 0 ? 1 : growth(d - 1) * (1 + eigenvalue(d - 1)));
      public static model heap_free helper \real growth(\bigint d);
  @*/

  // No eigenvalue is negative, and in the second case one is above 1. So det S doubles.
  /*@ public normal_behavior
        requires 0 <= large < d && eigenvalue(large) > 1 && (\forall \bigint i; eigenvalue(i) >= 0);
        ensures \result && growth(d) >= 2;
      public static model heap_free helper boolean lemma12Doubling(int d, int large) {
        maintaining 0 <= i <= d && growth(i) >= (i > large ? 2 : 1);
        decreases d - i;
        for (int i = 0; i < d; i++) {
          assert Reals.productGrows(i > large ? 2 : 1, growth(i), i ==
              large ? 2 : 1, 1 + eigenvalue(i));
        }
        return true;
      }
  @*/

  // Whether bonus k is of the third case, an arbitrary sequence.
  /*@ public normal_behavior
        ensures true;
      public static model heap_free helper boolean moved(\bigint k);
  @*/

  // det(σ²S) after bonus k, an arbitrary sequence.
  /*@ public normal_behavior
        ensures true;
      public static model heap_free helper \real determinant(\bigint k);
  @*/

  // m bonuses have 2^(m−2) ≤ det(σ²S). The first has σ²S = I, only the last can be of the third
  // case, and that one does not lower the determinant.
  /*@ public normal_behavior
        requires m >= 1 && determinant(1) == 1 && (\forall \bigint k; 1 <= k < m; !moved(k));
        requires (\forall \bigint k; 1 < k <= m;
            determinant(k) >= (moved(k) ? determinant(k - 1) : 2 * determinant(k - 1)));
        ensures \result && Reals.power(2, m) <= 4 * determinant(m);
      public static model heap_free helper boolean lemma12Count(int m) {
        assert Reals.power(2, 0) == 1;
        maintaining 1 <= k <= m && determinant(k) >= 1;
        maintaining Reals.power(2, k) <= (k < m ? 2 * determinant(k) : 4 * determinant(k));
        decreases m - k;
        for (int k = 1; k < m; k++) {
          assert Reals.power(2, k + 1) == 2 * Reals.power(2, k);
        }
        return true;
      }
  @*/

  // Each bonus keeps 1 − 2γm ≤ w ≤ 1. So with γ ≤ 1/(4·limit), at most `limit` bonuses leave w ≥ ½.
  /*@ public normal_behavior
        requires 0 <= 2 * gamma <= 1 && 0 <= m && m + 1 <= limit && 4 * gamma * limit <= 1;
        requires 1 - 2 * gamma * m <= w <= 1 && next == (1 - 2 * gamma) * w;
        ensures \result && 1 - 2 * gamma * (m + 1) <= next <= 1 && 2 * next >= 1;
      public static model heap_free helper
      boolean lemma12Weights(\real gamma, \real limit, \real m, \real w, \real next) {
        assert gamma * m <= gamma * (m + 1) <= gamma * limit;
        assert gamma * w <= gamma;
        return true;
      }
  @*/
}
