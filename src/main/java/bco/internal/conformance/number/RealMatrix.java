package bco.internal.conformance.number;

import bco.internal.exact.Matrix;
import bco.internal.exact.Vector;
import bco.internal.exact.Verdict;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** An immutable square matrix of {@link Real}s. Two are equal if their values are. */
public final class RealMatrix {
  private final int size;
  private final RealVector entries;
  private @Nullable Cholesky cholesky;

  /** With these entries, row by row. */
  public RealMatrix(int size, RealVector entries) {
    this.size = size;
    this.entries = entries;
  }

  public static RealMatrix ofRows(int size, IntFunction<RealVector> row) {
    return new RealMatrix(size, RealVector.joined(size, row));
  }

  public static RealMatrix diagonal(int size, Real entry) {
    RealVector entries = entry.arithmetic().exact(new double[size * size]);
    for (int i = 0; i < size; i++) {
      entries.set(i * size + i, entry);
    }
    return new RealMatrix(size, entries);
  }

  /** vvᵀ. */
  public static RealMatrix outer(RealVector v) {
    return ofRows(v.size(), i -> v.times(v.get(i)));
  }

  public int size() {
    return size;
  }

  public Real get(int row, int column) {
    return entries.get(row * size + column);
  }

  /** The entries, row by row. */
  public RealVector entries() {
    return entries;
  }

  public RealMatrix plus(RealMatrix other) {
    return new RealMatrix(size, entries.plus(other.entries));
  }

  public RealMatrix minus(RealMatrix other) {
    return new RealMatrix(size, entries.minus(other.entries));
  }

  public RealMatrix times(Real factor) {
    return new RealMatrix(size, entries.times(factor));
  }

  public RealMatrix times(double constant) {
    return new RealMatrix(size, entries.times(constant));
  }

  public RealVector times(RealVector v) {
    return RealVector.of(size, i -> entries.dot(i * size, v));
  }

  /** vᵀMv. */
  public Real form(RealVector v) {
    return v.dot(times(v));
  }

  public RealMatrix transpose() {
    int[] order = new int[size * size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        order[i * size + j] = j * size + i;
      }
    }
    return new RealMatrix(size, entries.permuted(order));
  }

  /** (M + Mᵀ)/2, with this bound on each entry. */
  public RealMatrix symmetricPart(double bound) {
    RealMatrix transpose = transpose();
    return (equals(transpose) ? this : plus(transpose).times(0.5)).withBound(bound);
  }

  public RealMatrix withBound(double bound) {
    return new RealMatrix(size, entries.withBound(bound));
  }

  /** The largest absolute value of an entry. */
  public double norm() {
    return entries.norm();
  }

  /** Of a covariance: the largest correlation of two coordinates, of either sign. */
  public double largestCorrelation() {
    double[] near = entries.near();
    double largest = 0;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        double entry = near[i * size + j];
        largest = Math.max(largest, entry / near[i * size + i] * entry / near[j * size + j]);
      }
    }
    return Math.sqrt(largest);
  }

  /** The factors of a symmetric matrix, which are worked out once. */
  public Cholesky cholesky() {
    if (cholesky == null) {
      cholesky = new Cholesky(this);
    }
    return cholesky;
  }

  /** χ: the largest entry times that of the inverse, or 1 unless this is positive definite. */
  public double condition() {
    return cholesky().exists() ? norm() * cholesky().inverse().norm() : 1;
  }

  /** Undecided if the entries' tolerance could move an eigenvalue across 0. */
  public Verdict isPositiveDefinite() {
    RealMatrix shift = diagonal(size, entries.arithmetic().units(size * entries.tolerance()));
    if (minus(shift).cholesky().exists()) {
      return Verdict.YES;
    }
    return plus(shift).cholesky().exists() ? Verdict.UNDECIDED : Verdict.NO;
  }

  /** The entries in binary64, as constants for a search. */
  public RealMatrix inBinary() {
    return new RealMatrix(size, entries.inBinary());
  }

  public Matrix toMatrix() {
    Vector[] rows = new Vector[size];
    Arrays.setAll(rows, i -> row(i).toVector());
    return Matrix.of(rows);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RealMatrix matrix && entries.equals(matrix.entries);
  }

  @Override
  public int hashCode() {
    return entries.hashCode();
  }

  /** A copy of a row. */
  RealVector row(int index) {
    return entries.slice(index * size, size);
  }
}
