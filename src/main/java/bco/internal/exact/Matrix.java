package bco.internal.exact;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable square matrix of exact numbers. Operations on two operands need equal sizes. */
public final class Matrix {
  /*@ public invariant (\forall int i; 0 <= i < rows.length; rows[i].size() == rows.length); @*/
  private final /*@ spec_public @*/ Vector[] rows;

  private Matrix(Vector[] rows) {
    this.rows = rows;
  }

  /*@ requires (\forall int i; 0 <= i < rows.length; rows[i].size() == rows.length);
  @ ensures (\forall int i; 0 <= i < rows.length; \result.row(i) == rows[i]);
  @*/
  public static Matrix of(Vector... rows) {
    for (int i = 0; i < rows.length; i++) {
      if (rows[i].size() != rows.length) {
        throw new IllegalArgumentException("the matrix is not square");
      }
    }
    return new Matrix(rows.clone());
  }

  public static Matrix zero(int size) {
    Vector[] rows = new Vector[size];
    Arrays.fill(rows, Vector.zero(size));
    return new Matrix(rows);
  }

  /*@ ensures (\forall int i, j; 0 <= i < size && 0 <= j < size; \result.get(i, j).value == (i == j ? 1 : 0)); @*/
  public static Matrix identity(int size) {
    Vector[] rows = new Vector[size];
    for (int i = 0; i < size; i++) {
      rows[i] = Vector.unit(size, i);
    }
    return new Matrix(rows);
  }

  /** vvᵀ. */
  /*@ ensures (\forall int i, j; 0 <= i < v.size() && 0 <= j < v.size(); \result.get(i, j).value == v.get(i).value * v.get(j).value); @*/
  public static Matrix outer(Vector v) {
    Vector[] rows = new Vector[v.size()];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = v.times(v.get(i));
    }
    return new Matrix(rows);
  }

  public int size() {
    return rows.length;
  }

  /*@ requires 0 <= index < size(); @*/
  public Vector row(int index) {
    return rows[index];
  }

  /*@ requires 0 <= row < size() && 0 <= column < size(); @*/
  public Rational get(int row, int column) {
    return rows[row].get(column);
  }

  /*@ requires other.size() == size();
  @ ensures (\forall int i, j; 0 <= i < size() && 0 <= j < size(); \result.get(i, j).value == get(i, j).value + other.get(i, j).value);
  @*/
  public Matrix plus(Matrix other) {
    Vector[] sum = new Vector[rows.length];
    for (int i = 0; i < rows.length; i++) {
      sum[i] = rows[i].plus(other.rows[i]);
    }
    return new Matrix(sum);
  }

  /*@ requires other.size() == size();
  @ ensures (\forall int i, j; 0 <= i < size() && 0 <= j < size(); \result.get(i, j).value == get(i, j).value - other.get(i, j).value);
  @*/
  public Matrix minus(Matrix other) {
    Vector[] difference = new Vector[rows.length];
    for (int i = 0; i < rows.length; i++) {
      difference[i] = rows[i].minus(other.rows[i]);
    }
    return new Matrix(difference);
  }

  /*@ ensures (\forall int i, j; 0 <= i < size() && 0 <= j < size(); \result.get(i, j).value == get(i, j).value * factor.value); @*/
  public Matrix times(Rational factor) {
    Vector[] scaled = new Vector[rows.length];
    for (int i = 0; i < rows.length; i++) {
      scaled[i] = rows[i].times(factor);
    }
    return new Matrix(scaled);
  }

  /*@ requires v.size() == size();
  @ ensures (\forall int i; 0 <= i < size(); \result.get(i).value == row(i).dot(v).value);
  @*/
  public Vector times(Vector v) {
    Rational[] image = new Rational[rows.length];
    for (int i = 0; i < rows.length; i++) {
      image[i] = rows[i].dot(v);
    }
    return Vector.of(image);
  }

  /*@ requires other.size() == size(); @*/
  public Matrix times(Matrix other) {
    Matrix columns = other.transpose();
    Vector[] product = new Vector[rows.length];
    for (int i = 0; i < rows.length; i++) {
      product[i] = columns.times(rows[i]);
    }
    return new Matrix(product);
  }

  /** vᵀMv, which the paper writes ‖v‖²_M. */
  /*@ requires v.size() == size(); @*/
  public Rational form(Vector v) {
    return v.dot(times(v));
  }

  /*@ requires 0 <= index < size();
  @ ensures (\forall int i; 0 <= i < size(); \result.get(i) == get(i, index));
  @*/
  public Vector column(int index) {
    Rational[] column = new Rational[rows.length];
    for (int i = 0; i < rows.length; i++) {
      column[i] = get(i, index);
    }
    return Vector.of(column);
  }

  /*@ ensures (\forall int i, j; 0 <= i < size() && 0 <= j < size(); \result.get(i, j) == get(j, i)); @*/
  public Matrix transpose() {
    Vector[] columns = new Vector[rows.length];
    for (int i = 0; i < rows.length; i++) {
      columns[i] = column(i);
    }
    return new Matrix(columns);
  }

  /** (M + Mᵀ)/2, the symmetric matrix with the same quadratic form. */
  public Matrix symmetricPart() {
    return plus(transpose()).times(Rational.HALF);
  }

  /*@ ensures \result <==> (\forall int i, j; 0 <= j < i < size(); get(i, j).value == get(j, i).value); @*/
  public boolean isSymmetric() {
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < i; j++) {
        if (get(i, j).compareTo(get(j, i)) != 0) {
          return false;
        }
      }
    }
    return true;
  }

  public Rational trace() {
    Rational sum = Rational.ZERO;
    for (int i = 0; i < rows.length; i++) {
      sum = sum.plus(get(i, i));
    }
    return sum;
  }

  /** The sum of the entries' absolute values. */
  public Rational sumNorm() {
    Rational sum = Rational.ZERO;
    for (int i = 0; i < rows.length; i++) {
      sum = sum.plus(rows[i].sumNorm());
    }
    return sum;
  }

  /** Each entry to this many significant digits. */
  public Matrix round(int digits) {
    Vector[] rounded = new Vector[rows.length];
    for (int i = 0; i < rows.length; i++) {
      rounded[i] = rows[i].round(digits);
    }
    return new Matrix(rounded);
  }

  /** This matrix cut down, or padded with zeros. */
  public Matrix resized(int size) {
    Vector[] changed = new Vector[size];
    for (int i = 0; i < size; i++) {
      changed[i] = i < rows.length ? rows[i].resized(size) : Vector.zero(size);
    }
    return new Matrix(changed);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Matrix && Arrays.equals(rows, ((Matrix) other).rows);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(rows);
  }

  @Override
  public String toString() {
    return Arrays.toString(rows);
  }
}
