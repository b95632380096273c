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
  private final /*@ spec_public @*/ Vector point;
  private final /*@ spec_public @*/ Quadratic[] constraints;
  private final /*@ spec_public @*/ Vector multipliers;
  private final /*@ spec_public @*/ Rational gap;
  private final /*@ spec_public @*/ Rational flatness;

  /*@ private normal_behavior
        ensures this.point == point && this.constraints == constraints;
        ensures this.multipliers == multipliers && this.gap == gap && this.flatness == flatness;
        pure
  @*/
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
   * @param constraints cuts that the set has given. That they are is not checked, and the gap holds
   *     against the points that satisfy them.
   */
  /*@ public behavior
        requires point.size > 0 && point.size == set.dim && point.size == objective.function.b.size;
        requires (\forall int i; 0 <= i < constraints.length;
            GapLemmas.fits(constraints[i], point.size));
        assignable \nothing;
        ensures \result.point == point && \result.multipliers == multipliers && set.has(point);
        ensures (\forall int i; 0 <= i < constraints.length;
            GapLemmas.admits(constraints[i], GapLemmas.anyPoint(point.size))) ==>
            objective.function.at(point) - \result.gap.value <=
            objective.function.at(GapLemmas.anyPoint(point.size));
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
    Quadratic function = objective.function();
    Rational flatness = objective.flatness();
    /*@ assert objective.traceBound(flatness.value, GapLemmas.anyPoint(point.size), point); @*/
    Rational gap = dualityGap(function, flatness, point, constraints, multipliers);
    return new Minimum(point, copy(constraints), multipliers, gap, flatness);
  }

  /*@ public normal_behavior ensures \result == point; pure @*/
  public Vector point() {
    return point;
  }

  /** The constraints that carry a multiplier. */
  /*@ public normal_behavior
        ensures \result.length == constraints.length;
        ensures (\forall int i; 0 <= i < \result.length; \result[i] == constraints[i]);
        pure
  @*/
  public Quadratic[] constraints() {
    return copy(constraints);
  }

  /*@ public normal_behavior ensures \result == multipliers; pure @*/
  public Vector multipliers() {
    return multipliers;
  }

  /** An upper bound on f(point) less the minimum of f over the set. */
  /*@ public normal_behavior ensures \result == gap; pure @*/
  public Rational gap() {
    return gap;
  }

  /** An upper bound on ‖point − minimiser‖², because ‖point − minimiser‖²_A is at most the gap. */
  /*@ public normal_behavior
        // partial: that the product bounds the distance is only tested.
        ensures \result.value == gap.value * flatness.value;
        pure
  @*/
  public Rational distanceSquared() {
    return gap.times(flatness);
  }

  /*@ private behavior
        requires x.size == f.b.size && x.size > 0 && constraints.length == multipliers.size;
        requires (\forall int i; 0 <= i < constraints.length;
            GapLemmas.fits(constraints[i], x.size));
        requires flatness.value > 0 &&
            GapLemmas.apart(GapLemmas.anyPoint(x.size), x) <=
            flatness.value * Forms.distance(f.a, GapLemmas.anyPoint(x.size), x);
        ensures (\forall int i; 0 <= i < constraints.length;
            GapLemmas.admits(constraints[i], GapLemmas.anyPoint(x.size))) ==>
            f.at(x) - \result.value <= f.at(GapLemmas.anyPoint(x.size));
        pure
  @*/
  private static Rational dualityGap(
      Quadratic f, Rational flatness, Vector x, Quadratic[] constraints, Vector multipliers) {
    Vector residual = f.gradientAt(x);
    /*@ ghost Vector y = GapLemmas.anyPoint(x.size);
        ghost \real curve = Forms.distance(f.a, y, x);
        ghost boolean feasible = (\forall int i; 0 <= i < constraints.length;
            GapLemmas.admits(constraints[i], y));
        assert Forms.expansion(f, residual, x, y);
    @*/
    Rational slack = Rational.ZERO;
    /*@ maintaining 0 <= k <= constraints.length && residual.size == x.size;
        maintaining feasible ==>
            f.at(x) - slack.value + GapLemmas.rise(residual, x, y) + curve <= f.at(y);
        decreases constraints.length - k;
    @*/
    for (int k = 0; k < constraints.length; k++) {
      Rational multiplier = multipliers.get(k);
      residual = withConstraint(residual, constraints[k], multiplier, x);
      slack = slack.minus(constraints[k].valueAt(x).times(multiplier));
    }
    /*@ assert GapLemmas.completeSquare(residual, x, y, flatness.value, curve); @*/
    return descent(residual, flatness).plus(slack);
  }

  /** The Lagrangian's gradient at x, with one more constraint. */
  /*@ private behavior
        requires residual.size == x.size && q.b.size == x.size && x.size >= 0;
        ensures \result.size == x.size;
        ensures GapLemmas.admits(q, GapLemmas.anyPoint(x.size)) ==>
            GapLemmas.rise(\result, x, GapLemmas.anyPoint(x.size)) + q.at(x) * multiplier.value <=
            GapLemmas.rise(residual, x, GapLemmas.anyPoint(x.size));
        pure
  @*/
  private static Vector withConstraint(
      Vector residual, Quadratic q, Rational multiplier, Vector x) {
    if (multiplier.signum() < 0) {
      throw new IllegalArgumentException("a multiplier is negative");
    }
    Vector gradient = q.gradientAt(x);
    Vector next = residual.plus(gradient.times(multiplier));
    /*@ assert GapLemmas.tangentStep(q, multiplier.value, gradient, residual, next, x,
            GapLemmas.anyPoint(x.size));
    @*/
    return next;
  }

  /** How far a function with this gradient and flatness can fall. */
  /*@ private normal_behavior
        ensures 4 * \result.value == gradient.inner(gradient) * flatness.value;
        pure
  @*/
  private static Rational descent(Vector gradient, Rational flatness) {
    return gradient.normSquared().times(flatness).times(Rational.HALF).times(Rational.HALF);
  }

  /*@ private normal_behavior
        ensures \result.length == given.length &&
            (\forall int i; 0 <= i < given.length; \result[i] == given[i]);
        pure
  @*/
  private static Quadratic[] copy(Quadratic[] given) {
    /*@ nullable @*/ Quadratic[] copy = new Quadratic[given.length];
    /*@ maintaining 0 <= n <= copy.length && (\forall int i; 0 <= i < n; copy[i] == given[i]);
        loop_writes n, copy[*];
        decreases copy.length - n;
    @*/
    for (int n = 0; n < copy.length; n++) {
      copy[n] = given[n];
    }
    return copy;
  }
}
