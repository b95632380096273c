package bco.internal.algorithm;

/** A parameter is outside its range. */
public final class ParameterException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final /*@ spec_public @*/ String parameter;
  private final /*@ spec_public @*/ String requirement;

  /** The parameter is named as in a problem file. */
  /*@ public normal_behavior
        ensures this.parameter == parameter && this.requirement == requirement;
        pure
  @*/
  public ParameterException(String parameter, String requirement) {
    super(parameter + ": " + requirement);
    this.parameter = parameter;
    this.requirement = requirement;
  }

  /*@ public behavior
        ensures condition;
        signals (ParameterException e) !condition;
        signals_only ParameterException;
        pure
  @*/
  public static void require(boolean condition, String parameter, String requirement) {
    if (!condition) {
      throw new ParameterException(parameter, requirement);
    }
  }

  /*@ public normal_behavior ensures \result == parameter; pure @*/
  public String parameter() {
    return parameter;
  }

  /*@ public normal_behavior ensures \result == requirement; pure @*/
  public String requirement() {
    return requirement;
  }
}
