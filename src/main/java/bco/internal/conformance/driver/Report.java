package bco.internal.conformance.driver;

import bco.internal.conformance.driver.Outcome.Status;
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

/** The outcomes of a session, as a verdict, text, JSON and JUnit XML. */
public final class Report {
  private static final int LISTED_IDS = 5;

  private final @Nullable String arithmetic;
  private final List<Outcome> outcomes;

  /** Skipped cases never count as passed. */
  public enum Verdict {
    CONFORMS,
    DEVIATES,
    UNDECIDED
  }

  Report(@Nullable String arithmetic, List<Outcome> outcomes) {
    this.arithmetic = arithmetic;
    this.outcomes = outcomes;
  }

  public Verdict verdict() {
    if (!having(Status.FAILED, outcomes).isEmpty()) {
      return Verdict.DEVIATES;
    }
    return having(Status.PASSED, outcomes).isEmpty() ? Verdict.UNDECIDED : Verdict.CONFORMS;
  }

  public Json json() {
    List<Json> operations = new ArrayList<>();
    byOperation()
        .forEach((name, some) -> operations.add(Json.of("operation", name).putAll(counts(some))));
    return Json.of("verdict", verdict())
        .put("arithmetic", arithmetic)
        .putAll(counts(outcomes))
        .put(
            "closeDecisions",
            having(Status.PASSED, outcomes).stream()
                .filter(o -> !o.reason().isEmpty())
                .map(Outcome::id)
                .toList())
        .put("mistakes", mistakes().keySet())
        .put("operations", operations)
        .put("failures", having(Status.FAILED, outcomes).stream().map(Outcome::json).toList());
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
    byOperation().values().forEach(some -> text.append(failures(having(Status.FAILED, some))));
    outcomes.stream()
        .filter(o -> o.status() != Status.FAILED && !o.reason().isEmpty())
        .collect(
            Collectors.groupingBy(
                o -> words(o.status()) + ": " + o.reason(), TreeMap::new, Collectors.counting()))
        .forEach((note, count) -> text.append(count + " " + note + "\n"));
    mistakes().entrySet().stream()
        .findFirst()
        .ifPresent(
            top ->
                text.append(
                    "likeliest mistake: "
                        + top.getKey()
                        + ", which explains "
                        + top.getValue()
                        + " of the failures\n"));
    String totals =
        Stream.of(Status.values())
            .map(status -> having(status, outcomes).size() + " " + words(status))
            .collect(Collectors.joining(", "));
    return text
        + Json.word(verdict())
        + ": "
        + totals
        + (arithmetic == null ? "" : " (" + arithmetic + ")")
        + "\n";
  }

  public List<JunitXml.TestCase> tests() {
    return outcomes.stream().map(Outcome::test).toList();
  }

  static List<Outcome> having(Status status, List<Outcome> some) {
    return some.stream().filter(outcome -> outcome.status() == status).toList();
  }

  /** The first failure of an operation in full, and the ids of the next few. */
  private static String failures(List<Outcome> failed) {
    if (failed.isEmpty()) {
      return "";
    }
    String others =
        failed.stream()
            .skip(1)
            .limit(LISTED_IDS)
            .map(Outcome::id)
            .collect(Collectors.joining(", "));
    String more = failed.size() > LISTED_IDS + 1 ? ", ..." : "";
    return failed.get(0).text()
        + (others.isEmpty() ? "" : "  also       " + others + more + "\n")
        + "\n";
  }

  /** How many failures each mistake explains, from most to fewest. */
  private Map<String, Long> mistakes() {
    Map<String, Long> ranked = new LinkedHashMap<>();
    outcomes.stream()
        .flatMap(outcome -> outcome.mistakes().stream())
        .collect(Collectors.groupingBy(id -> id, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
        .forEach(entry -> ranked.put(entry.getKey(), entry.getValue()));
    return ranked;
  }

  private Map<String, List<Outcome>> byOperation() {
    return outcomes.stream()
        .collect(
            Collectors.groupingBy(Outcome::operation, LinkedHashMap::new, Collectors.toList()));
  }

  private static Json counts(List<Outcome> some) {
    return Json.of("passed", having(Status.PASSED, some).size())
        .put("failed", having(Status.FAILED, some).size())
        .put("skipped", having(Status.SKIPPED, some).size())
        .put("notRun", having(Status.NOT_RUN, some).size());
  }

  private static String words(Status status) {
    return Json.word(status).replace('-', ' ');
  }

  private static String row(String name, List<?> cells) {
    return String.format(Locale.ROOT, "%-12s", name)
        + cells.stream()
            .map(cell -> String.format(Locale.ROOT, "%9s", cell))
            .collect(Collectors.joining())
        + "\n";
  }
}
