package bco.internal.exact;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable square matrix of exact numbers. Operations on two operands need equal sizes. */
/*@ pure @*/
public final class Matrix {
  private final Vector[] rows;

  /*@ public final ghost int size; @*/

  /*@ private invariant rows.length == size;
      private invariant (\forall int i; 0 <= i < size; rows[i] == rowAt(i));
  @*/

  /*@ // trusted: Matrix.rowAt(i) is a vector of the matrix's size, also for an i out of range.
      public normal_behavior
        ensures \result != null && \result.size == size;
        ensures \result == rowAt(i); // Or OpenJML would allow each call a new object.
      public model heap_free helper Vector rowAt(\bigint i);
  @*/

  /*@ // trusted: Matrix.columnAt(j) is a vector with the entries of column j.
      public normal_behavior
        ensures \result != null && \result.size == size && \result == columnAt(j);
        ensures (\forall int i; 0 <= i < size; \result.at(i) == rowAt(i).at(j));
      public model heap_free helper Vector columnAt(\bigint j);
  @*/

  // uᵀMv, in contracts. Sums has its definition and its laws.
  /*@ public normal_behavior ensures true;
      public model heap_free helper \real bilinear(Vector u, Vector v);
  @*/

  /*@ public normal_behavior ensures \result <==> (\forall int i, j;
          0 <= i < size && 0 <= j < size; rowAt(i).at(j) == rowAt(j).at(i));
      public model heap_free helper boolean symmetric();
  @*/

  /*@ public normal_behavior ensures \result <==> (\forall int i, j;
          0 <= i < size && 0 <= j < size; rowAt(i).at(j) == 0);
      public model heap_free helper boolean zero();
  @*/

  /*@ public normal_behavior ensures \result <==> (\forall Vector v;
          v != null && v.size == size; bilinear(v, v) >= 0);
      public model heap_free helper boolean semidefinite();
  @*/

  /*@ public normal_behavior ensures \result <==> (\forall Vector v;
          v != null && v.size == size; bilinear(v, v) > 0 || v.inner(v) == 0);
      public model heap_free helper boolean definite();
  @*/

  /*@ public normal_behavior
        ensures \result == (n <= 0 ? 0 : traceUpTo(n - 1) + rowAt(n - 1).at(n - 1));
      public model heap_free helper \real traceUpTo(\bigint n);
  @*/

  /*@ public normal_behavior
        ensures \result == (n <= 0 ? 0 : sumNormUpTo(n - 1) + rowAt(n - 1).sumNormUpTo(size));
      public model heap_free helper \real sumNormUpTo(\bigint n);
  @*/

  /*@ private normal_behavior
        requires (\forall int i; 0 <= i < rows.length; rows[i].size == rows.length);
        ensures size == rows.length;
        ensures (\forall int i; 0 <= i < size; rowAt(i) == rows[i]);
  @*/
  private Matrix(Vector[] rows) {
    this.rows = rows;
    /*@ // trusted: Matrix.rowAt is the array given to the constructor, which nothing writes to later.
        set size = rows.length;
        assume (\forall int i; 0 <= i < rows.length; rows[i] == rowAt(i));
    @*/
  }

  /*@ public normal_behavior
        requires (\forall int i; 0 <= i < rows.length; rows[i].size == rows.length);
        ensures \result.size == rows.length;
        ensures (\forall int i; 0 <= i < rows.length; \result.rowAt(i) == rows[i]);
  @*/
  public static Matrix of(Vector... rows) {
    /*@ nullable @*/ Vector[] copy = new Vector[rows.length];
    /*@ maintaining 0 <= i <= rows.length && (\forall int k; 0 <= k < i; copy[k] == rows[k]);
          loop_writes i, copy[*];
          decreases rows.length - i;
    @*/
    for (int i = 0; i < rows.length; i++) {
      if (rows[i].size() != rows.length) {
        throw new IllegalArgumentException("the matrix is not square");
      }
      copy[i] = rows[i];
    }
    return new Matrix(copy);
  }

  /*@ public normal_behavior
        requires size >= 0;
        ensures \result.size == size;
        ensures (\forall int i, j; 0 <= i < size && 0 <= j < size;
                  \result.rowAt(i).at(j) == 0);
  @*/
  public static Matrix zero(int size) {
    Vector zeros = Vector.zero(size);
    /*@ nullable @*/ Vector[] rows = new Vector[size];
    /*@ maintaining 0 <= i <= rows.length;
          maintaining (\forall int k; 0 <= k < i; rows[k] != null
              && rows[k] == zeros);
          loop_writes i, rows[*];
          decreases rows.length - i;
    @*/
    for (int i = 0; i < size; i++) {
      rows[i] = zeros;
    }
    return new Matrix(rows);
  }

