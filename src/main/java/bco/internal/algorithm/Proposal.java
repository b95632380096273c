package bco.internal.algorithm;

import bco.internal.exact.Definiteness;
import bco.internal.exact.Interval;
import bco.internal.exact.Vector;
import bco.internal.optimise.check.Minimum;

/** The first half of a round: all that is known before the loss is. */
public final class Proposal {
  private final Potential potential;
  private final Definiteness factorisation;
  private final Minimum minimum;
  private final Vector draw;
  private final Vector sample;
  private final Interval overshoot;
  private final Vector action;

  public Proposal(
      Potential potential,
      Definiteness factorisation,
      Minimum minimum,
      Vector draw,
      Vector sample,
      Interval overshoot,
      Vector action) {
    this.potential = potential;
    this.factorisation = factorisation;
    this.minimum = minimum;
    this.draw = draw;
    this.sample = sample;
    this.overshoot = overshoot;
    this.action = action;
  }

  /** Φ_{t−1}. */
  public Potential potential() {
    return potential;
  }

  /** The factorisation of Σ_t⁻¹. */
  public Definiteness factorisation() {
    return factorisation;
  }

  /** μ_t with its certificate, whose gap is that of 2Φ_{t−1}. */
  public Minimum minimum() {
    return minimum;
  }

  /** w. */
  public Vector draw() {
    return draw;
  }

  /** X_t. */
  public Vector sample() {
    return sample;
  }

  /** π₊(X_t). */
  public Interval overshoot() {
    return overshoot;
  }

  /** A_t. */
  public Vector action() {
    return action;
  }
}
