package bco.internal.algorithm;

import bco.internal.exact.Matrix;
import bco.internal.exact.Vector;

/** Φ'' is not positive definite, so the round has no Gaussian to sample from. */
public final class Breakdown extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int round;
  private final transient Matrix precision;
  private final transient Vector witness;

  Breakdown(int round, Matrix precision, Vector witness) {
    super("the precision matrix is not positive definite");
    this.round = round;
    this.precision = precision;
    this.witness = witness;
  }

  /** The round that could not be played. */
  public int round() {
    return round;
  }

  public Matrix precision() {
    return precision;
  }

  /** A direction v ≠ 0 with vᵀΦ''v ≤ 0. */
  public Vector witness() {
    return witness;
  }
}
