package bco.internal.algorithm;

import static bco.internal.algorithm.ParameterException.require;

import bco.internal.exact.Rational;

/** The six constants of Algorithm 1. */
/*@ pure @*/
public final class Tuning {
  private final /*@ spec_public @*/ Rational eta;
  private final /*@ spec_public @*/ Rational lambda;
  private final /*@ spec_public @*/ Rational sigma2;
  private final /*@ spec_public @*/ Rational epsilon;
  private final /*@ spec_public @*/ Rational gamma;
  private final /*@ spec_public @*/ Rational fmax;

  /*@ public invariant eta.value > 0 && 0 < lambda.value < 1 && sigma2.value > 0;
      public invariant 0 < 2 * epsilon.value < 1 && 0 <= 2 * gamma.value < 1 && fmax.value > 0;
  @*/

  /** Throws a {@link ParameterException} for a value outside its range. */
  /*@ public behavior
        ensures this.eta == eta && this.lambda == lambda && this.sigma2 == sigma2;
        ensures this.epsilon == epsilon && this.gamma == gamma && this.fmax == fmax;
        signals (ParameterException e) !(eta.value > 0 && 0 < lambda.value < 1 &&
            sigma2.value > 0 && 0 < 2 * epsilon.value < 1 && 0 <= 2 * gamma.value < 1 &&
            fmax.value > 0);
        signals_only ParameterException;
  @*/
  public Tuning(
      Rational eta,
      Rational lambda,
      Rational sigma2,
      Rational epsilon,
      Rational gamma,
      Rational fmax) {
    require(eta.signum() > 0, "eta", "must be positive");
    require(
        lambda.signum() > 0 && lambda.isBelow(Rational.ONE),
        "lambda",
        "must be above 0 and below 1");
    require(sigma2.signum() > 0, "sigma2", "must be positive");
    require(
        epsilon.signum() > 0 && epsilon.isBelow(Rational.HALF),
        "epsilon",
        "must be above 0 and below 1/2");
    require(
        gamma.signum() >= 0 && gamma.isBelow(Rational.HALF),
        "gamma",
        "must be at least 0 and below 1/2");
    require(fmax.signum() > 0, "fmax", "must be positive");
    this.eta = eta;
    this.lambda = lambda;
    this.sigma2 = sigma2;
    this.epsilon = epsilon;
    this.gamma = gamma;
    this.fmax = fmax;
  }

  /** η, the learning rate. */
  /*@ public normal_behavior ensures \result == eta; @*/
  public Rational eta() {
    return eta;
  }

  /** λ, the surrogate's smoothing. */
  /*@ public normal_behavior ensures \result == lambda; @*/
  public Rational lambda() {
    return lambda;
  }

  /** σ², the first round's variance. */
  /*@ public normal_behavior ensures \result == sigma2; @*/
  public Rational sigma2() {
    return sigma2;
  }

  /** ε, by which the body is shrunk. */
  /*@ public normal_behavior ensures \result == epsilon; @*/
  public Rational epsilon() {
    return epsilon;
  }

  /** γ, the size of a bonus. */
  /*@ public normal_behavior ensures \result == gamma; @*/
  public Rational gamma() {
    return gamma;
  }

  /** F_max, the squared radius of a focus ellipsoid. */
  /*@ public normal_behavior ensures \result == fmax; @*/
  public Rational fmax() {
    return fmax;
  }

  /** The tuning that a learner works with, in which 1/σ² and the other five are short decimals. */
  /*@ public behavior
        // partial: it does not bound the rounding errors.
        requires digits > 0;
        ensures \result.epsilon.value >= epsilon.value && \result.epsilon.decimal;
        ensures \result.eta.decimal && \result.lambda.decimal && \result.gamma.decimal &&
            \result.fmax.decimal;
  @*/
  public Tuning rounded(int digits) {
    return new Tuning(
        eta.round(digits),
        lambda.round(digits),
        Rational.ONE.dividedBy(Rational.ONE.dividedBy(sigma2).round(digits)),
        epsilon.enclose(digits).upper(),
        gamma.round(digits),
        fmax.round(digits));
  }
}
