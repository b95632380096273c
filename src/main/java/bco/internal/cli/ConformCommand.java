package bco.internal.cli;

import bco.internal.conformance.driver.Case;
import bco.internal.conformance.driver.Report;
import bco.internal.conformance.driver.Selection;
import bco.internal.conformance.driver.Session;
import bco.internal.conformance.process.Program;
import bco.internal.conformance.process.ProgramLog;
import bco.internal.format.BadInput;
import bco.internal.format.OutputFile;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bco conform}. */
@Command(
    name = "conform",
    description = "Drive another implementation through the golden vectors.",
    showEndOfOptionsDelimiterInUsageHelp = true)
final class ConformCommand implements Callable<Integer> {
  private static final double SHORTEST_TIMEOUT = 0.001;
  private static final double LONGEST_TIMEOUT = 1e6;

  @Parameters(
      paramLabel = "COMMAND",
      arity = "1..*",
      description = "A program that speaks specs/protocol.md, and its arguments.")
  private List<String> command = new ArrayList<>();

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

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "How long one answer may take (default: 10).")
  private double timeout = 10;

  @Option(names = "--junit", paramLabel = "OUT.xml", description = "Also write JUnit XML.")
  private @Nullable Path junitFile;

  @Mixin private Output output;

  @Override
  public Integer call() {
    if (!(timeout >= SHORTEST_TIMEOUT && timeout <= LONGEST_TIMEOUT)) {
      throw new BadInput("--timeout: must be from 0.001 to 1000000 seconds");
    }
    OutputFile.guard(
        command.stream().map(File::new).filter(File::isFile).map(File::toPath).toList(), junitFile);
    List<Case> cases = new Selection(operations, ids, flags).cases();
    Duration limit = Duration.ofMillis(Math.round(1000 * timeout));
    ProgramLog log = new ProgramLog(output.err());
    Report report;
    try (Progress progress = output.progress(cases.size())) {
      report =
          new Session(() -> new Program(command, limit, log), failFast)
              .run(cases, progress::advanceTo);
    }
    if (junitFile != null) {
      OutputFile.write(junitFile, report.junit());
    }
    output.result(report::json, report::text);
    return switch (report.verdict()) {
      case CONFORMS -> ExitCode.FINE;
      case DEVIATES -> ExitCode.DEVIATES;
      case UNDECIDED -> ExitCode.UNDECIDED;
    };
  }
}
