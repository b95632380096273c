package bco.internal.conformance.audit;

import bco.internal.format.Json;
import bco.internal.format.TraceField;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the audit of one trace found.
 *
 * @param rounds how many rounds were followed to their end
 * @param finding null if the trace conforms
 * @param breakdown whether the trace rightly stops early, at a precision that is not definite
 * @param ratios each field's largest error over its tolerance
 * @param warnings what may be wrong, although the verdict does not say so
 * @param notes what was not checked, or checked less sharply
 */
public record AuditResult(
    String source,
    String arithmetic,
    int rounds,
    @Nullable Finding finding,
    List<Suspect> suspects,
    boolean breakdown,
    Map<TraceField, Double> ratios,
    List<String> warnings,
    List<String> notes) {
  public Outcome outcome() {
    return finding == null ? Outcome.CONFORMS : finding.outcome();
  }

  /** The document of specs/audit.md. */
  public Json json() {
    Finding.Values values = finding == null ? null : finding.values();
    Json largest = new Json();
    ratios.forEach((field, ratio) -> largest.put(field.key(), Finding.brief(ratio)));
    return Json.of("verdict", outcome())
        .put("round", finding == null ? null : finding.round())
        .put("field", finding == null ? null : finding.field())
        .put("reason", finding == null ? null : finding.reason())
        .put("expected", values == null ? null : values.expected())
        .put("found", values == null ? null : values.found())
        .put("error", values == null ? null : values.error())
        .put("tolerance", values == null ? null : values.tolerance())
        .put("mistakes", suspects.stream().map(AuditResult::json).toList())
        .put("file", source)
        .put("arithmetic", arithmetic)
        .put("rounds", rounds)
        .put("breakdown", breakdown)
        .put("ratios", largest)
        .put("warnings", warnings)
        .put("notes", notes);
  }

  private static Json json(Suspect suspect) {
    return Json.of("id", suspect.mistake())
        .put("description", suspect.mistake().description())
        .put("explainsThrough", suspect.explainsThrough());
  }
}
