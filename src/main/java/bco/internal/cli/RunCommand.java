package bco.internal.cli;

import bco.internal.environment.Problem;
import bco.internal.format.Json;
import bco.internal.format.JsonInput;
import bco.internal.format.LineFile;
import bco.internal.format.Node;
import bco.internal.format.OutputFile;
import bco.internal.format.ProblemReader;
import bco.internal.format.TraceKeeper;
import bco.internal.format.TraceLines;
import java.nio.file.Path;
import java.util.concurrent.Callable;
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

  @Mixin private ReportOption report;
  @Mixin private DigitsOption digits;
  @Mixin private Output output;

  @Override
  public Integer call() {
    Node root = JsonInput.read(problemFile);
    Problem problem =
        ProblemReader.read(
            root, digits.value(), ProblemReader.directoryOf(problemFile), output::message);
    OutputFile.guard(ProblemReader.files(root, problemFile), traceFile, report.file());
    WatchedRun run = new WatchedRun(problem, digits.value(), !noChecks, report.file() != null);
    play(problem, run);
    WatchedRun.Result result = run.finish();
    output.result(result::json, result::text);
    report.write(() -> result.html("bco run " + problemFile.getFileName()));
    String breakdown = run.breakdownText();
    if (breakdown != null) {
      output.message(problemFile + ": " + breakdown);
      return ExitCode.BREAKDOWN;
    }
    return result.hasContradiction() ? ExitCode.DEVIATES : ExitCode.FINE;
  }

  private void play(Problem problem, WatchedRun run) {
    Json header = TraceLines.header(problem.game(), digits.value());
    try (LineFile trace =
            traceFile == null ? null : TraceKeeper.startRun(traceFile, header, output::message);
        Progress progress = output.progress(problem.rounds())) {
      run.play(
          step -> {
            if (trace != null) {
              trace.append(TraceLines.line(step.round(), digits.value()));
            }
            progress.advanceTo(step.round().number());
          });
    }
  }
}
