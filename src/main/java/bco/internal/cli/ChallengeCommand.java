package bco.internal.cli;

import bco.internal.algorithm.Setting;
import bco.internal.conformance.challenge.Challenge;
import bco.internal.conformance.challenge.ChallengeReport;
import bco.internal.conformance.challenge.ChallengeResult;
import bco.internal.conformance.challenge.ProgramContestant;
import bco.internal.conformance.process.Peer;
import bco.internal.format.BadInput;
import bco.internal.format.OutputFile;
import bco.internal.geometry.Body;
import bco.internal.geometry.position.Placement;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code bco challenge}. */
@Command(
    name = "challenge",
    description = "Play against a live learner, steering it through every branch.",
    showEndOfOptionsDelimiterInUsageHelp = true)
final class ChallengeCommand implements Callable<Integer> {
  private static final String DEFAULT_TRACE = "bco-challenge";

  @Option(
      names = "--setting",
      paramLabel = "S",
      description = "stochastic or adversarial (default: both).")
  private @Nullable Setting setting;

  @Option(
      names = "--dimension",
      paramLabel = "D",
      description =
          "Only this dimension (default: 1 to 5, or to 3 if the program draws for itself).")
  private @Nullable Integer dimension;

  @Option(
      names = "--body",
      paramLabel = "FILE",
      description = "Only this body, positioned as by bco run.")
  private @Nullable Path bodyFile;

  @Option(names = "--seed", paramLabel = "N", description = "Chooses the games (default: 1).")
  private BigInteger seed = BigInteger.ONE;

  @Option(
      names = "--trace",
      paramLabel = "FILE",
      description =
          "Where to save a failing game (default: a new file, bco-challenge-1.jsonl or the next).")
  private @Nullable Path traceFile;

  @Mixin private SolverToleranceOption solverTolerance;
  @Mixin private ProgramOptions program;
  @Mixin private Output output;

  @Override
  public Integer call() {
    if (seed.signum() < 0 || seed.bitLength() > Long.SIZE) {
      throw new BadInput("--seed: must be from 0 to 2^64 - 1, found " + seed);
    }
    Challenge.Options options =
        new Challenge.Options(
            setting, dimension, body(), seed.longValue(), solverTolerance.value());
    Supplier<Peer> starter = program.starter(Stream.ofNullable(bodyFile).toList(), traceFile);
    ChallengeResult result;
    try (Peer peer = starter.get();
        Progress progress = output.progress(1)) {
      result = Challenge.of(new ProgramContestant(peer), options, progress::advanceTo);
    }
    ChallengeReport report = new ChallengeReport(result, save(result.failure()));
    program.writeJunit(report::tests);
    output.result(report::json, report::text);
    return ExitCode.of(result.outcome());
  }

  private @Nullable Body body() {
    int most = Challenge.Options.MOST_DIMENSION;
    if (dimension != null && (dimension < 1 || dimension > most)) {
      throw new BadInput("--dimension: must be from 1 to " + most + ", found " + dimension);
    }
    if (bodyFile == null) {
      return null;
    }
    Placement placement = Challenge.Options.place(bodyFile, dimension, "--dimension is");
    if (!placement.isIdentity()) {
      output.message(
          "the body is not between B(1) and B(2(d+1)), so the games use it as `bco position` places it");
    }
    return placement.body();
  }

  /** The verdict matters more than the file, so a failure to write is only reported. */
  private @Nullable String save(ChallengeResult.@Nullable Failure failure) {
    if (failure == null || failure.trace() == null) {
      return null;
    }
    try {
      Path file = traceFile == null ? newFile() : traceFile;
      OutputFile.write(file, failure.trace());
      return file.toString();
    } catch (BadInput refusal) {
      output.message("the failing game was not saved: " + refusal.getMessage());
      return null;
    }
  }

  private static Path newFile() {
    for (int number = 1; ; number++) {
      Path file = Path.of(DEFAULT_TRACE + "-" + number + ".jsonl");
      try {
        return Files.createFile(file);
      } catch (FileAlreadyExistsException taken) {
        // An earlier game is there, and stays.
      } catch (IOException failure) {
        throw BadInput.of(file, "write", failure);
      }
    }
  }
}