  /*@ public normal_behavior
        requires size >= 0;
        ensures \result.size == size;
        ensures (\forall int i, j; 0 <= i < size && 0 <= j < size;
                  \result.rowAt(i).at(j) == (i == j ? 1 : 0));
  @*/
  public static Matrix identity(int size) {
    /*@ nullable @*/ Vector[] rows = new Vector[size];
    /*@ maintaining 0 <= i <= rows.length;
          maintaining (\forall int k; 0 <= k < i; rows[k] != null
              && rows[k].size == size
              && (\forall int j; 0 <= j < size; rows[k].at(j) == (k == j ? 1 : 0)));
          loop_writes i, rows[*];
          decreases rows.length - i;
    @*/
    for (int i = 0; i < size; i++) {
      rows[i] = Vector.unit(size, i);
    }
    return new Matrix(rows);
  }

  /** vvᵀ. */
  /*@ public normal_behavior
        ensures \result.size == v.size;
        ensures (\forall int i, j; 0 <= i < v.size && 0 <= j < v.size;
                  \result.rowAt(i).at(j) == v.at(i) * v.at(j));
  @*/
  public static Matrix outer(Vector v) {
    /*@ nullable @*/ Vector[] rows = new Vector[v.size()];
    /*@ maintaining 0 <= i <= rows.length;
          maintaining (\forall int k; 0 <= k < i; rows[k] != null
              && rows[k].size == v.size
              && (\forall int j; 0 <= j < v.size; rows[k].at(j) == v.at(k) * v.at(j)));
          loop_writes i, rows[*];
          decreases rows.length - i;
    @*/
    for (int i = 0; i < rows.length; i++) {
      rows[i] = v.times(v.get(i));
    }
    return new Matrix(rows);
  }

  /*@ public normal_behavior ensures \result == size && size >= 0; @*/
  public int size() {
    return rows.length;
  }

  /*@ public normal_behavior
        requires 0 <= index < size;
        ensures \result == rowAt(index) && \result.size == size;
  @*/
  public Vector row(int index) {
    return rows[index];
  }

  /*@ public normal_behavior
        requires 0 <= row < size && 0 <= column < size;
        ensures \result.value == rowAt(row).at(column);
  @*/
  public Rational get(int row, int column) {
    return rows[row].get(column);
  }

  /*@ public normal_behavior
        requires other.size == size;
        ensures \result.size == size;
        ensures (\forall int i, j; 0 <= i < size && 0 <= j < size;
                  \result.rowAt(i).at(j) == rowAt(i).at(j) + other.rowAt(i).at(j));
  @*/
  public Matrix plus(Matrix other) {
    /*@ nullable @*/ Vector[] sum = new Vector[rows.length];
    /*@ maintaining 0 <= i <= sum.length;
          maintaining (\forall int k; 0 <= k < i; sum[k] != null
              && sum[k].size == size
              && (\forall int j; 0 <= j < size; sum[k].at(j) == rowAt(k).at(j) + other.rowAt(k).at(j)));
          loop_writes i, sum[*];
          decreases sum.length - i;
    @*/
    for (int i = 0; i < rows.length; i++) {
      sum[i] = rows[i].plus(other.rows[i]);
    }
    return new Matrix(sum);
  }

  /*@ public normal_behavior
        requires other.size == size;
        ensures \result.size == size;
        ensures (\forall int i, j; 0 <= i < size && 0 <= j < size;
                  \result.rowAt(i).at(j) == rowAt(i).at(j) - other.rowAt(i).at(j));
  @*/
  public Matrix minus(Matrix other) {
    /*@ nullable @*/ Vector[] difference = new Vector[rows.length];
    /*@ maintaining 0 <= i <= difference.length;
          maintaining (\forall int k; 0 <= k < i; difference[k] != null
              && difference[k].size == size
              && (\forall int j; 0 <= j < size; difference[k].at(j) == rowAt(k).at(j) - other.rowAt(k).at(j)));
          loop_writes i, difference[*];
          decreases difference.length - i;
    @*/
    for (int i = 0; i < rows.length; i++) {
      difference[i] = rows[i].minus(other.rows[i]);
    }
    return new Matrix(difference);
  }

