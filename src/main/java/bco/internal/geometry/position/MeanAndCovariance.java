package bco.internal.geometry.position;

import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.geometry.containment.Integers;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The exact mean and covariance of a law. */
record MeanAndCovariance(Vector mean, Matrix covariance) {
  /** Of one of the points, drawn uniformly. */
  static MeanAndCovariance ofPoints(List<Vector> points) {
    List<BigInteger[]> lifted = lift(points);
    BigInteger[][] sum = zero(lifted.get(0).length);
    lifted.forEach(point -> addOuter(sum, point, BigInteger.ONE));
    return ofLifted(sum);
  }

  /**
   * Of the uniform law on simplices with these corners. On one simplex, with u = (x, 1), the mean
   * of uuᵀ is proportional to ssᵀ + Σ vvᵀ, where v runs over the corners and s is their sum.
   */
  static MeanAndCovariance ofSimplices(List<Vector> points, List<int[]> simplices) {
    List<BigInteger[]> lifted = lift(points);
    BigInteger[][] sum = zero(lifted.get(0).length);
    for (int[] simplex : simplices) {
      List<BigInteger[]> corners = Arrays.stream(simplex).mapToObj(lifted::get).toList();
      BigInteger volume = absoluteDeterminant(corners);
      BigInteger[] total = new BigInteger[sum.length];
      Arrays.setAll(
          total, i -> corners.stream().map(v -> v[i]).reduce(BigInteger.ZERO, BigInteger::add));
      addOuter(sum, total, volume);
      corners.forEach(corner -> addOuter(sum, corner, volume));
    }
    return ofLifted(sum);
  }

  /** The frame in which the law is isotropic. */
  Frame frame() {
    return Frame.ofCovariance(mean, covariance);
  }

  /** The points as (x, 1), all times one integer that clears their denominators. */
  private static List<BigInteger[]> lift(List<Vector> points) {
    int last = points.get(0).size();
    BigInteger common =
        points.stream()
            .map(Integers::denominator)
            .reduce(BigInteger.ONE, Integers::leastCommonMultiple);
    return points.stream()
        .map(x -> Integers.scaled(x.resized(last + 1).with(last, Rational.ONE), common))
        .toList();
  }

  /** From the lower triangle of a multiple of the mean of (x, 1)(x, 1)ᵀ. */
  private static MeanAndCovariance ofLifted(BigInteger[][] sum) {
    int last = sum.length - 1;
    Vector first = Integers.vector(sum[last]).resized(last);
    Rational mass = Rational.of(new BigDecimal(sum[last][last]));
    Matrix lower = Frame.matrix(last, i -> Integers.vector(sum[i]).resized(last));
    Matrix second =
        Frame.matrix(last, i -> Frame.vector(last, j -> lower.get(Math.max(i, j), Math.min(i, j))));
    Matrix scatter = second.times(mass).minus(Matrix.outer(first));
    return new MeanAndCovariance(
        first.dividedBy(mass), scatter.times(Rational.ONE.dividedBy(mass.square())));
  }

  private static BigInteger[][] zero(int size) {
    BigInteger[][] zero = new BigInteger[size][size];
    Arrays.stream(zero).forEach(row -> Arrays.fill(row, BigInteger.ZERO));
    return zero;
  }

  private static void addOuter(BigInteger[][] sum, BigInteger[] v, BigInteger weight) {
    for (int i = 0; i < v.length; i++) {
      BigInteger weighted = v[i].multiply(weight);
      for (int j = 0; j <= i; j++) {
        sum[i][j] = sum[i][j].add(weighted.multiply(v[j]));
      }
    }
  }

  /** Bareiss's elimination. Rounding can collapse a sliver, so the rows may be dependent. */
  private static BigInteger absoluteDeterminant(List<BigInteger[]> rows) {
    List<BigInteger[]> rest = new ArrayList<>(rows.stream().map(BigInteger[]::clone).toList());
    BigInteger previous = BigInteger.ONE;
    for (int k = 0; k < rows.size(); k++) {
      int column = k;
      Optional<BigInteger[]> found = rest.stream().filter(r -> r[column].signum() != 0).findFirst();
      if (found.isEmpty()) {
        return BigInteger.ZERO;
      }
      BigInteger[] pivot = found.get();
      rest.remove(pivot);
      for (BigInteger[] row : rest) {
        for (int j = k + 1; j < row.length; j++) {
          row[j] = row[j].multiply(pivot[k]).subtract(row[k].multiply(pivot[j])).divide(previous);
        }
      }
      previous = pivot[k];
    }
    return previous.abs();
  }
}
