package bco.internal.format;

/** The sizes past which input is refused rather than left to exhaust time or memory. */
public final class Limits {
  public static final int DIMENSION = 64;

  /** A trace is only recomputed in floating point, so it may be larger. */
  public static final int TRACE_DIMENSION = 200;

  public static final int DIGITS = 2000;
  public static final int ROUNDS = 1_000_000_000;

  /** Facets of a body, pieces of a loss, or segments of a schedule. */
  public static final int PARTS = 10_000;

  /** Elements of a set function, all of whose 2^d values are worked out. */
  public static final int SET_ELEMENTS = 12;

  public static final int NUMBER_LENGTH = 10_000;

  /** The largest decimal exponent, of either sign. */
  public static final int EXPONENT = 9_999;

  /** The largest decimal exponent of a horizon, and of 1/δ. */
  public static final int HORIZON_EXPONENT = 1000;

  public static final int NESTING = 32;

  /** Characters in a JSON file, or in one line of a JSON Lines file. */
  public static final int CHARACTERS = 16 << 20;

  /** Values in one JSON document. */
  public static final int VALUES = 1_000_000;

  private Limits() {}
}
