package bco.internal.format;

/** The fields of a trace's round, in the order in which a round computes them. */
public enum TraceField {
  T,
  PRECISION,
  MU,
  W,
  X,
  ACTION,
  OBSERVED,
  Y,
  G,
  H,
  BONUS,
  RESTART;

  private final String key = Json.word(this);

  /** The field's name in a trace. */
  public String key() {
    return key;
  }

  /** 0 for a single value, 1 for a vector, and 2 for a matrix. */
  public int rank() {
    return switch (this) {
      case PRECISION, H -> 2;
      case MU, W, X, ACTION, G -> 1;
      default -> 0;
    };
  }

  boolean isOptional() {
    return this == W || this == Y || this == G || this == H;
  }
}
