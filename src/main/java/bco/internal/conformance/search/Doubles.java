package bco.internal.conformance.search;

/** Plain arithmetic for the loops that run over every round of a stretch. Matrices are by rows. */
final class Doubles {
  private Doubles() {}

  static double[] minus(double[] a, double[] b) {
    double[] difference = a.clone();
    add(difference, -1, b);
    return difference;
  }

  static double dot(double[] a, double[] b) {
    return dot(a, 0, b);
  }

  static double[] times(double[] matrix, double[] v) {
    double[] product = new double[v.length];
    for (int i = 0; i < v.length; i++) {
      product[i] = dot(matrix, i * v.length, v);
    }
    return product;
  }

  /** sum += factor·v. */
  static void add(double[] sum, double factor, double[] v) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * v[i];
    }
  }

  /** matrix += factor·vvᵀ. */
  static void addOuter(double[] matrix, double factor, double[] v) {
    for (int i = 0; i < v.length; i++) {
      for (int j = 0; j < v.length; j++) {
        matrix[i * v.length + j] += factor * v[i] * v[j];
      }
    }
  }

  private static double dot(double[] a, int from, double[] b) {
    double sum = 0;
    for (int i = 0; i < b.length; i++) {
      sum += a[from + i] * b[i];
    }
    return sum;
  }
}
