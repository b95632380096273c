package bco.internal.conformance.judge;

import bco.internal.exact.Rational;
import bco.internal.format.TraceField;
import org.jspecify.annotations.Nullable;

/**
 * Where a trace deviates, or where the judge could not decide.
 *
 * @param field null if the round as a whole is meant
 * @param values what was compared, if it was one value with another
 */
public record Ruling(
    Outcome outcome,
    int round,
    @Nullable TraceField field,
    String reason,
    @Nullable Values values) {
  /** The round of a ruling about the run as a whole. */
  public static final int NO_ROUND = 0;

  /**
   * Two numbers, vectors, matrices or booleans, as {@link bco.internal.format.Json} writes them.
   *
   * @param error the largest difference between their entries; null for a decision
   */
  public record Values(
      Object expected, Object found, @Nullable Rational error, @Nullable Rational tolerance) {}

  /** Whether this comes later in the computation. */
  public boolean isAfter(Ruling other) {
    return round == other.round ? step().compareTo(other.step()) > 0 : round > other.round;
  }

  /** A number for a message. */
  public static String brief(double value) {
    return Double.isFinite(value) ? Rational.ofDouble(value).round(6).toString() : "out of range";
  }

  private TraceField step() {
    return field == null ? TraceField.T : field;
  }
}
