package example;

import java.util.Arrays;

/** Vectors and square matrices as arrays. No method changes its arguments. */
final class Linear {
  private Linear() {}

  static double dot(double[] u, double[] v) {
    double sum = 0;
    for (int i = 0; i < u.length; i++) {
      sum += u[i] * v[i];
    }
    return sum;
  }

  static double norm(double[] v) {
    return Math.sqrt(dot(v, v));
  }

  /** u + s·v. */
  static double[] plus(double[] u, double s, double[] v) {
    double[] sum = new double[u.length];
    Arrays.setAll(sum, i -> u[i] + s * v[i]);
    return sum;
  }

  /** A + s·B. */
  static double[][] plus(double[][] a, double s, double[][] b) {
    double[][] sum = new double[a.length][];
    Arrays.setAll(sum, i -> plus(a[i], s, b[i]));
    return sum;
  }

  static double[] minus(double[] u, double[] v) {
    return plus(u, -1, v);
  }

  static double[] times(double s, double[] v) {
    return plus(new double[v.length], s, v);
  }

  static double[][] times(double s, double[][] a) {
    return plus(new double[a.length][a.length], s, a);
  }

  static double[] times(double[][] a, double[] v) {
    double[] product = new double[a.length];
    Arrays.setAll(product, i -> dot(a[i], v));
    return product;
  }

  /** vᵀAv. */
  static double form(double[][] a, double[] v) {
    return dot(v, times(a, v));
  }

  /** vvᵀ. */
  static double[][] outer(double[] v) {
    double[][] product = new double[v.length][];
    Arrays.setAll(product, i -> times(v[i], v));
    return product;
  }

  static double[][] identity(int size) {
    double[][] identity = new double[size][size];
    for (int i = 0; i < size; i++) {
      identity[i][i] = 1;
    }
    return identity;
  }

  /** The lower triangular L with LLᵀ = A, or null unless A is positive definite. */
  static double[][] cholesky(double[][] a) {
    double[][] root = new double[a.length][a.length];
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < i; j++) {
        root[i][j] = (a[i][j] - dot(root[i], root[j])) / root[j][j];
      }
      double pivot = a[i][i] - dot(root[i], root[i]);
      if (!(pivot > 0)) {
        return null;
      }
      root[i][i] = Math.sqrt(pivot);
    }
    return root;
  }

  /** A ⪯ B, by elimination on B − A. A zero pivot will do if its row is zero. */
  static boolean isAtMost(double[][] a, double[][] b) {
    double[][] rest = plus(b, -1, a);
    for (int i = 0; i < rest.length; i++) {
      double[] row = Arrays.copyOfRange(rest[i], i, rest.length);
      if (row[0] <= 0 && norm(row) > 0) {
        return false;
      }
      for (int j = i + 1; j < rest.length && row[0] > 0; j++) {
        rest[j] = plus(rest[j], -rest[j][i] / row[0], rest[i]);
      }
    }
    return true;
  }

  /** L⁻ᵀv. */
  static double[] backSubstitute(double[][] lower, double[] v) {
    double[] x = v.clone();
    for (int i = x.length - 1; i >= 0; i--) {
      for (int j = i + 1; j < x.length; j++) {
        x[i] -= lower[j][i] * x[j];
      }
      x[i] /= lower[i][i];
    }
    return x;
  }

  /** A⁻¹v, for a positive definite A. */
  static double[] solve(double[][] a, double[] v) {
    double[][] root = cholesky(a);
    double[] half = new double[v.length];
    for (int i = 0; i < v.length; i++) {
      half[i] = (v[i] - dot(root[i], half)) / root[i][i];
    }
    return backSubstitute(root, half);
  }
}
