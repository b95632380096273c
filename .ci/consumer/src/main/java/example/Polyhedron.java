package example;

import static example.Linear.dot;
import static example.Linear.norm;
import static example.Linear.plus;
import static example.Linear.times;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Linear constraints, and the active-set method that minimises a convex quadratic under them. */
final class Polyhedron {
  private static final double NOISE = 8 * Math.ulp(1.0);

  private final List<double[]> normals = new ArrayList<>();
  private final List<Double> levels = new ArrayList<>();

  /** With a multiplier for each constraint. */
  record Minimum(double[] point, double[] multipliers) {}

  void cut(double[] normal, double level) {
    normals.add(normal);
    levels.add(level);
  }

  /** Minimises ½xᵀHx + gᵀx, from a point that meets the constraints. */
  Minimum minimise(double[][] h, double[] g, double[] inside) {
    double[] x = inside;
    List<Integer> active = new ArrayList<>();
    for (int count = 0; count < 100 + 4 * normals.size(); count++) {
      double[][] basis = basis(active, x.length);
      double[][] free = Arrays.copyOfRange(basis, active.size(), x.length);
      double[] step = newtonStep(h, plus(g, 1, times(h, x)), free);
      int blocking = firstMet(x, step, active);
      if (blocking >= 0) {
        x = plus(x, shareUpTo(blocking, x, step), step);
        active.add(blocking);
        continue;
      }
      x = plus(x, 1, step);
      double[] slope = plus(g, 1, times(h, x));
      double[] multipliers = multipliers(slope, active, basis);
      if (!active.removeIf(mostNegative(multipliers, NOISE * norm(slope))::equals)) {
        return new Minimum(x, multipliers);
      }
    }
    return new Minimum(x, new double[normals.size()]);
  }

  /** The constraint that stops the step first, or −1. */
  private int firstMet(double[] x, double[] step, List<Integer> active) {
    int first = -1;
    double shortest = 1;
    for (int i = 0; i < normals.size(); i++) {
      boolean closing = dot(normals.get(i), step) > NOISE * norm(normals.get(i)) * norm(step);
      if (closing && shareUpTo(i, x, step) < shortest && !active.contains(i)) {
        first = i;
        shortest = shareUpTo(i, x, step);
      }
    }
    return first;
  }

  private double shareUpTo(int constraint, double[] x, double[] step) {
    double[] normal = normals.get(constraint);
    return Math.max(0, levels.get(constraint) - dot(normal, x)) / dot(normal, step);
  }

  /** The constraint that pulls hardest the wrong way, or −1. */
  private Integer mostNegative(double[] multipliers, double noise) {
    int worst = -1;
    double lowest = -noise;
    for (int i = 0; i < multipliers.length; i++) {
      double pull = multipliers[i] * norm(normals.get(i));
      if (pull < lowest) {
        worst = i;
        lowest = pull;
      }
    }
    return worst;
  }

  /** Balances the slope by the active normals, which are triangular in the basis. */
  private double[] multipliers(double[] slope, List<Integer> active, double[][] basis) {
    double[] multipliers = new double[normals.size()];
    double[] rest = slope;
    for (int k = active.size() - 1; k >= 0; k--) {
      int i = active.get(k);
      multipliers[i] = -dot(basis[k], rest) / dot(basis[k], normals.get(i));
      rest = plus(rest, multipliers[i], normals.get(i));
    }
    return multipliers;
  }

  /** Orthonormal rows, of which the first span the active normals. */
  private double[][] basis(List<Integer> active, int d) {
    List<double[]> basis = new ArrayList<>();
    while (basis.size() < d) {
      Stream<double[]> choices =
          basis.size() < active.size()
              ? Stream.of(normals.get(active.get(basis.size())))
              : Stream.of(Linear.identity(d));
      // The second pass removes what rounding left of the first.
      double[] next =
          choices
              .map(v -> across(basis, across(basis, v)))
              .max(Comparator.comparingDouble(Linear::norm))
              .orElseThrow();
      basis.add(times(1 / norm(next), next));
    }
    return basis.toArray(double[][]::new);
  }

  private static double[] across(List<double[]> units, double[] v) {
    double[] rest = v;
    for (double[] unit : units) {
      rest = plus(rest, -dot(unit, rest), unit);
    }
    return rest;
  }

  /** The step to the minimum within the span of the free rows. */
  private static double[] newtonStep(double[][] h, double[] slope, double[][] free) {
    double[][] reduced = new double[free.length][];
    Arrays.setAll(reduced, i -> times(free, times(h, free[i])));
    double[] weights = Linear.solve(reduced, times(free, slope));
    double[] step = new double[slope.length];
    for (int i = 0; i < free.length; i++) {
      step = plus(step, -weights[i], free[i]);
    }
    return step;
  }
}
