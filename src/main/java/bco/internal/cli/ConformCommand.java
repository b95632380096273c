package bco.internal.cli;

import bco.internal.conformance.driver.ConformReport;
import bco.internal.conformance.driver.PackedCase;
import bco.internal.conformance.driver.Selection;
import bco.internal.conformance.driver.Session;
import bco.internal.conformance.process.Peer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code bco conform}. */
@Command(
    name = "conform",
    description = "Drive another implementation through the golden vectors.",
    showEndOfOptionsDelimiterInUsageHelp = true)
final class ConformCommand implements Callable<Integer> {
  @Option(names = "--op", paramLabel = "OP", split = ",", description = "Only these operations.")
  private List<String> operations = new ArrayList<>();

  @Option(names = "--id", paramLabel = "ID", split = ",", description = "Only these cases.")
  private List<String> ids = new ArrayList<>();

  @Option(
      names = "--flag",
      paramLabel = "MISTAKE",
      split = ",",
      description = "Only cases that catch one of these mistakes.")
  private List<String> flags = new ArrayList<>();

  @Option(names = "--fail-fast", description = "Stop at the first failure.")
  private boolean failFast;

  @Mixin private SolverToleranceOption solverTolerance;

  @Mixin private ProgramOptions program;

  @Mixin private Output output;

  @Override
  public Integer call() {
    Supplier<Peer> starter = program.starter(List.of());
    List<PackedCase> cases = new Selection(operations, ids, flags).cases();
    ConformReport report;
    try (Progress progress = output.progress(cases.size())) {
      report =
          new Session(starter, failFast, solverTolerance.value()).run(cases, progress::advanceTo);
    }
    program.writeJunit(report::tests);
    output.result(report::json, report::text);
    return ExitCode.of(report.verdict());
  }
}
