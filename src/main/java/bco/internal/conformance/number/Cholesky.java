package bco.internal.conformance.number;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * M = LLᵀ for a symmetric M, with L lower triangular. The results carry no bounds: a caller applies
 * them to a residual, which does. Unless M is positive definite, asking for them throws an {@link
 * ArithmeticException}.
 */
public final class Cholesky {
  private final int size;
  private final Arithmetic arithmetic;

  /** With M = UᵀDU and U unit upper triangular, row i holds that of DU from column i on. */
  private final RealVector[] rows;

  private final boolean exists;

  private RealVector @Nullable [] lowerRows;
  private @Nullable RealMatrix inverse;

  Cholesky(RealMatrix matrix) {
    size = matrix.size();
    arithmetic = matrix.entries().arithmetic();
    rows = new RealVector[size];
    Arrays.setAll(rows, matrix::row);
    int k = 0;
    for (; k < size && pivot(k).signum() > 0; k++) {
      Real scale = pivot(k).inverse();
      for (int i = k + 1; i < size; i++) {
        rows[i].eliminate(i, rows[k].get(i).times(scale), rows[k], i, size - i);
      }
    }
    exists = k == size;
  }

  /** Whether M is positive definite as it stands. */
  public boolean exists() {
    return exists;
  }

  /** Lᵀ. */
  public RealMatrix upper() {
    require();
    return RealMatrix.ofRows(
            size,
            k -> {
              RealVector row = zeros();
              row.eliminate(k, pivot(k).sqrt().inverse().negate(), rows[k], k, size - k);
              return row;
            })
        .withBound(0);
  }

  /** L⁻¹. */
  public RealMatrix inverseLower() {
    RealVector[] lower = lowerRows();
    return RealMatrix.ofRows(size, k -> lower[k].times(pivot(k).sqrt().inverse())).withBound(0);
  }

  /** M⁻¹. */
  public RealMatrix inverse() {
    if (inverse == null) {
      RealVector[] lower = lowerRows();
      RealVector[] sum = new RealVector[size];
      Arrays.setAll(sum, i -> zeros());
      for (int k = 0; k < size; k++) {
        Real scale = pivot(k).inverse().negate();
        for (int i = 0; i <= k; i++) {
          sum[i].eliminate(0, lower[k].get(i).times(scale), lower[k], 0, k + 1);
        }
      }
      inverse = RealMatrix.ofRows(size, i -> sum[i]).withBound(0);
    }
    return inverse;
  }

  /** The rows of U⁻ᵀ. */
  private RealVector[] lowerRows() {
    require();
    if (lowerRows == null) {
      lowerRows = new RealVector[size];
      Arrays.setAll(lowerRows, i -> zeros());
      for (int k = 0; k < size; k++) {
        lowerRows[k].set(k, arithmetic.exact(1));
        Real scale = pivot(k).inverse();
        for (int i = k + 1; i < size; i++) {
          lowerRows[i].eliminate(0, rows[k].get(i).times(scale), lowerRows[k], 0, k + 1);
        }
      }
    }
    return lowerRows;
  }

  private Real pivot(int k) {
    return rows[k].get(k);
  }

  private RealVector zeros() {
    return arithmetic.exact(new double[size]);
  }

  private void require() {
    if (!exists) {
      throw new ArithmeticException("a matrix is singular to working precision");
    }
  }
}
