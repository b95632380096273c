package bco.internal.conformance.audit;

import bco.internal.conformance.judge.Coverage;
import bco.internal.conformance.judge.Outcome;
import bco.internal.conformance.judge.Ruling;
import bco.internal.conformance.judge.Suspect;
import bco.internal.format.Json;
import bco.internal.format.TraceField;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the audit of one trace found.
 *
 * @param rounds how many rounds were followed to their end
 * @param ruling null if the trace conforms
 * @param coverage of those rounds
 * @param breakdown whether the trace rightly stops early, at a precision that is not definite
 * @param ratios each field's largest error over its tolerance
 * @param warnings what may be wrong, although the verdict does not say so
 * @param notes what was not checked, or checked less sharply
 */
public record AuditResult(
    String source,
    String arithmetic,
    int rounds,
    @Nullable Ruling ruling,
    Diagnosis diagnosis,
    Coverage coverage,
    boolean breakdown,
    Map<TraceField, Double> ratios,
    List<String> warnings,
    List<String> notes) {
  public Outcome outcome() {
    return ruling == null ? Outcome.CONFORMS : ruling.outcome();
  }

  /** The document of specs/audit.md. */
  public Json json() {
    Json largest = new Json();
    ratios.forEach((field, ratio) -> largest.put(field.key(), Ruling.brief(ratio)));
    return verdict(ruling, diagnosis)
        .put("file", source)
        .put("arithmetic", arithmetic)
        .put("rounds", rounds)
        .put("breakdown", breakdown)
        .put("ratios", largest)
        .put("warnings", warnings)
        .put("notes", notes)
        .put("hints", diagnosis.hints())
        .put("coverage", coverage.json());
  }

  /** The fields that say what the verdict is, where and why. */
  public static Json verdict(@Nullable Ruling ruling, Diagnosis diagnosis) {
    Ruling.Values values = ruling == null ? null : ruling.values();
    return Json.of("verdict", ruling == null ? Outcome.CONFORMS : ruling.outcome())
        .put("round", ruling == null || ruling.round() == Ruling.NO_ROUND ? null : ruling.round())
        .put("field", ruling == null ? null : ruling.field())
        .put("reason", ruling == null ? null : ruling.reason())
        .put("expected", values == null ? null : values.expected())
        .put("found", values == null ? null : values.found())
        .put("error", values == null ? null : values.error())
        .put("tolerance", values == null ? null : values.tolerance())
        .put("mistakes", diagnosis.suspects().stream().map(AuditResult::json).toList());
  }

  private static Json json(Suspect suspect) {
    return Json.of("id", suspect.mistake())
        .put("description", suspect.mistake().description())
        .put("explainsThrough", suspect.explainsThrough());
  }
}
