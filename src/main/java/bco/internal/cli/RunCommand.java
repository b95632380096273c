package bco.internal.cli;

import bco.internal.algorithm.Breakdown;
import bco.internal.environment.DigitCheck;
import bco.internal.environment.Hindsight;
import bco.internal.environment.Problem;
import bco.internal.environment.Simulation;
import bco.internal.environment.Step;
import bco.internal.format.JsonInput;
import bco.internal.format.LineFile;
import bco.internal.format.Node;
import bco.internal.format.OutputFile;
import bco.internal.format.ProblemReader;
import bco.internal.format.TraceLines;
import bco.internal.lemmas.Finding;
import bco.internal.lemmas.RunChecks;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bco run}. */
@Command(name = "run", description = "Run Algorithm 1 and check the paper's statements on the run.")
final class RunCommand implements Callable<Integer> {
  @Parameters(paramLabel = "PROBLEM", description = "A bco-problem/1 file.")
  private Path problemFile;

  @Option(names = "--trace", paramLabel = "OUT", description = "Write each round to this file.")
  private @Nullable Path traceFile;

  @Option(names = "--no-checks", description = "Check neither the statements nor the digits.")
  private boolean noChecks;

  @Mixin private DigitsOption digits;
  @Mixin private Output output;

  @Override
  public Integer call() {
    Node root = JsonInput.read(problemFile);
    Problem problem =
        ProblemReader.read(root, digits.value(), ProblemReader.directoryOf(problemFile));
    OutputFile.guard(ProblemReader.files(root, problemFile), traceFile);
    Simulation simulation = new Simulation(problem, digits.value());
    RunSummary summary = new RunSummary(problem.game(), digits.value());
    RunChecks checks = noChecks ? null : new RunChecks(problem, simulation.learner());
    DigitCheck digitCheck = noChecks ? null : new DigitCheck(problem, digits.value());
    List<Consumer<Step>> watchers = new ArrayList<>(List.of(summary::watch));
    if (checks != null && digitCheck != null) {
      watchers.add(checks::watch);
      watchers.add(step -> digitCheck.watch(step.round()));
    }

    Breakdown breakdown = play(problem, simulation, watchers);

    List<Finding> findings = checks == null ? List.of() : checks.findings();
    RunSummary.Ending ending =
        new RunSummary.Ending(
            Hindsight.of(problem, simulation.played()),
            simulation.player().recommendation(),
            breakdown,
            digitCheck == null ? null : digitCheck.sharedDigits());
    output.result(
        () -> summary.json(ending).put("checks", FindingsView.json(findings)),
        () -> summary.text(ending) + (noChecks ? "" : "\n" + FindingsView.text(findings)));
    if (breakdown != null) {
      output.message(problemFile + ": " + Points.text(breakdown));
      return ExitCode.BREAKDOWN;
    }
    return RunChecks.anyContradiction(findings) ? ExitCode.DEVIATES : ExitCode.FINE;
  }

  /** Plays every round, or up to the breakdown that it returns. */
  private @Nullable Breakdown play(
      Problem problem, Simulation simulation, List<Consumer<Step>> watchers) {
    try (LineFile trace = traceFile == null ? null : LineFile.create(traceFile);
        Progress progress = output.progress(problem.rounds())) {
      if (trace != null) {
        trace.append(TraceLines.header(problem.game(), digits.value()));
      }
      while (simulation.hasNext()) {
        Step step = simulation.next();
        if (trace != null) {
          trace.append(TraceLines.line(step.round(), digits.value()));
        }
        watchers.forEach(watcher -> watcher.accept(step));
        progress.advanceTo(simulation.played());
      }
      return null;
    } catch (Breakdown breakdown) {
      return breakdown;
    }
  }
}
