package bco.internal.conformance.model;

import bco.internal.conformance.number.Real;
import bco.internal.conformance.number.RealMatrix;
import bco.internal.conformance.number.RealVector;

/**
 * The result of step 5 at a point z.
 *
 * @param weight Y·R(z)
 */
public record Estimate(Real weight, RealVector gradient, RealMatrix hessian) {
  public static Estimate of(Model model, Residual at, Real y) {
    Real weight = y.times(model.ratio(at));
    return new Estimate(weight, model.gradient(at, weight), model.hessian(at, weight));
  }
}
