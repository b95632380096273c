package bco.internal.conformance.audit;

/** The mistakes of specs/mistakes.md, in its order, after the correct algorithm. */
public enum Mistake {
  NONE("nothing is wrong"),
  INITIAL_COVARIANCE("each stretch starts with P = sigma2 * I, not I / sigma2"),
  NO_PROJECTION("mu is the free minimiser, even outside the focus region"),
  RADIAL_PROJECTION("the free minimiser is scaled into K_eps, not projected in the norm of P"),
  EUCLIDEAN_PROJECTION("the free minimiser is projected in the Euclidean norm, not that of P"),
  UNSHRUNK_MEAN("mu is minimised over K, not K_eps"),
  NO_FOCUS("mu ignores the focus ellipsoids"),
  LATEST_FOCUS_ONLY("mu respects only the latest focus ellipsoid"),
  PRECISION_AS_COVARIANCE("X is drawn with covariance P, not its inverse"),
  COVARIANCE_AS_ROOT("w is multiplied by the covariance, not by its square root"),
  TRANSPOSED_FACTOR("w is multiplied by the inverse of Cholesky's L, not of its transpose"),
  UNSHRUNK_GAUGE("the overshoot is measured against K, not K_eps"),
  UNPROJECTED_ACTION("X is played even outside K_eps"),
  SINGLE_NUDGE("Y adds the nudge v, not 2v"),
  NO_NUDGE("Y lacks the nudge 2v"),
  NUDGE_WITHOUT_EPSILON("the nudge is not divided by epsilon"),
  UNSCALED_LOSS("Y does not multiply the observed loss by the overshoot"),
  ESTIMATE_FROM_ACTION("the estimate uses the action A, not the sample X"),
  RATIO_NO_PREFACTOR("the ratio R lacks the factor (1 - lambda)^-d"),
  RATIO_POWER_ONE("the ratio R has (1 - lambda)^-1, not (1 - lambda)^-d"),
  RATIO_NO_HALF("the exponent of the ratio R lacks its factor 1/2"),
  GRADIENT_LAMBDA_POWER("g divides by 1 - lambda once, not twice"),
  HESSIAN_NO_LAMBDA("H lacks its leading factor lambda"),
  HESSIAN_UNSCALED_RESIDUAL("H uses X - mu, not (X - mu)/(1 - lambda)"),
  HESSIAN_NO_CENTRING("H lacks the term -P"),
  BONUS_INCLUDES_CURRENT("the bonus test counts the current round among the earlier bonuses"),
  BONUS_NO_CAP("the bonus test skips its first case, the cap at F/24"),
  LOEWNER_ENTRYWISE("the bonus test compares P and S entry by entry"),
  LOEWNER_TOTAL_ORDER("the second case of the bonus test needs P - S positive definite"),
  BONUS_NO_DISTANCE("the bonus test skips its third case, the distance F/3"),
  FULL_HESSIAN_STEP("the update adds eta * H, not eta * H / 2"),
  BONUS_HALF("a bonus subtracts gamma * P, not 2 * gamma * P"),
  GRADIENT_SIGN("the update subtracts eta * g from the linear term"),
  UNCENTRED_HESSIAN("the Hessian term is centred at 0, not at mu"),
  UNCENTRED_BONUS("the bonus is centred at 0, not at mu"),
  NO_RESTART("it never restarts"),
  RESTART_THRESHOLD_16("the restart threshold has gamma * F / 16, not gamma * F / 32"),
  RESTART_AT_MEAN("the restart test looks at mu alone, not at the whole focus region"),
  RESTART_KEEPS_POTENTIAL("a restart does not reset the potential"),
  RESTART_KEEPS_BONUSES("a restart does not forget the earlier bonuses");

  private final String description;

  Mistake(String description) {
    this.description = description;
  }

  /** What an implementation with this mistake does. */
  public String description() {
    return description;
  }
}
