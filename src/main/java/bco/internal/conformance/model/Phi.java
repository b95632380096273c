package bco.internal.conformance.model;

import bco.internal.conformance.number.RealMatrix;
import bco.internal.conformance.number.RealVector;

/** Φ(x) = ½xᵀPx + bᵀx, or another function of that form. */
public record Phi(RealMatrix precision, RealVector linear) {
  /** ½‖x − point‖², less a constant. */
  public static Phi distanceFrom(RealVector point) {
    return new Phi(RealMatrix.diagonal(point.size(), point.arithmetic().exact(1)), point.negate());
  }

  public RealVector gradient(RealVector x) {
    return precision.times(x).plus(linear);
  }

  /** −P⁻¹b. The step of refinement brings in P's bounds. */
  public RealVector freeMinimiser() {
    RealMatrix covariance = precision.cholesky().inverse();
    RealVector guess = covariance.times(linear).negate().withBound(0);
    return guess.minus(covariance.times(gradient(guess)));
  }

  public Phi inBinary() {
    return new Phi(precision.inBinary(), linear.inBinary());
  }
}
