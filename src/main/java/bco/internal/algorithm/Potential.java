package bco.internal.algorithm;

import bco.internal.exact.Matrix;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;

/** Φ(x) = ½xᵀPx + bᵀx, less the constant that no minimiser depends on. P = Φ'' is Σ⁻¹. */
public final class Potential {
  /*@ public invariant precision.size() == linear.size(); @*/
  private final /*@ spec_public @*/ Matrix precision;
  private final /*@ spec_public @*/ Vector linear;

  /*@ requires precision.size() == linear.size(); @*/
  public Potential(Matrix precision, Vector linear) {
    this.precision = precision;
    this.linear = linear;
  }

  /** Φ_0(x) = ‖x‖²/(2σ²). */
  /*@ requires dimension > 0 && sigma2.value > 0; @*/
  public static Potential initial(int dimension, Rational sigma2) {
    Rational scale = Rational.ONE.dividedBy(sigma2).reduced();
    return new Potential(Matrix.identity(dimension).times(scale), Vector.zero(dimension));
  }

  public Matrix precision() {
    return precision;
  }

  /** b, the gradient at the origin. */
  public Vector linear() {
    return linear;
  }

  /** 2Φ, which has Φ's minimisers and whose matrix is P itself. */
  public Quadratic doubled() {
    return Quadratic.of(precision, linear.times(Rational.TWO), Rational.ZERO);
  }

  /**
   * Φ + η·q̂_t + ♭_t, exactly, where q̂_t(x) = ⟨g, x − μ⟩ + ¼‖x − μ‖²_H and ♭_t(x) = −γ_t‖x −
   * μ‖²_P.
   *
   * @param bonus γ_t, which is γ or 0
   */
  /*@ ensures (\forall int i, j; 0 <= i < linear.size() && 0 <= j < linear.size(); \result.precision.get(i, j).value == (1 - 2 * bonus.value) * precision.get(i, j).value + eta.value / 2 * estimate.hessian.get(i, j).value); @*/
  public Potential updated(Vector mean, Derivatives estimate, Rational eta, Rational bonus) {
    Matrix step = estimate.hessian().times(eta.times(Rational.HALF));
    if (bonus.signum() != 0) {
      step = step.minus(precision.times(bonus.times(Rational.TWO)));
    }
    return new Potential(
        precision.plus(step), linear.plus(estimate.gradient().times(eta)).minus(step.times(mean)));
  }
}
