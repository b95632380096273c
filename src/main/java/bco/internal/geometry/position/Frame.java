package bco.internal.geometry.position;

import bco.internal.exact.Definiteness;
import bco.internal.exact.Elementary;
import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.geometry.Body;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The coordinates y of x = centre + axes·y.
 *
 * @param axes lower triangular, of decimals, with a positive diagonal
 */
public record Frame(Vector centre, Matrix axes) {
  private static final int DIGITS = 20;

  /** Shortening an entry moves no coordinate y by more than this power of ten. */
  private static final int SHORT_EXPONENT = -6;

  /** The frame in which a law with this mean and this covariance has 0 and I: Cholesky's. */
  static Frame ofCovariance(Vector mean, Matrix covariance) {
    Definiteness basis = Definiteness.of(covariance);
    Matrix columns = matrix(mean.size(), k -> covariance.times(unit(basis, k)));
    return new Frame(mean, decimals(columns.transpose()));
  }

  /** The frame in which (x − centre)ᵀQ(x − centre) is ‖y‖². */
  static Frame ofForm(Vector centre, Matrix q) {
    Definiteness basis = Definiteness.of(reversed(q));
    Matrix columns = reversed(matrix(q.size(), k -> unit(basis, k)));
    return new Frame(centre, decimals(columns.transpose()));
  }

  /** The frame whose axes are the user's, at this length. */
  static Frame ofLength(Vector centre, Rational length) {
    return new Frame(centre, Matrix.identity(centre.size()).times(length));
  }

  /** The frame that is {@code inner} when seen from this one. */
  Frame then(Frame inner) {
    return new Frame(centre.plus(axes.times(inner.centre)), axes.times(inner.axes));
  }

  Frame times(Rational factor) {
    return new Frame(centre, axes.times(factor));
  }

  Frame at(Vector otherCentre) {
    return new Frame(otherCentre, axes);
  }

  /** Nearly the same frame, in as few digits as the body's thinness allows. */
  Frame shortened() {
    Matrix inverse = inverse();
    Vector[] rows = new Vector[axes.size()];
    Vector near = centre;
    for (int i = 0; i < rows.length; i++) {
      long places = inverse.column(i).round(2).maxNorm().magnitude() - SHORT_EXPONENT;
      Vector row = axes.row(i);
      rows[i] = vector(rows.length, j -> toPlaces(row.get(j), places));
      near = near.with(i, toPlaces(centre.get(i), places));
    }
    return new Frame(near, Matrix.of(rows));
  }

  /** axes⁻¹, exactly. Substitution finds the adjugate, so that all sums are of decimals. */
  Matrix inverse() {
    int size = axes.size();
    Rational determinant =
        IntStream.range(0, size)
            .mapToObj(i -> axes.get(i, i))
            .reduce(Rational.ONE, Rational::times);
    Vector[] columns = new Vector[size];
    for (int j = 0; j < size; j++) {
      Vector column = Vector.zero(size);
      for (int i = j; i < size; i++) {
        Rational rest = i == j ? determinant : axes.row(i).dot(column).negate();
        column = column.with(i, rest.dividedBy(axes.get(i, i)).reduced());
      }
      columns[j] = column.dividedBy(determinant);
    }
    return Matrix.of(columns).transpose();
  }

  Placement placement(Body image) {
    return new Placement(inverse(), axes, centre, image);
  }

  static Vector vector(int size, IntFunction<Rational> entry) {
    return Vector.of(IntStream.range(0, size).mapToObj(entry).toArray(Rational[]::new));
  }

  static Matrix matrix(int size, IntFunction<Vector> row) {
    return Matrix.of(IntStream.range(0, size).mapToObj(row).toArray(Vector[]::new));
  }

  static Matrix diagonal(Vector entries) {
    return matrix(entries.size(), i -> Vector.zero(entries.size()).with(i, entries.get(i)));
  }

  static Rational toPlaces(Rational x, long places) {
    return x.timesPowerOfTen(places).plus(Rational.HALF).floor().timesPowerOfTen(-places);
  }

  /** Only the length is rounded: in a thin body the direction matters to many more digits. */
  private static Vector unit(Definiteness basis, int k) {
    Rational scale = Elementary.inverseSqrt(basis.weight(k), DIGITS).lower().round(DIGITS);
    return basis.direction(k).times(scale);
  }

  /** By Hadamard's inequality, the inverse magnifies errors by at most these ratios' product. */
  private static Matrix decimals(Matrix axes) {
    long digits = DIGITS;
    for (int i = 0; i < axes.size(); i++) {
      digits += axes.row(i).maxNorm().dividedBy(axes.get(i, i)).round(2).magnitude();
    }
    return axes.round((int) digits);
  }

  private static Matrix reversed(Matrix m) {
    int last = m.size() - 1;
    return matrix(m.size(), i -> vector(m.size(), j -> m.get(last - i, last - j)));
  }
}
