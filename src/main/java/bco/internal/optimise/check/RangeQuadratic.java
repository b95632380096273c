package bco.internal.optimise.check;

import bco.internal.exact.Matrix;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Range;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;

/** scale·(uᵀAu + bᵀu + c) with u = x − origin, its coefficients enclosed in binary64. */
public final class RangeQuadratic {
  private final Range[] origin;
  private final Range[] a;
  private final Range[] b;
  private final Range c;

  /** An origin near the points of interest avoids cancellation. */
  public RangeQuadratic(Vector origin, Matrix a, Vector b, Rational c, Range scale) {
    int size = origin.size();
    if (a.size() != size || b.size() != size || !a.isSymmetric()) {
      throw new IllegalArgumentException("A must be symmetric, and as large as b and the origin");
    }
    this.origin = enclose(origin);
    this.a = new Range[size * size];
    for (int i = 0; i < this.a.length; i++) {
      this.a[i] = Range.of(a.get(i / size, i % size)).times(scale);
    }
    this.b = enclose(b);
    for (int i = 0; i < size; i++) {
      this.b[i] = this.b[i].times(scale);
    }
    this.c = Range.of(c).times(scale);
  }

  public static RangeQuadratic of(Quadratic q) {
    return new RangeQuadratic(Vector.zero(q.dimension()), q.a(), q.b(), q.c(), Range.ONE);
  }

  public static Range[] enclose(Vector v) {
    Range[] entries = new Range[v.size()];
    for (int i = 0; i < entries.length; i++) {
      entries[i] = Range.of(v.get(i));
    }
    return entries;
  }

  /** The value and gradient at any point of x, and the Hessian. */
  public TaylorModel at(Range[] x) {
    TaylorModel model = new TaylorModel(x.length);
    model.addValue(c);
    for (int i = 0; i < x.length; i++) {
      Range image = Range.ZERO;
      for (int j = 0; j < x.length; j++) {
        image = image.plus(a[i * x.length + j].times(x[j].minus(origin[j])));
        model.addHessian(i, j, hessian(i, j));
      }
      model.addValue(image.plus(b[i]).times(x[i].minus(origin[i])));
      model.addGradient(i, image.times(2).plus(b[i]));
    }
    return model;
  }

  Range hessian(int row, int column) {
    return a[row * b.length + column].times(2);
  }
}
