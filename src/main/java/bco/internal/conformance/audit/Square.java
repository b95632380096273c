package bco.internal.conformance.audit;

import bco.internal.exact.Matrix;
import bco.internal.exact.Vector;
import bco.internal.exact.Verdict;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** An immutable square matrix of {@link Real}s. */
final class Square {
  private final Column[] rows;

  /** With row i given by the function. */
  Square(int size, IntFunction<Column> row) {
    rows = new Column[size];
    Arrays.setAll(rows, row);
  }

  static Square diagonal(int size, Real entry) {
    Real zero = entry.arithmetic().exact(0);
    return new Square(size, i -> new Column(size, j -> i == j ? entry : zero));
  }

  /** The symmetric part of the matrix with these entries, row by row, and with their bounds. */
  static Square symmetric(int size, Column entries) {
    return new Square(
        size,
        i ->
            new Column(
                size,
                j -> {
                  Real entry = entries.get(i * size + j);
                  return entry.plus(entries.get(j * size + i)).times(0.5).withBound(entry.bound());
                }));
  }

  /** vvᵀ. */
  static Square outer(Column v) {
    return new Square(v.size(), i -> v.times(v.get(i)));
  }

  int size() {
    return rows.length;
  }

  Real get(int row, int column) {
    return rows[row].get(column);
  }

  /** The entries, row by row. */
  Column entries() {
    return new Column(size() * size(), k -> get(k / size(), k % size()));
  }

  Square plus(Square other) {
    return new Square(size(), i -> rows[i].plus(other.rows[i]));
  }

  Square minus(Square other) {
    return new Square(size(), i -> rows[i].minus(other.rows[i]));
  }

  Square times(Real factor) {
    return new Square(size(), i -> rows[i].times(factor));
  }

  Column times(Column v) {
    return new Column(size(), i -> rows[i].dot(v));
  }

  /** vᵀMv. */
  Real form(Column v) {
    return v.dot(times(v));
  }

  Square transpose() {
    return new Square(size(), i -> new Column(size(), j -> get(j, i)));
  }

  /** The largest absolute value of an entry. */
  double norm() {
    return entries().largest(Real::size);
  }

  /**
   * The inverse of a symmetric matrix, by Gauss and Jordan, or null unless it is positive definite.
   * The entries have no bounds: a caller applies it to a residual, which has.
   */
  @Nullable Square inverse() {
    Column[] left = rows.clone();
    Column[] right = diagonal(size(), get(0, 0).arithmetic().exact(1)).rows;
    for (int k = 0; k < size(); k++) {
      if (left[k].get(k).signum() <= 0) {
        return null;
      }
      Real scale = left[k].get(k).inverse();
      left[k] = left[k].times(scale);
      right[k] = right[k].times(scale);
      for (int i = 0; i < size(); i++) {
        if (i != k) {
          right[i] = right[i].minus(right[k].times(left[i].get(k)));
          left[i] = left[i].minus(left[k].times(left[i].get(k)));
        }
      }
    }
    return new Square(size(), i -> right[i].withBound(0));
  }

  /** The inverse of a matrix that only rounding could make indefinite. */
  Square definiteInverse() {
    Square inverse = inverse();
    if (inverse == null) {
      throw new ArithmeticException("a matrix is singular to working precision");
    }
    return inverse;
  }

  /** The largest entry times that of the inverse, or 1 unless this is positive definite. */
  double condition() {
    Square inverse = inverse();
    return inverse == null ? 1 : norm() * inverse.norm();
  }

  /** Cholesky's lower triangular L, for a positive definite LLᵀ. */
  Square factor() {
    Real zero = get(0, 0).arithmetic().exact(0);
    Column[] columns = new Column[size()];
    for (int k = 0; k < size(); k++) {
      Column rest = rows[k];
      for (int j = 0; j < k; j++) {
        rest = rest.minus(columns[j].times(columns[j].get(k)));
      }
      Column scaled = rest.times(rest.get(k).sqrt().inverse());
      int first = k;
      columns[k] = new Column(size(), i -> i < first ? zero : scaled.get(i));
    }
    return new Square(size(), k -> columns[k]).transpose();
  }

  /** Undecided if the entries' tolerance could move an eigenvalue across 0. */
  Verdict isPositiveDefinite() {
    Arithmetic arithmetic = get(0, 0).arithmetic();
    double units = size() * entries().largest(Real::tolerance);
    Square shift = diagonal(size(), arithmetic.units(units));
    if (minus(shift).inverse() != null) {
      return Verdict.YES;
    }
    return plus(shift).inverse() == null ? Verdict.NO : Verdict.UNDECIDED;
  }

  Matrix toMatrix() {
    return Matrix.of(Arrays.stream(rows).map(Column::toVector).toArray(Vector[]::new));
  }
}
