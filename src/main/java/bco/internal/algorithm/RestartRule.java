package bco.internal.algorithm;

import static bco.internal.algorithm.ParameterException.require;

import bco.internal.exact.Rational;

/** Restart when η·(Σ_u (ŝ_u(μ_u) − ŝ_u(y)) − κ‖y − μ_t‖²_P) ≤ −θ for every y in K_t. */
public final class RestartRule {
  private final /*@ spec_public @*/ Rational coefficient;
  private final /*@ spec_public @*/ Rational threshold;
  private final /*@ spec_public @*/ boolean convexified;

  private RestartRule(Rational coefficient, Rational threshold, boolean convexified) {
    this.coefficient = coefficient;
    this.threshold = threshold;
    this.convexified = convexified;
  }

  /** As Algorithm 1 prints it: κ = 0 and θ = γF_max/32. */
  /*@ ensures \result.coefficient.value == 0;
  @ ensures 32 * \result.threshold.value == tuning.gamma.value * tuning.fmax.value;
  @*/
  public static RestartRule printed(Tuning tuning) {
    return new RestartRule(Rational.ZERO, tuning.gamma().times(tuning.fmax()).dividedBy(32), false);
  }

  /** The form of the paper's last appendix. */
  /*@ ensures \result.coefficient == coefficient && \result.threshold == threshold; @*/
  public static RestartRule convexified(Rational coefficient, Rational threshold) {
    require(coefficient.signum() >= 0, "coefficient", "must not be negative");
    require(threshold.signum() > 0, "threshold", "must be positive");
    return new RestartRule(coefficient, threshold, true);
  }

  /** κ. */
  public Rational coefficient() {
    return coefficient;
  }

  /** θ. */
  public Rational threshold() {
    return threshold;
  }

  public boolean isConvexified() {
    return convexified;
  }
}
