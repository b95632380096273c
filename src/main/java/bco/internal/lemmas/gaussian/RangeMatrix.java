package bco.internal.lemmas.gaussian;

import bco.internal.exact.Matrix;
import bco.internal.exact.Range;
import bco.internal.exact.Verdict;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A square matrix, enclosed entry by entry. */
public final class RangeMatrix {
  private final Range[][] rows;

  /** The entries of a matrix. */
  public interface Entries {
    Range at(int row, int column);
  }

  public RangeMatrix(int size, Entries entries) {
    rows = new Range[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        rows[i][j] = entries.at(i, j);
      }
    }
  }

  public static RangeMatrix of(Matrix m) {
    return new RangeMatrix(m.size(), (i, j) -> Range.of(m.get(i, j)));
  }

  /** A multiple of the identity. */
  public static RangeMatrix scalar(int size, Range diagonal) {
    return new RangeMatrix(size, (i, j) -> i == j ? diagonal : Range.ZERO);
  }

  public int size() {
    return rows.length;
  }

  public Range get(int row, int column) {
    return rows[row][column];
  }

  public Range[] row(int index) {
    return rows[index].clone();
  }

  public RangeMatrix plus(RangeMatrix other) {
    return new RangeMatrix(size(), (i, j) -> Ranges.sum(get(i, j), other.get(i, j)));
  }

  public RangeMatrix minus(RangeMatrix other) {
    return new RangeMatrix(size(), (i, j) -> Ranges.sum(get(i, j), other.get(i, j).negate()));
  }

  public RangeMatrix times(Range factor) {
    return new RangeMatrix(size(), (i, j) -> Ranges.product(get(i, j), factor));
  }

  public Range[] times(Range[] v) {
    return Ranges.vector(size(), i -> Ranges.dot(rows[i], v));
  }

  public RangeMatrix transpose() {
    return new RangeMatrix(size(), (i, j) -> get(j, i));
  }

  /** The form of this matrix M between the given rows: RMRᵀ. */
  public RangeMatrix between(RangeMatrix basis) {
    Range[][] images = Arrays.stream(basis.rows).map(this::times).toArray(Range[][]::new);
    return new RangeMatrix(size(), (i, j) -> Ranges.dot(basis.rows[i], images[j]));
  }

  public Range trace() {
    return IntStream.range(0, size()).mapToObj(i -> get(i, i)).reduce(Range.ZERO, Ranges::sum);
  }

  /** The operator norm of a symmetric matrix lies between its diagonal and its row sums. */
  public Range norm() {
    Range norm = Range.ZERO;
    for (int i = 0; i < size(); i++) {
      Range rowSum = Arrays.stream(rows[i]).map(Range::abs).reduce(Range.ZERO, Ranges::sum);
      norm = norm.max(get(i, i).abs().hull(rowSum));
    }
    return norm;
  }

  /** Whether the symmetric matrix is positive definite, by the signs of its pivots. */
  public Verdict isPositiveDefinite() {
    Range pivot = get(0, 0);
    if (pivot.lower() <= 0) {
      return pivot.upper() <= 0 ? Verdict.NO : Verdict.UNDECIDED;
    }
    if (size() == 1) {
      return Verdict.YES;
    }
    Entries complement =
        (i, j) -> get(i + 1, j + 1).minus(get(i + 1, 0).times(get(0, j + 1)).dividedBy(pivot));
    return new RangeMatrix(size() - 1, complement).isPositiveDefinite();
  }
}
