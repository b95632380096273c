package bco.internal.geometry.position;

import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import java.util.Arrays;
import java.util.List;

/**
 * The smallest ellipsoid around some points, by Khachiyan's method with away steps, in binary64.
 *
 * <p>It weights the points so that, with their weighted mean m and covariance S, every (x −
 * m)ᵀS⁻¹(x − m) is at most d. The points are kept as (y, 1), in coordinates where their weighted
 * second moment is I, so that this form is ‖·‖² − 1.
 */
final class SmallestEllipsoid {
  private static final double SETTLED = 1e-9;
  private static final long MOST_OPERATIONS = 1_000_000_000;

  private final double[][] lifted;
  private final double[] weights;
  private final int size;

  private SmallestEllipsoid(List<double[]> isotropic) {
    size = isotropic.get(0).length + 1;
    lifted = isotropic.stream().map(y -> Arrays.copyOf(y, size)).toArray(double[][]::new);
    Arrays.stream(lifted).forEach(point -> point[size - 1] = 1);
    weights = new double[lifted.length];
    Arrays.fill(weights, 1.0 / lifted.length);
  }

  /** The frame in which the ellipsoid is B(d). */
  static Frame frame(List<Vector> points) {
    Frame rough = MeanAndCovariance.ofPoints(points).frame();
    Matrix inverse = rough.inverse();
    List<double[]> isotropic =
        points.stream().map(x -> inverse.times(x.minus(rough.centre())).toDoubles()).toList();
    SmallestEllipsoid search = new SmallestEllipsoid(isotropic);
    long steps = MOST_OPERATIONS / (3L * points.size() * search.size + 100);
    while (steps > 0 && search.improve()) {
      steps--;
    }
    Rational length = Rational.ofDouble(1 / Math.sqrt(search.size - 1.0));
    return rough.then(Cloud.frame(isotropic, search.weights)).times(length);
  }

  /** Shifts weight to the furthest point, or from the nearest; false if neither is worth it. */
  private boolean improve() {
    int chosen = 0;
    double worst = 0;
    for (int i = 0; i < lifted.length; i++) {
      double excess = dot(lifted[i], lifted[i]) - size;
      double fault = weights[i] > 0 ? Math.abs(excess) : excess;
      if (fault > worst) {
        chosen = i;
        worst = fault;
      }
    }
    if (worst < SETTLED) {
      return false;
    }
    reweigh(chosen);
    return true;
  }

  private void reweigh(int chosen) {
    double[] axis = lifted[chosen].clone();
    double norm = dot(axis, axis);
    double least = -weights[chosen] / (1 - weights[chosen]);
    double share = Math.max(least, (norm - size) / (size * Math.abs(norm - 1)));
    double along = (1 / Math.sqrt(1 + share * norm / (1 - share)) - 1) / norm;
    double stretch = 1 / Math.sqrt(1 - share);
    for (int i = 0; i < lifted.length; i++) {
      weights[i] *= 1 - share;
      double pull = along * dot(axis, lifted[i]);
      for (int j = 0; j < size; j++) {
        lifted[i][j] = (lifted[i][j] + pull * axis[j]) * stretch;
      }
    }
    weights[chosen] = share > least ? weights[chosen] + share : 0;
  }

  static double dot(double[] left, double[] right) {
    double sum = 0;
    for (int i = 0; i < left.length; i++) {
      sum += left[i] * right[i];
    }
    return sum;
  }
}
