package bco.internal.exact;

/**
 * The exact answer to whether a symmetric M is positive (semi)definite, with its certificate.
 *
 * <p>For M ⪰ 0 that is a triangular basis u_0, …, u_{d−1} with u_iᵀMu_j = 0 for i ≠ j and u_kᵀMu_k
 * ≥ 0. Otherwise it is a witness v with vᵀMv < 0. {@link Elimination} proposes the vectors, and
 * nothing it says is believed until this class has checked it.
 */
/*@ pure @*/
public final class Definiteness {
  private final /*@ spec_public @*/ Matrix basis;
  private final Vector weights;

  /** The first index whose weight is negative, or else zero; the size if there is none. */
  private final int weakest;

  /*@ public final ghost Matrix matrix; @*/

  /*@ private invariant certified(matrix, basis, weights, weakest); @*/

  /*@ private normal_behavior ensures \result <==>
          basis.size == m.size && weights.size == m.size && 0 <= weakest <= m.size
          && (m.definite() <==> weakest == m.size)
          && (m.semidefinite() <==> weakest == m.size || weights.at(weakest) == 0)
          && (weakest < m.size ==> weights.at(weakest) <= 0
              && weights.at(weakest) == m.bilinear(basis.rowAt(weakest), basis.rowAt(weakest))
              && basis.rowAt(weakest).inner(basis.rowAt(weakest)) > 0)
          && (m.semidefinite() ==> ConjugateBasis.conjugate(m, basis)
              && (\forall int k; 0 <= k < m.size; weights.at(k) >= 0
                  && (weakest == m.size ==> weights.at(k) > 0)
                  && weights.at(k) == m.bilinear(basis.rowAt(k), basis.rowAt(k))));
      private static model heap_free helper
      boolean certified(Matrix m, Matrix basis, Vector weights, int weakest);
  @*/

  /*@ private normal_behavior
        requires certified(m, basis, weights, weakest);
        ensures matrix == m;
  @*/
  @SuppressWarnings("UnusedVariable") // The contracts use m.
  private Definiteness(Matrix m, Matrix basis, Vector weights, int weakest) {
    /*@ set matrix = m; @*/
    this.basis = basis;
    this.weights = weights;
    this.weakest = weakest;
  }

  /*@ public behavior
        ensures \result.matrix == m && m.symmetric();
        signals_only IllegalArgumentException;
        signals (Exception e) !m.symmetric();
  @*/
  public static Definiteness of(Matrix m) {
    return confirm(m, Elimination.conjugateBasis(m));
  }

  /** The test of A ⪯ B, which is that of B − A ⪰ 0. */
  /*@ public behavior
        requires a.size == b.size;
        ensures \result.matrix.size == a.size && (\forall int i, j; 0 <= i < a.size && 0 <= j < a.size;
            \result.matrix.rowAt(i).at(j) == b.rowAt(i).at(j) - a.rowAt(i).at(j));
        signals_only IllegalArgumentException;
        signals (Exception e) !a.symmetric() || !b.symmetric();
  @*/
  public static Definiteness ofDifference(Matrix b, Matrix a) {
    return of(b.minus(a));
  }

  /** Accepts rows of which one is a witness, or which are a conjugate triangular basis. */
  /*@ behavior
        requires basis.size == m.size;
        ensures \result.matrix == m && m.symmetric();
        signals_only IllegalArgumentException;
        signals (Exception e) !m.symmetric();
  @*/
  static Definiteness confirm(Matrix m, Matrix basis) {
    if (!m.isSymmetric()) {
      throw new IllegalArgumentException("the matrix is not symmetric");
    }
    /*@ assert !certified(m, basis, m.rowAt(0), -1); @*/
    Vector weights = Vector.zero(m.size());
    int weakest = m.size();
    boolean conjugate = true;
    /*@ maintaining 0 <= k <= m.size;
          maintaining weights.size == m.size && (weakest == m.size || 0 <= weakest < k);
          maintaining weakest < k ==> weights.at(weakest) == 0;
          maintaining (\forall int j; 0 <= j < k; weights.at(j) >= 0
              && (weakest == m.size ==> weights.at(j) > 0)
              && weights.at(j) == m.bilinear(basis.rowAt(j), basis.rowAt(j))
              && (conjugate ==> ConjugateBasis.fits(m, basis.rowAt(j), j)));
          decreases m.size - k;
    @*/
    for (int k = 0; k < m.size(); k++) {
      Vector u = basis.row(k);
      Vector image = m.times(u);
      Rational weight = u.dot(image);
      /*@ assert Sums.bilinearIsInner(m, u, u, image) && ConjugateBasis.refutes(m, u); @*/
      weights = weights.with(k, weight);
      int sign = weight.signum();
      if (sign < 0) {
        return new Definiteness(m, basis, weights, k);
      }
      if (sign == 0 && k < weakest) {
        weakest = k;
      }
      conjugate = conjugate && isConjugateToEarlier(u, image, k);
    }
    if (!conjugate) {
      throw new InternalError("the basis is no certificate");
    }
    /*@ assert ConjugateBasis.certifies(m, basis, weakest == m.size);
          assert Sums.innerPositive(basis.rowAt(weakest));
          assert ConjugateBasis.refutes(m, basis.rowAt(weakest));
    @*/
    return new Definiteness(m, basis, weights, weakest);
  }

