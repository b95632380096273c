package bco.internal.optimise.check;

import bco.internal.exact.Matrix;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Range;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;

/** scale·(uᵀAu + bᵀu + c) with u = x − origin, its coefficients enclosed in binary64. */
public final class RangeQuadratic {
  private final /*@ spec_public @*/ Range[] origin;
  private final /*@ spec_public @*/ Range[] a;
  private final /*@ spec_public @*/ Range[] b;
  private final /*@ spec_public @*/ Range c;

  /*@ public invariant origin.length == b.length && b.length <= Cells.MOST;
      public invariant a.length == Cells.square(b.length);
      public invariant \nonnullelements(origin) && \nonnullelements(a) && \nonnullelements(b);
  @*/

  /** An origin near the points of interest avoids cancellation. */
  /*@ public behavior
        // partial: it says nothing of binary64 values.
        ensures a.symmetric() && this.b.length == origin.size;
        signals_only IllegalArgumentException;
        pure
  @*/
  public RangeQuadratic(Vector origin, Matrix a, Vector b, Rational c, Range scale) {
    int size = origin.size();
    if (a.size() != size || b.size() != size || size > Cells.MOST || !a.isSymmetric()) {
      throw new IllegalArgumentException("A must be symmetric, and as large as b and the origin");
    }
    this.origin = enclose(origin);
    this.a = scaled(a, scale);
    this.b = scaled(b, scale);
    this.c = Range.of(c).times(scale);
  }

  /*@ public behavior
        // partial: it says nothing of binary64 values.
        ensures \result.b.length == q.b.size;
        signals_only IllegalArgumentException;
        pure
  @*/
  public static RangeQuadratic of(Quadratic q) {
    return new RangeQuadratic(Vector.zero(q.dimension()), q.a(), q.b(), q.c(), Range.ONE);
  }

  /*@ public normal_behavior
        // partial: it says nothing of binary64 values.
        ensures \result.length == v.size;
        pure
  @*/
  public static Range[] enclose(Vector v) {
    Range[] entries = Cells.zeros(v.size());
    /*@ maintaining 0 <= i <= entries.length && \nonnullelements(entries);
        loop_writes i, entries[*];
        decreases entries.length - i;
    @*/
    for (int i = 0; i < entries.length; i++) {
      entries[i] = Range.of(v.get(i));
    }
    return entries;
  }

  /** The value and gradient at any point of x, and the Hessian. */
  /*@ public behavior
        // partial: it says nothing of binary64 values.
        ensures x.length == b.length && \result.gradient.length == x.length;
        ensures \fresh(\result) && \fresh(\result.gradient) && \fresh(\result.hessian);
        signals_only IllegalArgumentException;
        pure
  @*/
  public TaylorModel at(Range[] x) {
    if (x.length != b.length) {
      throw new IllegalArgumentException("the point has the wrong dimension");
    }
    TaylorModel taylor = new TaylorModel(x.length);
    taylor.addValue(c);
    /*@ maintaining 0 <= i <= x.length;
        maintaining taylor.value != null && \nonnullelements(taylor.gradient) &&
            \nonnullelements(taylor.hessian);
        loop_writes i, taylor.value, taylor.gradient[*], taylor.hessian[*];
        decreases x.length - i;
    @*/
    for (int i = 0; i < x.length; i++) {
      addRow(taylor, i, x);
    }
    return taylor;
  }

  /*@ normal_behavior
        requires 0 <= row < b.length && 0 <= column < b.length;
        pure
  @*/
  Range hessian(int row, int column) {
    return a[Cells.index(row, column, b.length)].times(2);
  }

  /*@ private normal_behavior
        requires 0 <= row < x.length && x.length == b.length && taylor.gradient.length == x.length;
        assignable taylor.value, taylor.gradient[*], taylor.hessian[*];
  @*/
  private void addRow(TaylorModel taylor, int row, Range[] x) {
    Range image = image(row, x);
    taylor.addValue(image.plus(b[row]).times(x[row].minus(origin[row])));
    taylor.addGradient(row, image.times(2).plus(b[row]));
    /*@ maintaining 0 <= j <= row + 1 && \nonnullelements(taylor.hessian);
        loop_writes j, taylor.hessian[*];
        decreases row + 1 - j;
    @*/
    for (int j = 0; j <= row; j++) {
      taylor.addHessian(row, j, hessian(row, j));
    }
  }

  /** An entry of Au. */
  /*@ private normal_behavior
        requires 0 <= row < x.length;
        requires x.length == b.length;
        pure
  @*/
  private Range image(int row, Range[] x) {
    Range image = Range.ZERO;
    /*@ maintaining 0 <= n <= x.length;
        decreases x.length - n;
    @*/
    for (int n = 0; n < x.length; n++) {
      image = image.plus(a[Cells.index(row, n, x.length)].times(x[n].minus(origin[n])));
    }
    return image;
  }

  /*@ private normal_behavior
        // partial: it says nothing of binary64 values.
        ensures \result.length == v.size;
        pure
  @*/
  private static Range[] scaled(Vector v, Range scale) {
    Range[] entries = Cells.zeros(v.size());
    /*@ maintaining 0 <= k <= entries.length && \nonnullelements(entries);
        loop_writes k, entries[*];
        decreases entries.length - k;
    @*/
    for (int k = 0; k < entries.length; k++) {
      entries[k] = Range.of(v.get(k)).times(scale);
    }
    return entries;
  }

  /*@ private normal_behavior
        // partial: it says nothing of binary64 values.
        requires m.size <= Cells.MOST;
        ensures \result.length == Cells.square(m.size);
        pure
  @*/
  private static Range[] scaled(Matrix m, Range scale) {
    int size = m.size();
    Range[] entries = Cells.zeros(Cells.count(size));
    /*@ maintaining 0 <= i <= size && \nonnullelements(entries);
        loop_writes i, entries[*];
        decreases size - i;
    @*/
    for (int i = 0; i < size; i++) {
      /*@ maintaining 0 <= j <= size && \nonnullelements(entries);
          loop_writes j, entries[*];
          decreases size - j;
      @*/
      for (int j = 0; j < size; j++) {
        entries[Cells.index(i, j, size)] = Range.of(m.get(i, j)).times(scale);
      }
    }
    return entries;
  }
}
