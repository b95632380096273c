package example;

import static example.Linear.dot;
import static example.Linear.form;
import static example.Linear.minus;
import static example.Linear.norm;
import static example.Linear.plus;
import static example.Linear.times;

import bco.GameRules;
import java.util.ArrayList;
import java.util.List;

/** An intersection of constraints: the shrunken body, or a focus region. */
final class Region {
  private static final int MOST_STEPS = 200;
  private static final int FULL_STEPS = 30;
  private static final double ROUNDOFF = Math.ulp(1.0);

  private final List<Constraint> constraints = new ArrayList<>();

  /** K_ε. */
  Region(GameRules game) {
    double keep = 1 - game.epsilon();
    switch (game.bodyType()) {
      case POLYTOPE -> {
        double[][] a = game.a();
        double[] b = game.b();
        for (int i = 0; i < b.length; i++) {
          cut(Constraint.halfSpace(a[i], keep * b[i]));
        }
      }
      case ELLIPSOID ->
          cut(Constraint.ellipsoid(game.q(), times(keep, game.centre()), keep * keep));
      default -> game.decline();
    }
  }

  void cut(Constraint constraint) {
    constraints.add(constraint);
  }

  boolean contains(double[] x) {
    return constraints.stream().allMatch(constraint -> constraint.excess(x) <= 0);
  }

  /** The Minkowski functional about a point of the region. */
  double gauge(double[] from, double[] direction) {
    return constraints.stream().mapToDouble(each -> each.gauge(from, direction)).max().orElse(0);
  }

  /**
   * The minimiser of ½xᵀPx + bᵀx, by sequential quadratic programming from a point of the region.
   * Each step replaces the constraints by their tangents, and moves their curvature into P.
   */
  double[] minimise(double[][] p, double[] b, double[] inside) {
    double[] x = inside;
    double[][] hessian = p;
    for (int count = 0; count < MOST_STEPS; count++) {
      double[] gradient = plus(b, 1, times(p, x));
      Polyhedron tangents = tangentsAt(x);
      Polyhedron.Minimum minimum = tangents.minimise(hessian, gradient, minus(inside, x));
      double[] step = minimum.point();
      double[][] next = p;
      for (int i = 0; i < constraints.size(); i++) {
        if (minimum.multipliers()[i] > 0) {
          next = plus(next, 2 * minimum.multipliers()[i], constraints.get(i).shape());
        }
      }
      double imbalance = norm(times(plus(next, -1, hessian), step));
      if (imbalance <= ROUNDOFF * (norm(gradient) + norm(times(next, x))) && isFlatOver(step)) {
        return plus(x, 1, step);
      }
      // Full steps can cycle, so later ones go half way.
      double share = count < FULL_STEPS ? 1 : 0.5;
      x = plus(x, share, step);
      hessian = plus(times(1 - share, hessian), share, next);
    }
    return x;
  }

  private boolean isFlatOver(double[] step) {
    return constraints.stream()
        .allMatch(each -> form(each.shape(), step) <= ROUNDOFF * each.level() / 4);
  }

  /** In steps from x. The walls of a box around B(2(d+1)) come last, and keep the steps short. */
  private Polyhedron tangentsAt(double[] x) {
    Polyhedron tangents = new Polyhedron();
    constraints.forEach(each -> tangents.cut(each.gradient(x), -each.excess(x)));
    for (double[] axis : Linear.identity(x.length)) {
      tangents.cut(axis, 2 * x.length + 3 - dot(axis, x));
      tangents.cut(times(-1, axis), 2 * x.length + 3 + dot(axis, x));
    }
    return tangents;
  }
}
