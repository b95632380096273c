package bco.internal.algorithm;

import bco.internal.exact.Matrix;
import bco.internal.exact.Vector;

/** Φ'' is not positive definite, so the round has no Gaussian to sample from. */
public final class Breakdown extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final /*@ spec_public @*/ int round;
  private final transient /*@ spec_public @*/ Matrix precision;
  private final transient /*@ spec_public @*/ Vector witness;

  /*@ normal_behavior
        ensures this.round == round && this.precision == precision && this.witness == witness;
        pure
  @*/
  Breakdown(int round, Matrix precision, Vector witness) {
    super("the precision matrix is not positive definite");
    this.round = round;
    this.precision = precision;
    this.witness = witness;
  }

  /** The round that could not be played. */
  /*@ public normal_behavior ensures \result == round; pure @*/
  public int round() {
    return round;
  }

  /*@ public normal_behavior ensures \result == precision; pure @*/
  public Matrix precision() {
    return precision;
  }

  /** A direction v ≠ 0 with vᵀΦ''v ≤ 0. */
  /*@ public normal_behavior ensures \result == witness; pure @*/
  public Vector witness() {
    return witness;
  }
}
