package bco.internal.algorithm;

import bco.internal.exact.Matrix;
import bco.internal.exact.Vector;

/** The gradient and Hessian of ŝ_t at a point; at μ_t they are g_t and H_t. */
/*@ pure @*/
public final class Derivatives {
  private final /*@ spec_public @*/ Vector gradient;
  private final /*@ spec_public @*/ Matrix hessian;

  /*@ public normal_behavior ensures this.gradient == gradient && this.hessian == hessian; @*/
  public Derivatives(Vector gradient, Matrix hessian) {
    this.gradient = gradient;
    this.hessian = hessian;
  }

  /*@ public normal_behavior ensures \result == gradient; @*/
  public Vector gradient() {
    return gradient;
  }

  /*@ public normal_behavior ensures \result == hessian; @*/
  public Matrix hessian() {
    return hessian;
  }
}
