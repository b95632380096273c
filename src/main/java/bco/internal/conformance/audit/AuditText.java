package bco.internal.conformance.audit;

import bco.internal.conformance.judge.Coverage;
import bco.internal.conformance.judge.Outcome;
import bco.internal.conformance.judge.Ruling;
import bco.internal.conformance.judge.Suspect;
import bco.internal.conformance.mistakes.Mistake;
import bco.internal.exact.Rational;
import bco.internal.format.Json;
import bco.internal.format.TraceField;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The result of an audit, for people. */
public final class AuditText {
  /** A longer vector or matrix is cut short; the JSON has all of it. */
  private static final int LONGEST_VALUE = 600;

  private AuditText() {}

  public static String of(AuditResult result) {
    StringBuilder text = new StringBuilder(result.source() + ": " + Json.word(result.outcome()));
    Ruling ruling = result.ruling();
    if (ruling == null || ruling.round() == Ruling.NO_ROUND) {
      text.append(" (" + result.rounds() + " rounds, " + result.arithmetic() + ")\n");
      text.append(
          "  " + result.coverage().sentence(result.rounds()) + "\n" + gaps(result.coverage()));
      result.ratios().entrySet().stream()
          .max(Map.Entry.comparingByValue())
          .map(
              worst ->
                  String.format(
                      Locale.ROOT,
                      "  the largest error is %.2g of its tolerance, in %s\n",
                      worst.getValue(),
                      worst.getKey().key()))
          .ifPresent(text::append);
    } else {
      text.append(explain(ruling, result.diagnosis()));
      if (ruling.outcome() == Outcome.UNDECIDED && result.rounds() > 0) {
        text.append("  " + result.coverage().sentence(result.rounds()) + "\n");
      }
    }
    result.warnings().forEach(warning -> text.append("  warning: " + warning + "\n"));
    result.notes().forEach(note -> text.append("  note: " + note + "\n"));
    return text.toString();
  }

  /** What follows the word of the verdict: where, why, and what may be behind it. */
  public static String explain(Ruling ruling, Diagnosis diagnosis) {
    StringBuilder text = new StringBuilder(" in round " + ruling.round());
    TraceField field = ruling.field();
    text.append(field == null ? "" : ", field " + field.key());
    text.append("\n  " + ruling.reason() + "\n" + values(ruling));
    if (!diagnosis.suspects().isEmpty()) {
      text.append("  Known mistakes that reproduce it, best first:\n");
      diagnosis.suspects().forEach(suspect -> text.append(line(suspect)));
    } else if (ruling.outcome() == Outcome.DEVIATES && field != null) {
      text.append("  No known mistake fits. Look at " + culprit(field) + ".\n");
    }
    diagnosis.hints().forEach(hint -> text.append("  hint: " + hint + "\n"));
    return text.toString();
  }

  private static String gaps(Coverage coverage) {
    if (coverage.notRuledOut().isEmpty()) {
      return "";
    }
    String ids = coverage.notRuledOut().stream().map(Mistake::id).collect(Collectors.joining(", "));
    return "  not ruled out: " + ids + "\n  Try bco challenge, which forces every branch.\n";
  }

  /** The steps of specs/algorithm.md that make a field. */
  private static String culprit(TraceField field) {
    return switch (field) {
      case T -> "how the rounds are numbered";
      case PRECISION ->
          "step 8 of the round before, at what a start or restart resets, and at step 1";
      case MU -> "step 2, and at the linear term b of step 8";
      case W, X -> "step 3, the sample";
      case ACTION, OBSERVED, Y -> "step 4, the action and its loss";
      case G, H -> "step 5, the estimate";
      case BONUS -> "step 7, the bonus";
      case RESTART -> "step 9, the restart test";
    };
  }

  private static String values(Ruling ruling) {
    Ruling.Values values = ruling.values();
    if (values == null) {
      return "";
    }
    String pair =
        "  expected  " + shown(values.expected()) + "\n  found     " + shown(values.found()) + "\n";
    Rational error = values.error();
    Rational tolerance = values.tolerance();
    return error == null || tolerance == null
        ? pair
        : pair
            + String.format(
                Locale.ROOT,
                "  error     %.3g, against a tolerance of %.3g\n",
                error.toBigDecimal(3),
                tolerance.toBigDecimal(3));
  }

  private static String shown(Object value) {
    String text = value.toString();
    return text.length() <= LONGEST_VALUE ? text : text.substring(0, LONGEST_VALUE) + "...";
  }

  private static String line(Suspect suspect) {
    return "    "
        + suspect.mistake().id()
        + ": "
        + suspect.mistake().description()
        + (suspect.explainsAll()
            ? " (fits every round tried, up to " + suspect.explainsThrough()
            : " (but it does not explain all of round " + (suspect.explainsThrough() + 1))
        + ")\n";
  }
}
