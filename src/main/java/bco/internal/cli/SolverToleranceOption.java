package bco.internal.cli;

import bco.internal.format.BadInput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --solver-tolerance} option. */
final class SolverToleranceOption {
  @Option(
      names = "--solver-tolerance",
      paramLabel = "X",
      description = "Let mu be at Euclidean distance X from the minimiser.")
  private @Nullable Double distance;

  /** 0 if the option is absent. */
  double value() {
    if (distance == null) {
      return 0;
    }
    if (!(distance > 0 && Double.isFinite(distance))) {
      throw new BadInput("--solver-tolerance: must be positive and finite, found " + distance);
    }
    return distance;
  }
}
