package bco.internal.algorithm;

import bco.internal.exact.Definiteness;
import bco.internal.exact.Interval;
import bco.internal.exact.Vector;
import bco.internal.optimise.check.Minimum;

/** The first half of a round: all that is known before the loss is. */
/*@ pure @*/
public final class Proposal {
  private final /*@ spec_public @*/ Potential potential;
  private final /*@ spec_public @*/ Definiteness factorisation;
  private final /*@ spec_public @*/ Minimum minimum;
  private final /*@ spec_public @*/ Vector draw;
  private final /*@ spec_public @*/ Vector sample;
  private final /*@ spec_public @*/ Interval overshoot;
  private final /*@ spec_public @*/ Vector action;

  /*@ public normal_behavior
        ensures this.potential == potential && this.factorisation == factorisation;
        ensures this.minimum == minimum && this.draw == draw && this.sample == sample;
        ensures this.overshoot == overshoot && this.action == action;
  @*/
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
  /*@ public normal_behavior ensures \result == potential; @*/
  public Potential potential() {
    return potential;
  }

  /** The factorisation of Σ_t⁻¹. */
  /*@ public normal_behavior ensures \result == factorisation; @*/
  public Definiteness factorisation() {
    return factorisation;
  }

  /** μ_t with its certificate, whose gap is that of 2Φ_{t−1}. */
  /*@ public normal_behavior ensures \result == minimum; @*/
  public Minimum minimum() {
    return minimum;
  }

  /** w. */
  /*@ public normal_behavior ensures \result == draw; @*/
  public Vector draw() {
    return draw;
  }

  /** X_t. */
  /*@ public normal_behavior ensures \result == sample; @*/
  public Vector sample() {
    return sample;
  }

  /** π₊(X_t). */
  /*@ public normal_behavior ensures \result == overshoot; @*/
  public Interval overshoot() {
    return overshoot;
  }

  /** A_t. */
  /*@ public normal_behavior ensures \result == action; @*/
  public Vector action() {
    return action;
  }
}
