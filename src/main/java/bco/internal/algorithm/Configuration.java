package bco.internal.algorithm;

import static bco.internal.algorithm.ParameterException.require;

import bco.internal.geometry.Body;

/** Everything that a learner is given before its first round. The body is already in position. */
public final class Configuration {
  private final /*@ spec_public @*/ Setting setting;
  private final /*@ spec_public @*/ Body body;
  private final /*@ spec_public @*/ Tuning tuning;
  private final /*@ spec_public @*/ boolean focus;
  private final /*@ spec_public @*/ RestartRule restartRule;

  /** With the focus region, and the restart test as printed. */
  public Configuration(Setting setting, Body body, Tuning tuning) {
    this(setting, body, tuning, true, RestartRule.printed(tuning));
  }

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

  public Setting setting() {
    return setting;
  }

  public boolean isAdversarial() {
    return setting == Setting.ADVERSARIAL;
  }

  public Body body() {
    return body;
  }

  public int dimension() {
    return body.dimension();
  }

  public Tuning tuning() {
    return tuning;
  }

  /** Whether the focus ellipsoids constrain μ_t. */
  public boolean hasFocus() {
    return focus;
  }

  public RestartRule restartRule() {
    return restartRule;
  }

  /** The configuration that a learner with this working precision really runs. */
  /*@ requires digits > 0; @*/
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