  /** Whether u ends at entry k and Mu starts there; earlier vectors end before k. */
  /*@ private normal_behavior
        requires 0 <= k < u.size && image.size == u.size;
        ensures \result <==> u.at(k) > 0 && (\forall int j; k < j < u.size; u.at(j) == 0) &&
            (\forall int j; 0 <= j < k; image.at(j) == 0);
  @*/
  private static boolean isConjugateToEarlier(Vector u, Vector image, int k) {
    /*@ maintaining 0 <= j <= u.size;
          maintaining (\forall int i; k < i < j; u.at(i) == 0);
          maintaining (\forall int i; 0 <= i < j && i < k; image.at(i) == 0);
          decreases u.size - j;
    @*/
    for (int j = 0; j < u.size(); j++) {
      if ((j < k && image.get(j).signum() != 0) || (j > k && u.get(j).signum() != 0)) {
        return false;
      }
    }
    return u.get(k).signum() > 0;
  }

  /*@ public normal_behavior ensures \result <==> matrix.definite(); @*/
  public boolean isPositiveDefinite() {
    return weakest == basis.size();
  }

  /*@ public normal_behavior ensures \result <==> matrix.semidefinite(); @*/
  public boolean isPositiveSemidefinite() {
    return isPositiveDefinite() || weights.get(weakest).signum() == 0;
  }

  /** A v ≠ 0 with vᵀMv ≤ 0, and with vᵀMv < 0 unless M ⪰ 0. */
  /*@ public normal_behavior
        requires !matrix.definite();
        ensures \result.size == matrix.size && \result.inner(\result) > 0;
        ensures matrix.bilinear(\result, \result) <= 0;
        ensures !matrix.semidefinite() ==> matrix.bilinear(\result, \result) < 0;
  @*/
  public Vector witness() {
    return basis.row(weakest);
  }

  /** u_k. If M = LLᵀ is Cholesky's factorisation, column k of L⁻ᵀ is u_k / √weight(k). */
  /*@ public normal_behavior
        requires matrix.semidefinite() && 0 <= k < matrix.size;
        ensures \result == basis.rowAt(k) && \result.size == matrix.size;
        ensures ConjugateBasis.fits(matrix, \result, k);
  @*/
  public Vector direction(int k) {
    return basis.row(k);
  }

  /** u_kᵀMu_k. */
  /*@ public normal_behavior
        requires matrix.semidefinite() && 0 <= k < matrix.size;
        ensures \result.value == matrix.bilinear(basis.rowAt(k), basis.rowAt(k));
        ensures \result.value >= 0 && (matrix.definite() ==> \result.value > 0);
  @*/
  public Rational weight(int k) {
    return weights.get(k);
  }

  /*@ public normal_behavior ensures \result == matrix.size && \result >= 0; @*/
  public int size() {
    return basis.size();
  }

  /*@ public normal_behavior
        // partial: it gives only the sign.
        requires matrix.semidefinite();
        ensures matrix.definite() ==> \result.value > 0;
  @*/
  public Rational determinant() {
    Rational product = Rational.ONE;
    /*@ maintaining 0 <= k <= matrix.size;
          maintaining matrix.definite() ==> product.value > 0;
          decreases matrix.size - k;
    @*/
    for (int k = 0; k < size(); k++) {
      Rational diagonal = direction(k).get(k);
      product = product.times(weight(k)).dividedBy(diagonal.square()).reduced();
    }
    return product;
  }

