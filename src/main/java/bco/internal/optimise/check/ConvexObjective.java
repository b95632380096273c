package bco.internal.optimise.check;

import bco.internal.exact.Definiteness;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;

/*@ model import bco.internal.exact.Vector; @*/

/** A quadratic xᵀAx + bᵀx + c, with the exact test of whether A ≻ 0. */
/*@ pure @*/
public final class ConvexObjective {
  private final /*@ spec_public @*/ Quadratic function;
  private final /*@ spec_public @*/ Definiteness curvature;

  /*@ public invariant curvature.matrix == function.a; @*/

  // The sum of ‖u_k‖²/u_kᵀAu_k over k < n.
  /*@ public normal_behavior
        ensures true;
      public model heap_free helper \real traceUpTo(\bigint n);
  @*/

  /*@ // trusted: ConvexObjective.traceStep defines the sum of ‖u_k‖²/u_kᵀAu_k.
      public normal_behavior
        ensures \result && traceUpTo(0) == 0;
        ensures k >= 0 && function.a.bilinear(curvature.basis.rowAt(k),
            curvature.basis.rowAt(k)) > 0 &&
            term * function.a.bilinear(curvature.basis.rowAt(k), curvature.basis.rowAt(k)) ==
            curvature.basis.rowAt(k).inner(curvature.basis.rowAt(k)) ==>
            traceUpTo(k + 1) == traceUpTo(k) + term;
      public model heap_free helper boolean traceStep(\bigint k, \real term);
  @*/

  /*@ // trusted: ConvexObjective.traceBound: ‖h‖² ≤ t·hᵀAh if t is at least tr(A⁻¹), by
      // Cauchy–Schwarz in the conjugate basis. ConvexObjectiveTest tests it.
      public normal_behavior
        requires function.a.definite() && x.size == function.a.size && y.size == x.size;
        requires t >= traceUpTo(x.size);
        ensures \result && GapLemmas.apart(y, x) <= t * Forms.distance(function.a, y, x);
      public model heap_free helper boolean traceBound(\real t, Vector y, Vector x);
  @*/

  /*@ public behavior
        ensures this.function == function;
        signals_only IllegalArgumentException;
  @*/
  public ConvexObjective(Quadratic function) {
    this.function = function;
    this.curvature = Definiteness.of(function.a());
  }

  /*@ public normal_behavior ensures \result == function; @*/
  public Quadratic function() {
    return function;
  }

  /** The factorisation of A, or the witness that it is not positive definite. */
  /*@ public normal_behavior ensures \result == curvature; @*/
  public Definiteness curvature() {
    return curvature;
  }

  /** An upper bound on tr(A⁻¹), which is Σ‖u_k‖²/u_kᵀAu_k in a conjugate basis. */
  /*@ public behavior
        ensures function.a.definite() && \result.value >= traceUpTo(function.a.size);
        ensures function.a.size > 0 ==> \result.value > 0;
        signals (IllegalStateException e) !function.a.definite();
        signals_only IllegalStateException;
  @*/
  public Rational flatness() {
    if (!curvature.isPositiveDefinite()) {
      throw new IllegalStateException("the objective is not strictly convex");
    }
    /*@ assert traceStep(0, 0) && Forms.definiteIsSemidefinite(function.a); @*/
    Rational bound = Rational.ZERO;
    int size = curvature.size();
    /*@ maintaining 0 <= k <= function.a.size && bound.value >= traceUpTo(k);
        maintaining bound.value >= 0 && (k > 0 ==> bound.value > 0);
        decreases function.a.size - k;
    @*/
    for (int k = 0; k < size; k++) {
      Rational term = curvature.direction(k).normSquared().dividedBy(curvature.weight(k));
      /*@ assert traceStep(k, term.value); @*/
      bound = bound.plus(powerOfTenAbove(term));
    }
    return bound;
  }

  /*@ private normal_behavior
        // partial: it does not say that the result is a power of ten.
        ensures \result.value >= x.value && \result.value > 0;
  @*/
  private static Rational powerOfTenAbove(Rational x) {
    Rational power = Rational.ONE.timesPowerOfTen(x.magnitude());
    return power.isBelow(x) ? power.timesPowerOfTen(1).max(x) : power;
  }
}
