package bco.internal.optimise;

import bco.internal.exact.Matrix;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import java.util.List;

/**
 * Minimises a strictly convex quadratic under a few convex constraints, by Newton's method on the
 * concave dual. Each step maximises the dual's quadratic model over ν ≥ 0, so it copes with nearly
 * parallel constraints, and with more of them than dimensions.
 *
 * <p>The constraints are tightened by a hair, so that the rounded answer meets the real ones.
 */
final class DualNewton {
  private static final int MOST_STEPS = 300;
  private static final int MOST_RESCALINGS = 200;
  private static final Rational QUARTER = Rational.of(1, 4);

  private final Quadratic objective;
  private final List<Quadratic> constraints;
  private final Vector hairs;
  private final int digits;

  /**
   * Multipliers, the minimiser of their Lagrangian, and what is known there.
   *
   * @param values the tightened constraints at the point, which are the dual's gradient
   */
  record Iterate(
      Vector multipliers, Vector point, Vector values, Rational dual, RoundedSolver lagrangian) {}

  /** Constraints are tightened by 10^−accuracy of their size. */
  DualNewton(Quadratic objective, List<Quadratic> constraints, int accuracy, int digits) {
    this.objective = objective;
    this.constraints = constraints;
    this.digits = digits;
    this.hairs =
        Vector.of(
            constraints.stream()
                .map(c -> Rational.ONE.timesPowerOfTen(size(c).magnitude() - accuracy))
                .toArray(Rational[]::new));
  }

  static Rational size(Quadratic q) {
    return q.a().sumNorm().plus(q.b().sumNorm());
  }

  Iterate solve(Vector start) {
    Iterate current = at(start);
    for (int step = 0; step < MOST_STEPS; step++) {
      if (isSettled(current)) {
        return current;
      }
      current = lineSearch(current, newtonTarget(current).minus(current.multipliers));
    }
    throw new SearchFailure("Newton's method did not settle");
  }

  private boolean isSettled(Iterate iterate) {
    for (int i = 0; i < constraints.size(); i++) {
      Rational value = iterate.values.get(i);
      boolean active = iterate.multipliers.get(i).signum() > 0;
      if (hairs.get(i).isBelow(active ? value.abs() : value)) {
        return false;
      }
    }
    return true;
  }

  private Iterate at(Vector multipliers) {
    Quadratic lagrangian = objective;
    for (int i = 0; i < constraints.size(); i++) {
      lagrangian = lagrangian.plus(constraints.get(i).times(multipliers.get(i)));
    }
    RoundedSolver solver = new RoundedSolver(lagrangian.a().times(Rational.TWO), digits);
    Vector point = solver.solve(lagrangian.b().negate());
    Vector values =
        Vector.of(constraints.stream().map(c -> c.valueAt(point)).toArray(Rational[]::new))
            .plus(hairs);
    Rational dual = objective.valueAt(point).plus(values.dot(multipliers));
    return new Iterate(multipliers, point, values, dual, solver);
  }

  /** The dual's Hessian is −JM⁻¹Jᵀ; a tiny ridge keeps it definite where J loses rank. */
  private Vector newtonTarget(Iterate current) {
    List<Vector> gradients =
        constraints.stream().map(c -> c.gradientAt(current.point).round(digits)).toList();
    Vector[] rows = new Vector[gradients.size()];
    for (int i = 0; i < rows.length; i++) {
      Vector solved = current.lagrangian.solve(gradients.get(i));
      Vector row = Vector.of(gradients.stream().map(solved::dot).toArray(Rational[]::new));
      Rational ridge = row.get(i).signum() > 0 ? row.get(i) : hairs.get(i);
      rows[i] = row.with(i, row.get(i).plus(ridge.timesPowerOfTen(-digits / 2)));
    }
    Matrix curvature = Matrix.of(rows).symmetricPart().round(digits);
    Vector pull = current.values.round(digits).plus(curvature.times(current.multipliers));
    return NonNegativeQuadratic.minimise(curvature, pull, current.multipliers, digits);
  }

  private Iterate lineSearch(Iterate from, Vector fullStep) {
    Vector step = fullStep;
    for (int halvings = 0; halvings < MOST_RESCALINGS; halvings++) {
      Iterate next = after(from, step);
      Rational promised = from.values.dot(step);
      if (from.dual.plus(promised.times(QUARTER.square())).isAtMost(next.dual)) {
        // Far outside an ellipsoid Newton's steps are too short, and the dual is still climbing.
        boolean climbing = promised.times(QUARTER).isBelow(next.values.dot(step));
        return halvings == 0 && climbing ? lengthen(from, step, next) : next;
      }
      step = step.times(Rational.HALF).round(digits);
    }
    throw new SearchFailure("no step raises the dual");
  }

  private Iterate lengthen(Iterate from, Vector step, Iterate reached) {
    Iterate best = reached;
    Vector longer = step;
    for (int stretches = 0; stretches < MOST_RESCALINGS; stretches++) {
      longer = longer.times(Rational.of(4));
      Iterate next = after(from, longer);
      if (next.dual.isAtMost(best.dual)) {
        break;
      }
      best = next;
    }
    return best;
  }

  private Iterate after(Iterate from, Vector step) {
    return at(NonNegativeQuadratic.clamp(from.multipliers.plus(step).round(digits)));
  }
}
