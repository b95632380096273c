package bco.internal.exact;

/**
 * The exact answer to whether a symmetric M is positive (semi)definite, with its certificate.
 *
 * <p>For M ⪰ 0 that is a triangular basis u_0, …, u_{d−1} with u_iᵀMu_j = 0 for i ≠ j and u_kᵀMu_k
 * ≥ 0. Otherwise it is a witness v with vᵀMv < 0. {@link Elimination} proposes the vectors, and
 * nothing it says is believed until this class has checked it.
 */
public final class Definiteness {
  private final Matrix basis;
  private final Vector weights;

  /** The first index whose weight is negative, or else zero; the size if there is none. */
  private final int weakest;

  private Definiteness(Matrix basis, Vector weights, int weakest) {
    this.basis = basis;
    this.weights = weights;
    this.weakest = weakest;
  }

  /*@ requires m.isSymmetric(); @*/
  public static Definiteness of(Matrix m) {
    return confirm(m, Elimination.conjugateBasis(m));
  }

  /** The test of A ⪯ B, which is that of B − A ⪰ 0. */
  /*@ requires a.size() == b.size() && a.isSymmetric() && b.isSymmetric(); @*/
  public static Definiteness ofDifference(Matrix b, Matrix a) {
    return of(b.minus(a));
  }

  /** Accepts rows of which one is a witness, or which are a conjugate triangular basis. */
  static Definiteness confirm(Matrix m, Matrix basis) {
    if (!m.isSymmetric()) {
      throw new IllegalArgumentException("the matrix is not symmetric");
    }
    Vector weights = Vector.zero(m.size());
    int weakest = m.size();
    boolean conjugate = true;
    for (int k = 0; k < m.size(); k++) {
      Vector image = m.times(basis.row(k));
      weights = weights.with(k, basis.row(k).dot(image));
      if (weights.get(k).signum() < 0) {
        return new Definiteness(basis, weights, k);
      }
      if (weights.get(k).signum() == 0 && k < weakest) {
        weakest = k;
      }
      conjugate = conjugate && isConjugateToEarlier(basis.row(k), image, k);
    }
    if (!conjugate) {
      throw new IllegalStateException("the basis is no certificate");
    }
    return new Definiteness(basis, weights, weakest);
  }

  /** Whether u ends at entry k and Mu starts there; earlier vectors end before k. */
  private static boolean isConjugateToEarlier(Vector u, Vector image, int k) {
    for (int j = 0; j < u.size(); j++) {
      if ((j < k && image.get(j).signum() != 0) || (j > k && u.get(j).signum() != 0)) {
        return false;
      }
    }
    return u.get(k).signum() > 0;
  }

  public boolean isPositiveDefinite() {
    return weakest == basis.size();
  }

  public boolean isPositiveSemidefinite() {
    return isPositiveDefinite() || weights.get(weakest).signum() == 0;
  }

  /** A v ≠ 0 with vᵀMv ≤ 0, and with vᵀMv < 0 unless M ⪰ 0. */
  /*@ requires !isPositiveDefinite(); @*/
  public Vector witness() {
    return basis.row(weakest);
  }

  /** u_k. If M = LLᵀ is Cholesky's factorisation, column k of L⁻ᵀ is u_k / √weight(k). */
  /*@ requires isPositiveSemidefinite(); @*/
  public Vector direction(int k) {
    return basis.row(k);
  }

  /** u_kᵀMu_k. */
  /*@ requires isPositiveSemidefinite(); @*/
  public Rational weight(int k) {
    return weights.get(k);
  }

  public int size() {
    return basis.size();
  }

  /*@ requires isPositiveSemidefinite(); @*/
  public Rational determinant() {
    Rational product = Rational.ONE;
    for (int k = 0; k < size(); k++) {
      product = product.times(weights.get(k)).dividedBy(basis.get(k, k).square()).reduced();
    }
    return product;
  }

  /** M⁻¹b, exactly. Its entries share one denominator, which keeps later sums cheap. */
  /*@ requires isPositiveDefinite() && b.size() == size(); @*/
  public Vector solve(Vector b) {
    Rational determinant = determinant();
    Vector scaled = Vector.zero(size());
    for (int k = 0; k < size(); k++) {
      Rational share = direction(k).dot(b).times(determinant).dividedBy(weight(k));
      scaled = scaled.plus(direction(k).times(share));
    }
    return scaled.reduced().dividedBy(determinant);
  }

  /** M⁻¹b, with each of its terms u_k(u_kᵀb)/weight(k) rounded to this many digits. */
  /*@ requires isPositiveDefinite() && b.size() == size(); @*/
  public Vector solve(Vector b, int digits) {
    Vector sum = Vector.zero(size());
    for (int k = 0; k < size(); k++) {
      sum = sum.plus(direction(k).times(direction(k).dot(b).dividedBy(weight(k)).round(digits)));
    }
    return sum.round(digits);
  }

  /** An enclosure of vᵀM⁻¹v. */
  /*@ requires isPositiveDefinite() && v.size() == size(); @*/
  public Interval inverseForm(Vector v, int digits) {
    Interval sum = Interval.of(Rational.ZERO);
    for (int k = 0; k < size(); k++) {
      sum = sum.plus(direction(k).dot(v).square().dividedBy(weight(k)).enclose(digits));
    }
    return sum;
  }

  /** M⁻¹, exactly. */
  /*@ requires isPositiveDefinite(); @*/
  public Matrix inverse() {
    Vector[] rows = new Vector[size()];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = solve(Vector.unit(rows.length, i));
    }
    return Matrix.of(rows);
  }
}