  /** M⁻¹b, exactly. Its entries share one denominator, which keeps later sums cheap. */
  /*@ public normal_behavior
        requires matrix.definite() && b.size == matrix.size;
        ensures \result.size == b.size;
        ensures (\forall int i; 0 <= i < b.size; matrix.rowAt(i).inner(\result) == b.at(i));
  @*/
  public Vector solve(Vector b) {
    Rational determinant = determinant();
    Vector scaled = Vector.zero(size());
    /*@ assert ConjugateBasis.startsAtZero(matrix, basis, scaled); @*/
    /*@ maintaining 0 <= k <= b.size;
          maintaining scaled.size == b.size;
          maintaining (\forall int j; 0 <= j < b.size; matrix.bilinear(basis.rowAt(j), scaled)
              == (j < k ? determinant.value * basis.rowAt(j).inner(b) : 0));
          decreases b.size - k;
    @*/
    for (int k = 0; k < size(); k++) {
      Vector u = direction(k);
      Rational share = determinant.times(u.dot(b)).dividedBy(weight(k));
      /*@ ghost Vector before = scaled; @*/
      scaled = scaled.plus(u.times(share));
      /*@ assert ConjugateBasis.addsShare(matrix, basis, k, scaled, before, share.value); @*/
    }
    Vector x = scaled.reduced().dividedBy(determinant);
    /*@ assert ConjugateBasis.solves(matrix, basis, x, determinant.value, scaled, b); @*/
    return x;
  }

  /** M⁻¹b, with each of its terms u_k(u_kᵀb)/weight(k) rounded to this many digits. */
  /*@ public normal_behavior
        // partial: it says nothing of the entries.
        requires matrix.definite() && b.size == matrix.size && digits > 0;
        ensures \result.size == b.size;
  @*/
  public Vector solve(Vector b, int digits) {
    Vector sum = Vector.zero(size());
    /*@ maintaining 0 <= k <= b.size;
          maintaining sum.size == b.size;
          decreases b.size - k;
    @*/
    for (int k = 0; k < size(); k++) {
      sum = sum.plus(direction(k).times(direction(k).dot(b).dividedBy(weight(k)).round(digits)));
    }
    return sum.round(digits);
  }

  /*@ public normal_behavior ensures true;
      public model heap_free helper \real inverseFormUpTo(Vector v, \bigint n);
  @*/

  /*@ // trusted: Definiteness.inverseFormStep defines the sum of (u_kᵀv)²/weight(k) over k < n.
      public normal_behavior
        ensures \result && inverseFormUpTo(v, 0) == 0;
        ensures k >= 0 && matrix.bilinear(basis.rowAt(k), basis.rowAt(k)) > 0
            && term * matrix.bilinear(basis.rowAt(k), basis.rowAt(k))
                == basis.rowAt(k).inner(v) * basis.rowAt(k).inner(v)
            ==> inverseFormUpTo(v, k + 1) == inverseFormUpTo(v, k) + term;
      public model heap_free helper boolean inverseFormStep(Vector v, \bigint k, \real term);
  @*/

  /** An enclosure of vᵀM⁻¹v. */
  /*@ public normal_behavior
        // partial: it encloses the sum of (u_kᵀv)²/weight(k). That this is vᵀM⁻¹v is only tested.
        requires matrix.definite() && v.size == matrix.size && digits > 0;
        ensures \result.lower.value <= inverseFormUpTo(v, v.size) <= \result.upper.value;
  @*/
  public Interval inverseForm(Vector v, int digits) {
    Interval sum = Interval.of(Rational.ZERO);
    /*@ assert inverseFormStep(v, 0, 0); @*/
    /*@ maintaining 0 <= k <= v.size;
          maintaining sum.lower.value <= inverseFormUpTo(v, k) <= sum.upper.value;
          decreases v.size - k;
    @*/
    for (int k = 0; k < size(); k++) {
      Rational term = direction(k).dot(v).square().dividedBy(weight(k));
      /*@ assert inverseFormStep(v, k, term.value); @*/
      sum = sum.plus(term.enclose(digits));
    }
    return sum;
  }

  /** M⁻¹, exactly. */
  /*@ public normal_behavior
        requires matrix.definite();
        ensures \result.size == matrix.size;
        ensures (\forall int i, j; 0 <= i < matrix.size && 0 <= j < matrix.size;
            matrix.rowAt(j).inner(\result.rowAt(i)) == (j == i ? 1 : 0));
  @*/
  public Matrix inverse() {
    /*@ nullable @*/ Vector[] rows = new Vector[size()];
    /*@ maintaining 0 <= i <= rows.length;
          maintaining (\forall int k; 0 <= k < i; rows[k] != null
              && rows[k].size == matrix.size
              && (\forall int j; 0 <= j < matrix.size; matrix.rowAt(j).inner(rows[k]) == (j == k ? 1 : 0)));
          loop_writes i, rows[*];
          decreases rows.length - i;
    @*/
    for (int i = 0; i < rows.length; i++) {
      rows[i] = solve(Vector.unit(rows.length, i));
    }
    return Matrix.of(rows);
  }
}
