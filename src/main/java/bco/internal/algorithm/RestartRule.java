package bco.internal.algorithm;

import static bco.internal.algorithm.ParameterException.require;

import bco.internal.exact.Rational;

/** Restart when η·(Σ_u (ŝ_u(μ_u) − ŝ_u(y)) − κ‖y − μ_t‖²_P) ≤ −θ for every y in K_t. */
/*@ pure @*/
public final class RestartRule {
  private final /*@ spec_public @*/ Rational coefficient;
  private final /*@ spec_public @*/ Rational threshold;
  private final /*@ spec_public @*/ boolean convexified;

  /*@ private normal_behavior
        ensures this.coefficient == coefficient && this.threshold == threshold;
        ensures this.convexified == convexified;
  @*/
  private RestartRule(Rational coefficient, Rational threshold, boolean convexified) {
    this.coefficient = coefficient;
    this.threshold = threshold;
    this.convexified = convexified;
  }

  /** As Algorithm 1 prints it: κ = 0 and θ = γF_max/32. */
  /*@ public normal_behavior
        ensures \result.coefficient.value == 0 && !\result.convexified;
        ensures 32 * \result.threshold.value == tuning.gamma.value * tuning.fmax.value;
  @*/
  public static RestartRule printed(Tuning tuning) {
    return new RestartRule(Rational.ZERO, tuning.gamma().times(tuning.fmax()).dividedBy(32), false);
  }

  /** The form of the paper's last appendix. */
  /*@ public behavior
        ensures \result.coefficient == coefficient && \result.threshold == threshold;
        ensures \result.convexified && coefficient.value >= 0 && threshold.value > 0;
        signals (ParameterException e) coefficient.value < 0 || threshold.value <= 0;
        signals_only ParameterException;
  @*/
  public static RestartRule convexified(Rational coefficient, Rational threshold) {
    require(coefficient.signum() >= 0, "coefficient", "must not be negative");
    require(threshold.signum() > 0, "threshold", "must be positive");
    return new RestartRule(coefficient, threshold, true);
  }

  /** κ. */
  /*@ public normal_behavior ensures \result == coefficient; @*/
  public Rational coefficient() {
    return coefficient;
  }

  /** θ. */
  /*@ public normal_behavior ensures \result == threshold; @*/
  public Rational threshold() {
    return threshold;
  }

  /*@ public normal_behavior ensures \result == convexified; @*/
  public boolean isConvexified() {
    return convexified;
  }
}
