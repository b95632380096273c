package bco.internal.exact;

/** The search behind {@link Definiteness}: Bareiss's elimination, whose divisions are all exact. */
final class Elimination {
  private Elimination() {}

  /** Rows that are a conjugate triangular basis for m, or of which one has vᵀmv < 0. */
  static Matrix conjugateBasis(Matrix m) {
    int size = m.size();
    Vector[] basis = new Vector[size];
    for (int k = 0; k < size; k++) {
      basis[k] = Vector.unit(size, k);
    }
    Rational previousPivot = Rational.ONE;
    for (int k = 0; k + 1 < size; k++) {
      Vector image = m.times(basis[k]);
      Rational pivot = image.get(k);
      if (pivot.signum() > 0) {
        for (int j = k + 1; j < size; j++) {
          Vector cleared = basis[j].times(pivot).minus(basis[k].times(image.get(j)));
          basis[j] = k == 0 ? cleared : cleared.dividedBy(previousPivot).reduced();
        }
        previousPivot = pivot;
      } else if (!image.isZero()) {
        basis[k] = pivot.signum() < 0 ? basis[k] : descentFrom(m, basis[k], image);
        break;
      }
    }
    return Matrix.of(basis);
  }

  /** With uᵀmu = 0 and r = mu ≠ 0, the form is negative at |rᵀmr|·u + ‖r‖²·(u − r). */
  private static Vector descentFrom(Matrix m, Vector u, Vector r) {
    return u.times(m.form(r).abs()).plus(u.minus(r).times(r.normSquared()));
  }
}
