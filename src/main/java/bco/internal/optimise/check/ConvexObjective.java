package bco.internal.optimise.check;

import bco.internal.exact.Definiteness;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;

/** A quadratic xᵀAx + bᵀx + c, with the exact test of whether A ≻ 0. */
public final class ConvexObjective {
  private final Quadratic function;
  private final Definiteness curvature;

  public ConvexObjective(Quadratic function) {
    this.function = function;
    this.curvature = Definiteness.of(function.a());
  }

  public Quadratic function() {
    return function;
  }

  /** The factorisation of A, or the witness that it is not positive definite. */
  public Definiteness curvature() {
    return curvature;
  }

  /** An upper bound on tr(A⁻¹), which is Σ‖u_k‖²/u_kᵀAu_k in a conjugate basis. */
  /*@ requires curvature().isPositiveDefinite();
  @ ensures \result.value > 0;
  @*/
  public Rational flatness() {
    if (!curvature.isPositiveDefinite()) {
      throw new IllegalStateException("the objective is not strictly convex");
    }
    Rational bound = Rational.ZERO;
    for (int k = 0; k < curvature.size(); k++) {
      Rational term = curvature.direction(k).normSquared().dividedBy(curvature.weight(k));
      bound = bound.plus(powerOfTenAbove(term));
    }
    return bound;
  }

  /*@ ensures \result.value >= x.value && \result.value > 0; @*/
  private static Rational powerOfTenAbove(Rational x) {
    Rational power = Rational.ONE.timesPowerOfTen(x.magnitude());
    return power.isBelow(x) ? power.timesPowerOfTen(1).max(x) : power;
  }
}
