package bco.internal.conformance.driver;

import bco.internal.conformance.judge.Outcome;
import bco.internal.conformance.process.JunitXml;
import bco.internal.format.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The results of a session, as a verdict, text, JSON and JUnit XML. */
public final class ConformReport {
  private static final int LISTED_IDS = 5;

  private final @Nullable String arithmetic;
  private final List<CaseResult> results;
  private final Explanation explanation;

  ConformReport(@Nullable String arithmetic, List<CaseResult> results) {
    this.arithmetic = arithmetic;
    this.results = results;
    this.explanation = Explanation.of(having(CaseEnding.FAILED, results));
  }

  /** Skipped cases never count as passed. */
  public Outcome verdict() {
    if (!having(CaseEnding.FAILED, results).isEmpty()) {
      return Outcome.DEVIATES;
    }
    return having(CaseEnding.PASSED, results).isEmpty() ? Outcome.UNDECIDED : Outcome.CONFORMS;
  }

  public Json json() {
    List<Json> operations = new ArrayList<>();
    byOperation()
        .forEach((name, some) -> operations.add(Json.of("operation", name).putAll(counts(some))));
    return Json.of("verdict", verdict())
        .put("arithmetic", arithmetic)
        .putAll(counts(results))
        .put(
            "closeDecisions",
            having(CaseEnding.PASSED, results).stream()
                .filter(o -> !o.reason().isEmpty())
                .map(CaseResult::id)
                .toList())
        .put("mistakes", explanation.mistakes())
        .put("suggestedSolverTolerance", explanation.solverTolerance().orElse(null))
        .put("operations", operations)
        .put(
            "failures", having(CaseEnding.FAILED, results).stream().map(CaseResult::json).toList());
  }

  public String text() {
    StringBuilder text = new StringBuilder();
    if (arithmetic != null) {
      text.append(row("operation", List.of("passed", "failed", "skipped", "not run")));
      byOperation()
          .forEach(
              (name, some) -> text.append(row(name, List.copyOf(counts(some).fields().values()))));
      text.append('\n');
    }
    byOperation().values().forEach(some -> text.append(failures(having(CaseEnding.FAILED, some))));
    results.stream()
        .filter(o -> o.ending() != CaseEnding.FAILED && !o.reason().isEmpty())
        .collect(
            Collectors.groupingBy(
                o -> words(o.ending()) + ": " + o.reason(), TreeMap::new, Collectors.counting()))
        .forEach((note, count) -> text.append(count + " " + note + "\n"));
    text.append(explanation.text());
    String totals =
        Stream.of(CaseEnding.values())
            .map(ending -> having(ending, results).size() + " " + words(ending))
            .collect(Collectors.joining(", "));
    return text
        + Json.word(verdict())
        + ": "
        + totals
        + (arithmetic == null ? "" : " (" + arithmetic + ")")
        + "\n";
  }

  public List<JunitXml.TestCase> tests() {
    return results.stream().map(CaseResult::test).toList();
  }

  private static List<CaseResult> having(CaseEnding ending, List<CaseResult> some) {
    return some.stream().filter(result -> result.ending() == ending).toList();
  }

  /** The first failure of an operation in full, and the ids of the next few. */
  private static String failures(List<CaseResult> failed) {
    if (failed.isEmpty()) {
      return "";
    }
    String others =
        failed.stream()
            .skip(1)
            .limit(LISTED_IDS)
            .map(CaseResult::id)
            .collect(Collectors.joining(", "));
    String more = failed.size() > LISTED_IDS + 1 ? ", ..." : "";
    return failed.get(0).text()
        + (others.isEmpty() ? "" : CaseResult.line("also", others + more))
        + "\n";
  }

  private Map<String, List<CaseResult>> byOperation() {
    return results.stream()
        .collect(
            Collectors.groupingBy(CaseResult::operation, LinkedHashMap::new, Collectors.toList()));
  }

  private static Json counts(List<CaseResult> some) {
    return Json.of("passed", having(CaseEnding.PASSED, some).size())
        .put("failed", having(CaseEnding.FAILED, some).size())
        .put("skipped", having(CaseEnding.SKIPPED, some).size())
        .put("notRun", having(CaseEnding.NOT_RUN, some).size());
  }

  private static String words(CaseEnding ending) {
    return Json.word(ending).replace('-', ' ');
  }

  private static String row(String name, List<?> cells) {
    return String.format(Locale.ROOT, "%-12s", name)
        + cells.stream()
            .map(cell -> String.format(Locale.ROOT, "%9s", cell))
            .collect(Collectors.joining())
        + "\n";
  }
}
