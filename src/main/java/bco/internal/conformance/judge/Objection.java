package bco.internal.conformance.judge;

import bco.internal.exact.Verdict;
import bco.internal.format.TraceField;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Ends the following of a program under one model. */
final class Objection extends RuntimeException {
  static final String OUT_OF_RANGE = "the recomputed value is out of the audit's range";

  private static final long serialVersionUID = 1;

  private final Outcome outcome;
  private final @Nullable TraceField field;
  private final transient Ruling.@Nullable Values values;

  private Objection(
      Outcome outcome, @Nullable TraceField field, String reason, Ruling.@Nullable Values values) {
    super(reason, null, false, false);
    this.outcome = outcome;
    this.field = field;
    this.values = values;
  }

  static Objection deviation(TraceField field, String reason) {
    return deviation(field, reason, null);
  }

  static Objection deviation(TraceField field, String reason, Ruling.@Nullable Values values) {
    return new Objection(Outcome.DEVIATES, field, reason, values);
  }

  static Objection undecided(@Nullable TraceField field, String reason) {
    return new Objection(Outcome.UNDECIDED, field, reason, null);
  }

  /** Checks a decision, of which both answers pass if it is undecided. */
  static void unlessAllowed(TraceField field, Verdict due, boolean found, Supplier<String> reason) {
    if (due == (found ? Verdict.NO : Verdict.YES)) {
      throw deviation(field, reason.get(), new Ruling.Values(!found, found, null, null));
    }
  }

  Ruling inRound(int round) {
    return new Ruling(outcome, round, field, String.valueOf(getMessage()), values);
  }
}
