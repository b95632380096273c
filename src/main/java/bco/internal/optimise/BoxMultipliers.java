package bco.internal.optimise;

import bco.internal.optimise.check.TaylorModel;
import java.util.List;

/**
 * Multipliers that make a Lagrangian nearly flat on a box, by Hildreth's coordinate ascent. Any
 * non-negative values are sound; good ones save boxes along the boundary.
 */
final class BoxMultipliers {
  private static final int SWEEPS = 20;

  /** The length of the trial descent step, in half-widths of the box. */
  private static final double REACH = 4;

  private BoxMultipliers() {}

  static double[] guess(TaylorModel objective, List<TaylorModel> constraints, double[] radii) {
    double[] residual = scaledGradient(objective, radii);
    double stiffness = Math.sqrt(dot(residual, residual)) / REACH;
    double[][] normals =
        constraints.stream().map(c -> scaledGradient(c, radii)).toArray(double[][]::new);
    double[] multipliers = new double[normals.length];
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int i = 0; i < normals.length; i++) {
        double pull = stiffness * constraints.get(i).value().midpoint() - dot(normals[i], residual);
        double change = Math.max(-multipliers[i], pull / dot(normals[i], normals[i]));
        if (Double.isFinite(change)) {
          multipliers[i] += change;
          for (int axis = 0; axis < residual.length; axis++) {
            residual[axis] += change * normals[i][axis];
          }
        }
      }
    }
    return multipliers;
  }

  private static double[] scaledGradient(TaylorModel model, double[] radii) {
    double[] scaled = new double[radii.length];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = model.gradient(i).midpoint() * radii[i];
    }
    return scaled;
  }

  private static double dot(double[] left, double[] right) {
    double sum = 0;
    for (int i = 0; i < left.length; i++) {
      sum += left[i] * right[i];
    }
    return sum;
  }
}