  /*@ public normal_behavior
        ensures \result.size == size;
        ensures (\forall int i, j; 0 <= i < size && 0 <= j < size;
                  \result.rowAt(i).at(j) == factor.value * rowAt(i).at(j));
  @*/
  public Matrix times(Rational factor) {
    /*@ nullable @*/ Vector[] scaled = new Vector[rows.length];
    /*@ maintaining 0 <= i <= scaled.length;
          maintaining (\forall int k; 0 <= k < i; scaled[k] != null
              && scaled[k].size == size
              && (\forall int j; 0 <= j < size; scaled[k].at(j) == factor.value * rowAt(k).at(j)));
          loop_writes i, scaled[*];
          decreases scaled.length - i;
    @*/
    for (int i = 0; i < rows.length; i++) {
      scaled[i] = rows[i].times(factor);
    }
    return new Matrix(scaled);
  }

  /*@ public normal_behavior
        requires v.size == size;
        ensures \result.size == size;
        ensures (\forall int i; 0 <= i < size; \result.at(i) == rowAt(i).inner(v));
  @*/
  public Vector times(Vector v) {
    /*@ nullable @*/ Rational[] image = new Rational[rows.length];
    /*@ maintaining 0 <= i <= image.length;
          maintaining (\forall int k; 0 <= k < i; image[k] != null
              && image[k].value == rowAt(k).inner(v));
          loop_writes i, image[*];
          decreases image.length - i;
    @*/
    for (int i = 0; i < rows.length; i++) {
      image[i] = rows[i].dot(v);
    }
    return Vector.of(image);
  }

  /*@ public normal_behavior
        requires other.size == size;
        ensures \result.size == size;
        ensures (\forall int i, j; 0 <= i < size && 0 <= j < size;
                  \result.rowAt(i).at(j) == other.columnAt(j).inner(rowAt(i)));
  @*/
  public Matrix times(Matrix other) {
    Matrix columns = other.transpose();
    /*@ nullable @*/ Vector[] product = new Vector[rows.length];
    /*@ maintaining 0 <= i <= product.length;
          maintaining (\forall int k; 0 <= k < i; product[k] != null
              && product[k].size == size
              && (\forall int j; 0 <= j < size; product[k].at(j) == other.columnAt(j).inner(rowAt(k))));
          loop_writes i, product[*];
          decreases product.length - i;
    @*/
    for (int i = 0; i < rows.length; i++) {
      /*@ assert Sums.columnImage(other, columns, rowAt(i)); @*/
      product[i] = columns.times(rows[i]);
    }
    return new Matrix(product);
  }

  /** vᵀMv, which the paper writes ‖v‖²_M. */
  /*@ public normal_behavior
        requires v.size == size;
        ensures \result.value == bilinear(v, v);
  @*/
  public Rational form(Vector v) {
    Vector image = times(v);
    /*@ assert Sums.bilinearIsInner(this, v, v, image); @*/
    return v.dot(image);
  }

  /*@ public normal_behavior
        requires 0 <= index < size;
        ensures \result.size == size;
        ensures (\forall int i; 0 <= i < size; \result.at(i) == rowAt(i).at(index));
  @*/
  public Vector column(int index) {
    /*@ nullable @*/ Rational[] column = new Rational[rows.length];
    /*@ maintaining 0 <= i <= column.length;
          maintaining (\forall int k; 0 <= k < i; column[k] != null
              && column[k].value == rowAt(k).at(index));
          loop_writes i, column[*];
          decreases column.length - i;
    @*/
    for (int i = 0; i < rows.length; i++) {
      column[i] = get(i, index);
    }
    return Vector.of(column);
  }

  /*@ public normal_behavior
        ensures \result.size == size;
        ensures (\forall int i, j; 0 <= i < size && 0 <= j < size;
                  \result.rowAt(i).at(j) == rowAt(j).at(i));
  @*/
  public Matrix transpose() {
    /*@ nullable @*/ Vector[] columns = new Vector[rows.length];
    /*@ maintaining 0 <= i <= columns.length;
          maintaining (\forall int k; 0 <= k < i; columns[k] != null
              && columns[k].size == size
              && (\forall int j; 0 <= j < size; columns[k].at(j) == rowAt(j).at(k)));
          loop_writes i, columns[*];
          decreases columns.length - i;
    @*/
    for (int i = 0; i < rows.length; i++) {
      columns[i] = column(i);
    }
    return new Matrix(columns);
  }

  /** (M + Mᵀ)/2, the symmetric matrix with the same quadratic form. */
  /*@ public normal_behavior
        ensures \result.size == size && \result.symmetric();
        ensures (\forall int i, j; 0 <= i < size && 0 <= j < size;
                  \result.rowAt(i).at(j) == (rowAt(i).at(j) + rowAt(j).at(i)) / 2);
  @*/
  public Matrix symmetricPart() {
    return plus(transpose()).times(Rational.HALF);
  }

