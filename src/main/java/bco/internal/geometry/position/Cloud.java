package bco.internal.geometry.position;

import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import java.util.List;

/** Weighted binary64 points of about unit spread. */
final class Cloud {
  private static final int PLACES = 12;

  private Cloud() {}

  /** The frame in which they are isotropic, for weights that add up to 1. */
  static Frame frame(List<double[]> points, double[] weights) {
    int size = points.get(0).length;
    double[] mean = new double[size];
    double[][] second = new double[size][size];
    for (int k = 0; k < weights.length; k++) {
      double[] point = points.get(k);
      for (int i = 0; i < size; i++) {
        mean[i] += weights[k] * point[i];
        for (int j = 0; j < size; j++) {
          second[i][j] += weights[k] * (point[i] * point[j]);
        }
      }
    }
    Matrix covariance =
        Frame.matrix(size, i -> Frame.vector(size, j -> exact(second[i][j] - mean[i] * mean[j])));
    return Frame.ofCovariance(Frame.vector(size, i -> exact(mean[i])), covariance);
  }

  private static Rational exact(double x) {
    return Frame.toPlaces(Rational.ofDouble(x), PLACES);
  }
}
