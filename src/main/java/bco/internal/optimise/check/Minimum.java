package bco.internal.optimise.check;

import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.geometry.ConvexSet;

/**
 * A point of a convex set with a proven bound on how far it is from minimising a quadratic there.
 *
 * <p>Let f have the matrix A ≻ 0, and let the convex c_i be at most 0 on the set. For ν ≥ 0 the
 * Lagrangian Λ = f + Σν_i c_i is at most f on the set, and curves at least as much as f. So f ≥
 * Λ(x) − ¼‖Λ'(x)‖²·tr(A⁻¹) on the set, which is f(x) less the gap.
 */
public final class Minimum {
  private final Vector point;
  private final Quadratic[] constraints;
  private final Vector multipliers;
  private final Rational gap;
  private final Rational flatness;

  private Minimum(
      Vector point, Quadratic[] constraints, Vector multipliers, Rational gap, Rational flatness) {
    this.point = point;
    this.constraints = constraints;
    this.multipliers = multipliers;
    this.gap = gap;
    this.flatness = flatness;
  }

  /**
   * Checks a candidate, and refuses one that is outside the set or has a negative multiplier.
   *
   * @param constraints cuts that the set has given
   */
  /*@ requires constraints.length == multipliers.size();
  @ ensures set.contains(\result.point()) && \result.point() == point;
  @*/
  public static Minimum certify(
      ConvexObjective objective,
      ConvexSet set,
      Vector point,
      Quadratic[] constraints,
      Vector multipliers) {
    if (!set.contains(point)) {
      throw new IllegalArgumentException("the candidate is outside the set");
    }
    if (constraints.length != multipliers.size()) {
      throw new IllegalArgumentException("each constraint needs one multiplier");
    }
    Vector residual = objective.function().gradientAt(point);
    Rational slack = Rational.ZERO;
    for (int i = 0; i < constraints.length; i++) {
      Rational multiplier = multipliers.get(i);
      if (multiplier.signum() < 0) {
        throw new IllegalArgumentException("a multiplier is negative");
      }
      residual = residual.plus(constraints[i].gradientAt(point).times(multiplier));
      slack = slack.minus(constraints[i].valueAt(point).times(multiplier));
    }
    Rational flatness = objective.flatness();
    Rational gap = residual.normSquared().times(flatness).times(Rational.HALF.square()).plus(slack);
    return new Minimum(point, constraints.clone(), multipliers, gap, flatness);
  }

  public Vector point() {
    return point;
  }

  /** The constraints that carry a multiplier. */
  public Quadratic[] constraints() {
    return constraints.clone();
  }

  public Vector multipliers() {
    return multipliers;
  }

  /** An upper bound on f(point) less the minimum of f over the set. */
  public Rational gap() {
    return gap;
  }

  /** An upper bound on ‖point − minimiser‖², because ‖point − minimiser‖²_A is at most the gap. */
  /*@ ensures \result.value == gap().value * flatness.value; @*/
  public Rational distanceSquared() {
    return gap.times(flatness);
  }
}
