package bco.internal.conformance.model;

import bco.internal.conformance.number.Real;
import bco.internal.conformance.number.RealMatrix;
import bco.internal.conformance.number.RealVector;

/**
 * What the formulas of step 5 share at a point z.
 *
 * @param offset X − μ
 * @param value r(z)
 * @param pull P·r(z)
 */
public record Residual(
    RealMatrix precision, RealVector offset, Real lambda, RealVector value, RealVector pull) {
  public static Residual atMean(RealMatrix precision, RealVector offset, Real lambda) {
    return of(precision, offset, lambda, offset);
  }

  /** At z = μ + shift. */
  public static Residual at(
      RealMatrix precision, RealVector offset, Real lambda, RealVector shift) {
    return of(precision, offset, lambda, offset.minus(shift.times(lambda)));
  }

  /** ½‖X − μ‖²_P − ½‖r‖²_P. */
  public Real exponent() {
    return precision.form(offset).minus(value.dot(pull)).times(0.5);
  }

  /** (1 − λ)^−power. */
  public Real stretch(int power) {
    Real once = stretch(lambda);
    Real product = once;
    for (int i = 1; i < power; i++) {
      product = product.times(once);
    }
    return product;
  }

  /** λ·weight/(1 − λ)². */
  public Real hessianFactor(Real weight) {
    return weight.times(stretch(2)).times(lambda);
  }

  private static Residual of(RealMatrix precision, RealVector offset, Real lambda, RealVector top) {
    RealVector value = top.times(stretch(lambda));
    return new Residual(precision, offset, lambda, value, precision.times(value));
  }

  private static Real stretch(Real lambda) {
    return lambda.negate().plus(1).inverse();
  }
}
