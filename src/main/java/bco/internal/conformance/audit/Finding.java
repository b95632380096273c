package bco.internal.conformance.audit;

import bco.internal.exact.Rational;
import bco.internal.format.TraceField;
import org.jspecify.annotations.Nullable;

/**
 * Where a trace deviates, or where the audit could not decide.
 *
 * @param field null if the round as a whole is meant
 * @param values what was compared, if it was one value with another
 */
public record Finding(
    Outcome outcome,
    int round,
    @Nullable TraceField field,
    String reason,
    @Nullable Values values) {
  /**
   * Two numbers, vectors, matrices or booleans, as {@link bco.internal.format.Json} writes them.
   *
   * @param error the largest difference between their entries; null for a decision
   */
  public record Values(
      Object expected, Object found, @Nullable Rational error, @Nullable Rational tolerance) {}

  /** Whether this comes later in the computation. */
  boolean isAfter(Finding other) {
    return round == other.round ? step().compareTo(other.step()) > 0 : round > other.round;
  }

  /** A number for a message. */
  static String brief(double value) {
    return Double.isFinite(value) ? Rational.ofDouble(value).round(6).toString() : "out of range";
  }

  private TraceField step() {
    return field == null ? TraceField.T : field;
  }
}
