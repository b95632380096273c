package bco.internal.algorithm;

import static bco.internal.algorithm.ParameterException.require;

import bco.internal.geometry.Body;

/** Everything that a learner is given before its first round. The body is already in position. */
/*@ pure @*/
public final class Configuration {
  private final /*@ spec_public @*/ Setting setting;
  private final /*@ spec_public @*/ Body body;
  private final /*@ spec_public @*/ Tuning tuning;
  private final /*@ spec_public @*/ boolean focus;
  private final /*@ spec_public @*/ RestartRule restartRule;

  /** With the focus region, and the restart test as printed. */
  /*@ public behavior
        ensures this.setting == setting && this.body == body && this.tuning == tuning && focus;
        ensures restartRule.coefficient.value == 0;
        ensures 32 * restartRule.threshold.value == tuning.gamma.value * tuning.fmax.value;
        signals_only ParameterException;
  @*/
  public Configuration(Setting setting, Body body, Tuning tuning) {
    this(setting, body, tuning, true, RestartRule.printed(tuning));
  }

  /*@ public behavior
        ensures this.setting == setting && this.body == body && this.tuning == tuning;
        ensures this.focus == focus && this.restartRule == restartRule;
        ensures setting == Setting.ADVERSARIAL ==> focus && tuning.gamma.value > 0;
        signals_only ParameterException;
  @*/
  public Configuration(
      Setting setting, Body body, Tuning tuning, boolean focus, RestartRule restartRule) {
    if (setting == Setting.ADVERSARIAL) {
      require(focus, "focus", "can be turned off in the stochastic setting only");
      require(tuning.gamma().signum() > 0, "gamma", "must be positive in the adversarial setting");
    }
    this.setting = setting;
    this.body = body;
    this.tuning = tuning;
    this.focus = focus;
    this.restartRule = restartRule;
  }

  /*@ public normal_behavior ensures \result == setting; @*/
  public Setting setting() {
    return setting;
  }

  /*@ public normal_behavior ensures \result <==> setting == Setting.ADVERSARIAL; @*/
  public boolean isAdversarial() {
    return setting == Setting.ADVERSARIAL;
  }

  /*@ public normal_behavior ensures \result == body; @*/
  public Body body() {
    return body;
  }

  /*@ public normal_behavior ensures \result == body.dim && \result >= 0; @*/
  public int dimension() {
    return body.dimension();
  }

  /*@ public normal_behavior ensures \result == tuning; @*/
  public Tuning tuning() {
    return tuning;
  }

  /** Whether the focus ellipsoids constrain μ_t. */
  /*@ public normal_behavior ensures \result == focus; @*/
  public boolean hasFocus() {
    return focus;
  }

  /*@ public normal_behavior ensures \result == restartRule; @*/
  public RestartRule restartRule() {
    return restartRule;
  }

  /** The configuration that a learner with this working precision really runs. */
  /*@ public behavior
        // partial: it does not bound the rounding errors.
        requires digits > 0;
        ensures \result.setting == setting && \result.body == body && \result.focus == focus;
        ensures \result.tuning.epsilon.value >= tuning.epsilon.value;
        ensures \result.restartRule.convexified == restartRule.convexified;
  @*/
  public Configuration rounded(int digits) {
    Tuning working = tuning.rounded(digits);
    RestartRule rule =
        restartRule.isConvexified()
            ? RestartRule.convexified(
                restartRule.coefficient().round(digits), restartRule.threshold().round(digits))
            : RestartRule.printed(working);
    return new Configuration(setting, body, working, focus, rule);
  }
}
