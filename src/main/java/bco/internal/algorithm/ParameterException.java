package bco.internal.algorithm;

/** A parameter is outside its range. */
public final class ParameterException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final String parameter;
  private final String requirement;

  /** The parameter is named as in a problem file. */
  public ParameterException(String parameter, String requirement) {
    super(parameter + ": " + requirement);
    this.parameter = parameter;
    this.requirement = requirement;
  }

  public static void require(boolean condition, String parameter, String requirement) {
    if (!condition) {
      throw new ParameterException(parameter, requirement);
    }
  }

  public String parameter() {
    return parameter;
  }

  public String requirement() {
    return requirement;
  }
}
