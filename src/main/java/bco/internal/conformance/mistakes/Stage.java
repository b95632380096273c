package bco.internal.conformance.mistakes;

/** The parts of a round that a mistake can replace, in the order in which they are judged. */
public enum Stage {
  START("start"),
  MEAN("2"),
  SAMPLE("3"),
  PLAY("4"),
  ESTIMATE("5"),
  BONUS("7"),
  UPDATE("8"),
  RESTART("9"),
  RESET("9");

  private final String step;

  Stage(String step) {
    this.step = step;
  }

  /** Its step in specs/algorithm.md. */
  public String step() {
    return step;
  }
}
