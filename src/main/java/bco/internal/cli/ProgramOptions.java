package bco.internal.cli;

import bco.internal.conformance.process.JunitXml;
import bco.internal.conformance.process.Peer;
import bco.internal.conformance.process.Program;
import bco.internal.conformance.process.ProgramLog;
import bco.internal.format.BadInput;
import bco.internal.format.OutputFile;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The program that a command tests, with {@code --timeout} and {@code --junit}. */
final class ProgramOptions {
  private static final double SHORTEST_TIMEOUT = 0.001;
  private static final double LONGEST_TIMEOUT = 1e6;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Parameters(
      paramLabel = "COMMAND",
      arity = "1..*",
      description = "The program to test, and its arguments.")
  private List<String> command = new ArrayList<>();

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "How long one answer may take (default: 10).")
  private double timeout = 10;

  @Option(names = "--junit", paramLabel = "OUT.xml", description = "Also write JUnit XML.")
  private @Nullable Path junitFile;

  /**
   * Checks the options, and gives what starts the program anew at each call.
   *
   * @param inputs what else the command reads; like the program's own files, no output may be one
   * @param outputs what else the command writes; nulls are skipped
   */
  Supplier<Peer> starter(List<Path> inputs, @Nullable Path... outputs) {
    if (!(timeout >= SHORTEST_TIMEOUT && timeout <= LONGEST_TIMEOUT)) {
      throw new BadInput("--timeout: must be from 0.001 to 1000000 seconds");
    }
    Stream<Path> own = command.stream().map(File::new).filter(File::isFile).map(File::toPath);
    OutputFile.guard(
        Stream.concat(own, inputs.stream()).toList(),
        Stream.concat(Stream.of(outputs), Stream.ofNullable(junitFile)).toArray(Path[]::new));
    Duration limit = Duration.ofMillis(Math.round(1000 * timeout));
    ProgramLog log = new ProgramLog(spec.commandLine().getErr());
    return () -> new Program(command, limit, log);
  }

  /** Writes the XML, if it is wanted. */
  void writeJunit(Supplier<List<JunitXml.TestCase>> tests) {
    if (junitFile != null) {
      OutputFile.write(junitFile, JunitXml.of(spec.qualifiedName(), tests.get()));
    }
  }
}
