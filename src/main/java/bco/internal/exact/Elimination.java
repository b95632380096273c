package bco.internal.exact;

/** The search behind {@link Definiteness}: Bareiss's elimination, whose divisions are all exact. */
/*@ pure @*/
final class Elimination {
  private Elimination() {}

  /** Rows that are a conjugate triangular basis for m, or of which one has vᵀmv < 0. */
  /*@ normal_behavior
        // partial: the rows are candidates, which Definiteness.confirm checks.
        ensures \result.size == m.size;
  @*/
  static Matrix conjugateBasis(Matrix m) {
    int size = m.size();
    /*@ nullable @*/ Vector[] basis = new Vector[size];
    /*@ maintaining 0 <= k <= size;
          maintaining (\forall int i; 0 <= i < k; basis[i] != null && basis[i].size == size);
          loop_writes k, basis[*];
          decreases size - k;
    @*/
    for (int k = 0; k < size; k++) {
      basis[k] = Vector.unit(size, k);
    }
    Rational previousPivot = Rational.ONE;
    /*@ maintaining 0 <= k && (k == 0 || k < size) && previousPivot.value > 0;
          maintaining (\forall int i; 0 <= i < size; basis[i] != null && basis[i].size == size);
          loop_writes k, previousPivot, basis[*];
          decreases size - k;
    @*/
    for (int k = 0; k + 1 < size; k++) {
      Vector image = m.times(basis[k]);
      Rational pivot = image.get(k);
      if (pivot.signum() > 0) {
        /*@ maintaining k < j <= size;
              maintaining (\forall int i; 0 <= i < size; basis[i] != null && basis[i].size == size);
              loop_writes j, basis[*];
              decreases size - j;
        @*/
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
  /*@ private normal_behavior
        // partial: the vector is a candidate, which Definiteness.confirm checks.
        requires u.size == m.size && r.size == m.size;
        ensures \result.size == m.size;
  @*/
  private static Vector descentFrom(Matrix m, Vector u, Vector r) {
    return u.times(m.form(r).abs()).plus(u.minus(r).times(r.normSquared()));
  }
}
