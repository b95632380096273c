package bco.internal.cli;

import bco.internal.algorithm.Breakdown;
import bco.internal.environment.Problem;
import bco.internal.environment.Simulation;
import bco.internal.environment.Step;
import bco.internal.format.JsonInput;
import bco.internal.format.LineFile;
import bco.internal.format.OutputFile;
import bco.internal.format.ProblemReader;
import bco.internal.format.TraceLines;
import java.nio.file.Path;
import java.util.List;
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

  @Option(names = "--no-checks", description = "Do not check the paper's statements or the digits.")
  private boolean noChecks;

  @Mixin private DigitsOption digits;
  @Mixin private Output output;

  @Override
  public Integer call() {
    OutputFile.guard(List.of(problemFile), traceFile);
    Problem problem = ProblemReader.read(JsonInput.read(problemFile), digits.value());
    Simulation simulation = new Simulation(problem, digits.value());
    try (LineFile trace = traceFile == null ? null : LineFile.create(traceFile)) {
      if (trace != null) {
        trace.append(TraceLines.header(problem.configuration(), problem.rounds(), digits.value()));
      }
      while (simulation.hasNext()) {
        Step step = simulation.next();
        if (trace != null) {
          trace.append(TraceLines.line(step.round(), digits.value()));
        }
      }
    } catch (Breakdown breakdown) {
      output.message("breakdown in round " + breakdown.round());
      return ExitCode.BREAKDOWN;
    }
    output
        .out()
        .println(
            "regret " + simulation.regret(simulation.bestPoint()).outward(20) + problem.notes());
    return ExitCode.FINE;
  }
}
