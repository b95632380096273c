package bco.internal.conformance.audit;

import bco.internal.exact.Rational;
import bco.internal.format.Json;
import java.util.Locale;
import java.util.Map;

/** The result of an audit, for people. */
public final class AuditText {
  private AuditText() {}

  public static String of(AuditResult result) {
    StringBuilder text = new StringBuilder(result.source() + ": " + Json.word(result.outcome()));
    Finding finding = result.finding();
    if (finding == null) {
      text.append(" (" + result.rounds() + " rounds, " + result.arithmetic() + ")\n");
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
      text.append(" in round " + finding.round());
      text.append(finding.field() == null ? "" : ", field " + finding.field().key());
      text.append("\n  " + finding.reason() + "\n" + values(finding));
    }
    if (result.outcome() == Outcome.DEVIATES) {
      text.append(
          result.suspects().isEmpty()
              ? "  No known mistake explains it.\n"
              : "  Known mistakes that explain it, best first:\n");
    }
    result.suspects().forEach(suspect -> text.append(line(suspect)));
    result.warnings().forEach(warning -> text.append("  warning: " + warning + "\n"));
    result.notes().forEach(note -> text.append("  note: " + note + "\n"));
    return text.toString();
  }

  private static String values(Finding finding) {
    Finding.Values values = finding.values();
    if (values == null) {
      return "";
    }
    String pair = "  expected  " + values.expected() + "\n  found     " + values.found() + "\n";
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

  private static String line(Suspect suspect) {
    return "    "
        + Json.word(suspect.mistake())
        + ": "
        + suspect.mistake().description()
        + (suspect.explainsAll()
            ? " (fits every round tried, up to " + suspect.explainsThrough()
            : " (but it does not explain all of round " + (suspect.explainsThrough() + 1))
        + ")\n";
  }
}
