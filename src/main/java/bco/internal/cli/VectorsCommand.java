package bco.internal.cli;

import bco.internal.conformance.operations.Operation;
import bco.internal.conformance.vectors.VectorFiles;
import bco.internal.format.BadInput;
import bco.internal.format.Json;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code bco vectors}. */
@Command(name = "vectors", description = "Write the golden vectors, or confirm the committed ones.")
final class VectorsCommand implements Callable<Integer> {
  private enum Action {
    GENERATE,
    CHECK
  }

  @Parameters(
      index = "0",
      paramLabel = "generate|check",
      description = "Write the files, or compare them byte for byte.")
  private Action action;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "DIRECTORY",
      description = "Where the files are (default: test-vectors in bco's checkout).")
  private @Nullable Path given;

  @Mixin private Output output;

  private final Supplier<VectorFiles> generator;

  VectorsCommand() {
    this(() -> VectorFiles.generate(List.of(Operation.values())));
  }

  VectorsCommand(Supplier<VectorFiles> generator) {
    this.generator = generator;
  }

  @Override
  public Integer call() {
    Path directory = given != null ? given : committed();
    if (action == Action.GENERATE) {
      VectorFiles.guard(directory);
    } else if (!Files.isDirectory(directory)) {
      throw new BadInput(directory + ": cannot read: no such directory");
    }
    VectorFiles files = generator.get();
    Json summary = Json.of("directory", directory.toString()).put("cases", files.cases());
    if (action == Action.GENERATE) {
      files.write(directory);
      output.result(
          () -> summary.put("files", files.names()),
          () -> "wrote " + files.cases() + " cases to " + directory + "\n");
      return ExitCode.FINE;
    }
    List<String> differences = files.differences(directory);
    boolean same = differences.isEmpty();
    output.result(
        () ->
            Json.of("verdict", same ? "conforms" : "deviates")
                .putAll(summary)
                .put("differences", differences),
        () ->
            (same
                    ? directory + ": all " + files.cases() + " cases are confirmed"
                    : String.join("\n", differences))
                + "\n");
    return same ? ExitCode.FINE : ExitCode.DEVIATES;
  }

  /** In a checkout the jar and the classes lie in target/. A jar elsewhere uses the current one. */
  private static Path committed() {
    Path name = Path.of("test-vectors");
    Path code =
        Path.of(
            URI.create(Main.class.getProtectionDomain().getCodeSource().getLocation().toString()));
    Path beside = code.resolveSibling("..").resolve(name).normalize();
    return Files.isDirectory(beside) ? beside : name;
  }
}
