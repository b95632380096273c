package bco.internal.cli;

import bco.internal.algorithm.Breakdown;
import bco.internal.environment.DigitCheck;
import bco.internal.environment.Hindsight;
import bco.internal.environment.Problem;
import bco.internal.environment.Simulation;
import bco.internal.environment.Step;
import bco.internal.format.Json;
import bco.internal.lemmas.Finding;
import bco.internal.lemmas.RunChecks;
import bco.internal.report.RunReport;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A simulation with all that watches it: the summary, the checks and the report. */
final class WatchedRun {
  private final Problem problem;
  private final Simulation simulation;
  private final RunSummary summary;
  private final @Nullable RunReport report;
  private final @Nullable Checks checks;
  private @Nullable Breakdown breakdown;

  private record Checks(RunChecks statements, DigitCheck digits) {}

  WatchedRun(Problem problem, int digits, boolean checking, boolean reporting) {
    this.problem = problem;
    this.simulation = new Simulation(problem, digits);
    this.summary = new RunSummary(problem.game(), digits);
    this.report = reporting ? new RunReport(problem) : null;
    this.checks =
        checking
            ? new Checks(
                new RunChecks(problem, simulation.learner()), new DigitCheck(problem, digits))
            : null;
  }

  /** Plays every round, or up to a breakdown. The given watcher sees each round first. */
  void play(Consumer<Step> first) {
    try {
      while (simulation.hasNext()) {
        Step step = simulation.next();
        first.accept(step);
        summary.watch(step);
        if (checks != null) {
          checks.statements.watch(step);
          checks.digits.watch(step.round());
        }
        if (report != null) {
          report.watch(step);
        }
      }
    } catch (Breakdown stop) {
      breakdown = stop;
    }
  }

  /** Null unless the run broke down. */
  @Nullable String breakdownText() {
    return breakdown == null ? null : summary.text(breakdown);
  }

  Result finish() {
    return new Result();
  }

  /** The finished run, in each form that the user can ask for. */
  final class Result {
    private final List<Finding> findings =
        checks == null ? List.of() : checks.statements.findings();
    private final RunSummary.Ending ending =
        new RunSummary.Ending(
            Hindsight.of(problem, simulation.played()),
            simulation.player().recommendation(),
            breakdown,
            checks == null ? null : checks.digits.sharedDigits());

    boolean hasContradiction() {
      return RunChecks.anyContradiction(findings);
    }

    Json json() {
      return summary.json(ending).put("checks", FindingsView.json(findings));
    }

    String text() {
      if (checks == null) {
        return summary.text(ending);
      }
      String coordinates =
          problem.game().placement().isIdentity()
              ? ""
              : "A witness of a check is in the positioned coordinates.\n";
      return summary.text(ending) + "\n" + FindingsView.text(findings) + coordinates;
    }

    /** Only for a run that was told to report. */
    String html(String title) {
      return Objects.requireNonNull(report)
          .html(
              title,
              summary.facts(ending),
              ending.best().point(),
              findings,
              checks == null ? List.of() : checks.statements.ratios());
    }
  }
}
