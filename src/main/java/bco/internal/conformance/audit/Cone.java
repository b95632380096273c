package bco.internal.conformance.audit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Non-negative least squares, by Lawson and Hanson's active sets. It orthogonalises rather than
 * forming products of normals, because those of late focus ellipsoids are nearly parallel.
 */
final class Cone {
  private final List<Column> normals;
  private final Column target;
  private final Map<Integer, Real> weights = new LinkedHashMap<>();

  /** The normals in use, each less its projection on those before it. */
  private final List<Column> basis = new ArrayList<>();

  private Cone(List<Column> normals, Column target) {
    this.normals = normals;
    this.target = target;
  }

  /** Weights ν ≥ 0, by index, with Σ ν_i·normal_i near the target. The caller judges how near. */
  static Map<Integer, Real> weights(List<Column> normals, Column target) {
    Cone cone = new Cone(normals, target);
    for (int step = 0; step < 10 * target.size() && cone.basis.size() < target.size(); step++) {
      int entering = cone.steepest();
      if (entering < 0) {
        break;
      }
      cone.weights.put(entering, target.get(0).arithmetic().exact(0));
      cone.settle();
    }
    return cone.weights;
  }

  private int steepest() {
    Column rest = across(target);
    int steepest = -1;
    double best = 0;
    for (int i = 0; i < normals.size(); i++) {
      Column fresh = across(normals.get(i));
      double size = normals.get(i).largest(Real::size);
      if (!weights.containsKey(i) && fresh.largest(Real::inUnits) > Real.SAFETY * size) {
        // In units of u, since the slope may be far below binary64's range.
        Real slope = fresh.dot(rest);
        double gain = slope.signum() * slope.inUnits() / size;
        steepest = gain > best ? i : steepest;
        best = Math.max(best, gain);
      }
    }
    return steepest;
  }

  /** Moves towards the least-squares weights, and drops each normal whose weight reaches 0. */
  private void settle() {
    for (int left = weights.size(); left >= 0; left--) {
      Map<Integer, Real> solved = leastSquares();
      Real share = target.get(0).arithmetic().exact(1);
      int blocking = -1;
      for (Map.Entry<Integer, Real> weight : weights.entrySet()) {
        Real goal = solved.getOrDefault(weight.getKey(), share);
        if (goal.signum() < 0) {
          Real reach = weight.getValue().over(weight.getValue().minus(goal));
          if (reach.minus(share).signum() <= 0) {
            share = reach;
            blocking = weight.getKey();
          }
        }
      }
      if (blocking < 0) {
        weights.putAll(solved);
        return;
      }
      Real step = share;
      solved.forEach((i, goal) -> weights.merge(i, goal, (a, b) -> a.plus(b.minus(a).times(step))));
      weights.remove(blocking);
    }
  }

  private Map<Integer, Real> leastSquares() {
    List<Integer> used = new ArrayList<>(weights.keySet());
    basis.clear();
    used.forEach(i -> basis.add(across(normals.get(i))));
    Map<Integer, Real> solved = new LinkedHashMap<>();
    Column rest = target;
    for (int k = used.size() - 1; k >= 0; k--) {
      Column normal = normals.get(used.get(k));
      Real weight = rest.dot(basis.get(k)).over(normal.dot(basis.get(k))).withBound(0);
      solved.put(used.get(k), weight);
      rest = rest.minus(normal.times(weight));
    }
    return solved;
  }

  /**
   * The part of v that is orthogonal to the basis. The second pass removes the first's rounding.
   */
  private Column across(Column v) {
    Column rest = v;
    for (int pass = 0; pass < 2; pass++) {
      for (Column axis : basis) {
        rest = rest.minus(axis.times(rest.dot(axis).over(axis.dot(axis))));
      }
    }
    return rest.withBound(0);
  }
}
