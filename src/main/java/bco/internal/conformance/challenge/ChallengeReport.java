package bco.internal.conformance.challenge;

import bco.internal.algorithm.Setting;
import bco.internal.conformance.audit.AuditResult;
import bco.internal.conformance.audit.AuditText;
import bco.internal.conformance.challenge.ChallengeResult.Ending;
import bco.internal.conformance.judge.Coverage;
import bco.internal.conformance.judge.Outcome;
import bco.internal.conformance.judge.Ruling;
import bco.internal.conformance.process.JunitXml;
import bco.internal.format.Json;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The result of a challenge as text, JSON and JUnit tests.
 *
 * @param traceFile where the failing game was saved, if it was
 */
public record ChallengeReport(ChallengeResult result, @Nullable String traceFile) {
  public String text() {
    StringBuilder text = new StringBuilder(Json.word(result.outcome()));
    ChallengeResult.Failure failure = result.failure();
    if (failure != null) {
      text.append(failureText(failure));
    } else if (result.outcome() == Outcome.CONFORMS) {
      Coverage coverage = result.coverage();
      text.append(
          String.format(
              Locale.ROOT,
              " (%s)\n  No error in %d rounds. They took all %d branches, and rule out all %d known mistakes that can occur.\n",
              scope(),
              result.rounds(),
              coverage.branches().size(),
              coverage.ruledOut().size()));
    } else {
      text.append(
          " ("
              + scope()
              + ")\n  No error in "
              + result.rounds()
              + " rounds, but they did not cover everything:\n");
      if (result.unjudged() != null) {
        text.append("    " + result.unjudged().reason() + "\n");
      }
      result
          .gaps()
          .forEach((arena, coverage) -> text.append("    " + arena + ": " + gap(coverage) + "\n"));
      text.append(
          "  --setting and --dimension leave out what a program does not do, and --seed gives other games.\n");
    }
    notes().forEach(note -> text.append("  note: " + note + "\n"));
    return text.toString();
  }

  /** The document of specs/challenge.md. */
  public Json json() {
    Contestant.Greeting greeting = result.greeting();
    ChallengeResult.Failure failure = result.failure();
    List<Json> gaps = new ArrayList<>();
    result
        .gaps()
        .forEach(
            (arena, coverage) ->
                gaps.add(
                    Json.of("setting", arena.setting())
                        .put("dimension", arena.dimension())
                        .put("branches", coverage.missedBranches())
                        .put("notRuledOut", coverage.notRuledOut())));
    return AuditResult.verdict(result.ruling(), result.diagnosis())
        .put("hints", result.diagnosis().hints())
        .put("game", failure == null ? null : failure.game())
        .put("trace", traceFile)
        .put("arithmetic", greeting == null ? null : greeting.arithmetic())
        .put("takesDraws", greeting == null ? null : greeting.takesDraws())
        .put("rounds", result.rounds())
        .put("coverage", result.coverage().json())
        .put("gaps", gaps)
        .put("notes", notes());
  }

  /** A test for each scenario, and one for the coverage of each arena. */
  public List<JunitXml.TestCase> tests() {
    List<JunitXml.TestCase> tests = new ArrayList<>();
    ChallengeResult.Failure failure = result.failure();
    if (failure != null && result.greeting() == null) {
      tests.add(failed("hello", "hello", failure));
    }
    for (ChallengeResult.Entry entry : result.entries()) {
      String suite = entry.arena().toString();
      tests.add(
          switch (entry.ending()) {
            case FAILED -> failed(suite, entry.scenario(), Objects.requireNonNull(failure));
            case PASSED -> skippedIf(suite, entry.scenario(), "");
            case REFUSED -> skippedIf(suite, entry.scenario(), "unsupported");
            case UNMET -> skippedIf(suite, entry.scenario(), "no game went as planned");
          });
    }
    result
        .covered()
        .forEach(
            (arena, coverage) -> tests.add(skippedIf(arena.toString(), "coverage", gap(coverage))));
    return tests;
  }

  private String failureText(ChallengeResult.Failure failure) {
    if (result.greeting() == null) {
      return "\n  " + failure.ruling().reason() + "\n";
    }
    String text =
        AuditText.explain(failure.ruling(), failure.diagnosis())
            + "  game: "
            + failure.game()
            + "\n";
    double tolerance = result.options().solverTolerance();
    String option = tolerance > 0 ? "--solver-tolerance " + Ruling.brief(tolerance) + " " : "";
    return traceFile == null
        ? text
        : text + "  To see it again: bco audit " + option + traceFile + "\n";
  }

  private String scope() {
    Set<Arena> arenas = result.covered().keySet();
    IntSummaryStatistics dimensions =
        arenas.stream().mapToInt(Arena::dimension).summaryStatistics();
    Setting setting = result.options().setting();
    return (setting == null ? "both settings" : Json.word(setting))
        + ", d = "
        + dimensions.getMin()
        + (dimensions.getMax() > dimensions.getMin() ? " to " + dimensions.getMax() : "")
        + ", "
        + Objects.requireNonNull(result.greeting()).arithmetic();
  }

  private List<String> notes() {
    List<String> notes = new ArrayList<>();
    Contestant.Greeting greeting = result.greeting();
    if (greeting != null && !greeting.takesDraws()) {
      notes.add("the program draws for itself, so x was checked only statistically");
    }
    if (result.options().solverTolerance() > 0) {
      notes.add(
          "mu was allowed to be "
              + Ruling.brief(result.options().solverTolerance())
              + " from the minimiser");
    }
    if (result.diagnosis().hints().stream().anyMatch(hint -> hint.contains("--solver-tolerance"))) {
      notes.add(
          "the hint is about this one game; over all games, a library solver at its default settings needs about 1e-3");
    }
    if (!result.refusals().isEmpty()) {
      notes.add(
          "the program answered \"unsupported\" to games on these bodies: "
              + String.join(", ", result.refusals()));
    }
    Set<String> refused = new TreeSet<>();
    result.having(Ending.REFUSED).stream()
        .filter(entry -> !result.gaps().containsKey(entry.arena()))
        .forEach(entry -> refused.add(entry.scenario()));
    if (!refused.isEmpty()) {
      notes.add("it played no game of these kinds: " + String.join(", ", refused));
    }
    for (ChallengeResult.Entry entry : result.having(Ending.UNMET)) {
      notes.add("no game of " + entry.scenario() + " (" + entry.arena() + ") went as planned");
    }
    return notes;
  }

  /** Empty if there is none. */
  private static String gap(Coverage coverage) {
    if (coverage.ruledOut().isEmpty()) {
      return "no game was played";
    }
    return Stream.concat(
            coverage.missedBranches().stream().map(branch -> "no round took " + branch.id()),
            coverage.notRuledOut().stream().map(mistake -> mistake.id() + " is not ruled out"))
        .collect(Collectors.joining("; "));
  }

  private JunitXml.TestCase failed(String suite, String name, ChallengeResult.Failure failure) {
    return new JunitXml.TestCase(
        suite, name, JunitXml.Status.FAILED, failure.ruling().reason(), text());
  }

  private static JunitXml.TestCase skippedIf(String suite, String name, String reason) {
    return new JunitXml.TestCase(
        suite,
        name,
        reason.isEmpty() ? JunitXml.Status.PASSED : JunitXml.Status.SKIPPED,
        reason,
        "");
  }
}
