package bco.internal.lemmas.gaussian;

import bco.internal.exact.Range;

/**
 * E g(W), E g'(W) = E[g(W)·W] and E g''(W) = E[g(W)·(WWᵀ − I)], for a function g of the whitened
 * coordinates.
 *
 * @param table the mean at (0, 0), the gradient in the rest of row and column 0, and the Hessian
 */
public record GaussianMoments(RangeMatrix table) {
  static GaussianMoments of(int dimension, RangeMatrix.Entries entries) {
    return new GaussianMoments(new RangeMatrix(dimension + 1, entries));
  }

  public Range mean() {
    return table.get(0, 0);
  }

  public Range[] gradient() {
    return Ranges.vector(table.size() - 1, i -> table.get(0, i + 1));
  }

  public RangeMatrix hessian() {
    return new RangeMatrix(table.size() - 1, (i, j) -> table.get(i + 1, j + 1));
  }

  /** What two enclosures of the same moments have in common. */
  GaussianMoments meet(GaussianMoments other) {
    return of(table.size() - 1, (i, j) -> Ranges.meet(table.get(i, j), other.table.get(i, j)));
  }
}
