package bco.internal.algorithm;

import bco.internal.exact.Matrix;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;

/*@ model import bco.internal.optimise.check.Forms; @*/

/** Φ(x) = ½xᵀPx + bᵀx, less the constant that no minimiser depends on. P = Φ'' is Σ⁻¹. */
/*@ pure @*/
public final class Potential {
  private final /*@ spec_public @*/ Matrix precision;
  private final /*@ spec_public @*/ Vector linear;

  /*@ public invariant precision.size == linear.size; @*/

  /*@ public normal_behavior
        requires precision.size == linear.size;
        ensures this.precision == precision && this.linear == linear;
  @*/
  public Potential(Matrix precision, Vector linear) {
    this.precision = precision;
    this.linear = linear;
  }

  /** Φ_0(x) = ‖x‖²/(2σ²). */
  /*@ public normal_behavior
        requires dimension >= 0 && sigma2.value > 0;
        ensures \result.linear.size == dimension &&
            (\forall int i; 0 <= i < dimension; \result.linear.at(i) == 0);
        ensures (\forall int i, j; 0 <= i < dimension && 0 <= j < dimension;
            \result.precision.rowAt(i).at(j) == (i == j ? 1 / sigma2.value : 0));
  @*/
  public static Potential initial(int dimension, Rational sigma2) {
    Rational scale = Rational.ONE.dividedBy(sigma2).reduced();
    return new Potential(Matrix.identity(dimension).times(scale), Vector.zero(dimension));
  }

  /*@ public normal_behavior ensures \result == precision; @*/
  public Matrix precision() {
    return precision;
  }

  /** b, the gradient at the origin. */
  /*@ public normal_behavior ensures \result == linear; @*/
  public Vector linear() {
    return linear;
  }

  /** 2Φ, which has Φ's minimisers and whose matrix is P itself. */
  /*@ public behavior
        ensures \result.a == precision && \result.c.value == 0;
        ensures (\forall int i; 0 <= i < linear.size; \result.b.at(i) == 2 * linear.at(i));
  @*/
  public Quadratic doubled() {
    return Quadratic.of(precision, linear.times(Rational.TWO), Rational.ZERO);
  }

  /**
   * Φ + η·q̂_t + ♭_t, exactly, where q̂_t(x) = ⟨g, x − μ⟩ + ¼‖x − μ‖²_H and ♭_t(x) = −γ_t‖x −
   * μ‖²_P.
   *
   * @param bonus γ_t, which is γ or 0
   */
  /*@ public normal_behavior
        requires mean.size == linear.size;
        requires estimate.gradient.size == linear.size && estimate.hessian.size == linear.size;
        ensures \result.linear.size == linear.size;
        // Lemma 8's recurrence.
        ensures (\forall int i, j; 0 <= i < linear.size && 0 <= j < linear.size;
            \result.precision.rowAt(i).at(j) ==
            PrecisionLemmas.next(precision.rowAt(i).at(j), estimate.hessian.rowAt(i).at(j),
            eta.value, bonus.value));
        // The gradient at the mean changes by ηg.
        ensures (\forall int i; 0 <= i < linear.size;
            \result.linear.at(i) + \result.precision.rowAt(i).inner(mean) ==
            linear.at(i) + precision.rowAt(i).inner(mean) + eta.value * estimate.gradient.at(i));
  @*/
  public Potential updated(Vector mean, Derivatives estimate, Rational eta, Rational bonus) {
    Matrix step = estimate.hessian().times(eta.times(Rational.HALF));
    if (bonus.signum() != 0) {
      step = step.minus(precision.times(bonus.times(Rational.TWO)));
    }
    Matrix next = precision.plus(step);
    /*@ assert Forms.imageAdds(next, precision, step, mean); @*/
    return new Potential(next, linear.plus(estimate.gradient().times(eta)).minus(step.times(mean)));
  }
}
