package bco.internal.optimise;

import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;

/** Solves Mx = b for M ≻ 0 by Gaussian elimination at a fixed precision. For searches only. */
final class RoundedSolver {
  private final Vector[] upper;
  private final Rational[] inversePivots;
  private final int digits;

  RoundedSolver(Matrix m, int digits) {
    this.digits = digits;
    upper = new Vector[m.size()];
    inversePivots = new Rational[m.size()];
    for (int k = 0; k < m.size(); k++) {
      upper[k] = eliminate(m.row(k), k);
      if (upper[k].get(k).signum() <= 0) {
        throw new SearchFailure("a pivot was lost to rounding");
      }
      inversePivots[k] = Rational.ONE.dividedBy(upper[k].get(k)).round(digits);
    }
  }

  Vector solve(Vector b) {
    Rational[] x = new Rational[b.size()];
    for (int k = 0; k < x.length; k++) {
      Rational rest = b.get(k);
      for (int i = 0; i < k; i++) {
        rest = rest.minus(upper[i].get(k).times(x[i]));
      }
      x[k] = rest.times(inversePivots[k]).round(digits);
    }
    for (int k = x.length - 2; k >= 0; k--) {
      Rational later = Rational.ZERO;
      for (int j = k + 1; j < x.length; j++) {
        later = later.plus(upper[k].get(j).times(x[j]));
      }
      x[k] = x[k].minus(later.times(inversePivots[k])).round(digits);
    }
    return Vector.of(x);
  }

  private Vector eliminate(Vector row, int k) {
    Vector rest = row;
    for (int i = 0; i < k; i++) {
      rest = rest.minus(upper[i].times(upper[i].get(k).times(inversePivots[i]).round(digits)));
    }
    return rest.round(digits);
  }
}