  /*@ public normal_behavior ensures \result <==> symmetric(); @*/
  public boolean isSymmetric() {
    /*@ maintaining 0 <= i <= size;
          maintaining (\forall int k, l; 0 <= l < k < i; rowAt(k).at(l) == rowAt(l).at(k));
          decreases size - i;
    @*/
    for (int i = 0; i < rows.length; i++) {
      /*@ maintaining 0 <= j <= i;
            maintaining (\forall int l; 0 <= l < j; rowAt(i).at(l) == rowAt(l).at(i));
            decreases i - j;
      @*/
      for (int j = 0; j < i; j++) {
        if (get(i, j).compareTo(get(j, i)) != 0) {
          return false;
        }
      }
    }
    return true;
  }

  /*@ public normal_behavior ensures \result.value == traceUpTo(size); @*/
  public Rational trace() {
    Rational sum = Rational.ZERO;
    /*@ maintaining 0 <= i <= size;
          maintaining sum.value == traceUpTo(i);
          decreases size - i;
    @*/
    for (int i = 0; i < rows.length; i++) {
      sum = sum.plus(get(i, i));
    }
    return sum;
  }

  /** The sum of the entries' absolute values. */
  /*@ public normal_behavior
        ensures \result.value == sumNormUpTo(size);
        ensures \result.value >= 0 && (\forall int i, j; 0 <= i < size && 0 <= j < size;
            -\result.value <= rowAt(i).at(j) <= \result.value);
  @*/
  public Rational sumNorm() {
    Rational sum = Rational.ZERO;
    /*@ maintaining 0 <= i <= size;
          maintaining sum.value == sumNormUpTo(i);
          maintaining sum.value >= 0 && (\forall int k, j; 0 <= k < i && 0 <= j < size;
              -sum.value <= rowAt(k).at(j) <= sum.value);
          decreases size - i;
    @*/
    for (int i = 0; i < rows.length; i++) {
      sum = sum.plus(rows[i].sumNorm());
    }
    return sum;
  }

  /*@ public normal_behavior ensures \result <==> zero(); @*/
  public boolean isZero() {
    /*@ maintaining 0 <= i <= size;
          maintaining (\forall int k, j; 0 <= k < i && 0 <= j < size; rowAt(k).at(j) == 0);
          decreases size - i;
    @*/
    for (int i = 0; i < rows.length; i++) {
      if (!rows[i].isZero()) {
        return false;
      }
    }
    return true;
  }

  /** Each entry to this many significant digits. */
  /*@ public normal_behavior
        // partial: it says nothing of the entries.
        requires digits > 0;
        ensures \result.size == size;
  @*/
  public Matrix round(int digits) {
    /*@ nullable @*/ Vector[] rounded = new Vector[rows.length];
    /*@ maintaining 0 <= i <= rounded.length;
          maintaining (\forall int k; 0 <= k < i; rounded[k] != null
              && rounded[k].size == size);
          loop_writes i, rounded[*];
          decreases rounded.length - i;
    @*/
    for (int i = 0; i < rows.length; i++) {
      rounded[i] = rows[i].round(digits);
    }
    return new Matrix(rounded);
  }

  /** This matrix cut down, or padded with zeros. */
  /*@ public normal_behavior
        requires size >= 0;
        ensures \result.size == size;
        ensures (\forall int i, j; 0 <= i < size && 0 <= j < size;
                  \result.rowAt(i).at(j) == (i < this.size && j < this.size ? rowAt(i).at(j) : 0));
  @*/
  public Matrix resized(int size) {
    /*@ nullable @*/ Vector[] changed = new Vector[size];
    /*@ maintaining 0 <= i <= changed.length;
          maintaining (\forall int k; 0 <= k < i; changed[k] != null
              && changed[k].size == size
              && (\forall int j; 0 <= j < size; changed[k].at(j) == (k < this.size && j < this.size ? rowAt(k).at(j) : 0)));
          loop_writes i, changed[*];
          decreases changed.length - i;
    @*/
    for (int i = 0; i < size; i++) {
      changed[i] = i < rows.length ? rows[i].resized(size) : Vector.zero(size);
    }
    return new Matrix(changed);
  }

  /*@ // trusted: Matrix.equals is only tested. No proof uses it.
        skipesc
  @*/
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Matrix && Arrays.equals(rows, ((Matrix) other).rows);
  }

  /*@ // trusted: Matrix.hashCode is only tested. No proof uses it.
        skipesc
  @*/
  @Override
  public int hashCode() {
    return Arrays.hashCode(rows);
  }

  /*@ // trusted: Matrix.toString is only tested. No proof uses it.
        skipesc
  @*/
  @Override
  public String toString() {
    return Arrays.toString(rows);
  }
}
