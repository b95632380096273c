package bco.internal.cli;

import bco.internal.algorithm.Setting;
import bco.internal.exact.Interval;
import bco.internal.exact.Rational;
import bco.internal.format.BadInput;
import bco.internal.format.Numbers;
import bco.internal.lemmas.constants.Point;
import bco.internal.lemmas.constants.SymbolicTuning;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code bco constants}. */
@Command(
    name = "constants",
    description =
        "Print the paper's tuning, and decide which of the proof's inequalities it meets.",
    sortOptions = false)
final class ConstantsCommand implements Callable<Integer> {
  @Option(
      names = "--setting",
      paramLabel = "SETTING",
      description = "adversarial (the default) or stochastic.")
  private Setting setting = Setting.ADVERSARIAL;

  @Option(names = "--dimension", paramLabel = "D", required = true, description = "The dimension.")
  private int dimension;

  @Option(names = "--horizon", paramLabel = "N", description = "The horizon (default 1e6).")
  private String horizon = "1e6";

  @Option(names = "--delta", paramLabel = "DELTA", description = "The confidence (default 1/N).")
  private @Nullable String delta;

  @Option(
      names = "--c",
      paramLabel = "C",
      description = "The constant in L = C (1 + log max(N, D, 1/DELTA)) (default 1).")
  private @Nullable String constant;

  @Option(names = "--l", paramLabel = "L", description = "L itself, instead of C.")
  private @Nullable String logFactor;

  @Option(
      names = "--m",
      paramLabel = "M",
      description = "The mean width of the polar body, from 1/sqrt(D) (the default) to 1.")
  private @Nullable String width;

  @Option(names = "--corrected", description = "Use the corrected tuning, not the paper's.")
  private boolean corrected;

  @Mixin private Output output;

  @Override
  public Integer call() {
    SymbolicTuning tuning =
        setting == Setting.ADVERSARIAL ? SymbolicTuning.ADVERSARIAL : SymbolicTuning.STOCHASTIC;
    ConstantsReport report = new ConstantsReport(corrected ? tuning.corrected() : tuning, point());
    output.result(report::json, report::text);
    return ExitCode.FINE;
  }

  private Point point() {
    require(dimension >= 1, "--dimension: must be at least 1, found " + dimension);
    require(constant == null || logFactor == null, "--c and --l: give one of them, not both");
    Rational n = number("--horizon", horizon, "1", "1e300");
    require(n.equals(n.floor()), "--horizon: must be whole, found " + BadInput.quote(horizon));
    Rational confidence =
        delta == null ? Rational.ONE.dividedBy(n) : number("--delta", delta, "1e-1000", "1");
    Point point = new Point(dimension, widthSquared(), Interval.of(Rational.ONE), n, confidence);
    if (logFactor != null) {
      return point.withLogFactor(number("--l", logFactor, "1e-9", "1e30"));
    }
    return point.withConstant(
        constant == null ? Rational.ONE : number("--c", constant, "1e-9", "1e30"));
  }

  private Rational widthSquared() {
    Rational least = Rational.of(1, dimension);
    if (width == null) {
      return least;
    }
    Rational square = number("--m", width, "0", "1").square();
    require(least.isAtMost(square), "--m: must be at least 1/sqrt(D); leave it out for that value");
    return square;
  }

  private static Rational number(String option, String text, String least, String most) {
    Rational value;
    try {
      value = Numbers.parse(text);
    } catch (NumberFormatException malformed) {
      throw new BadInput(option + ": " + malformed.getMessage());
    }
    require(
        Rational.parse(least).isAtMost(value) && value.isAtMost(Rational.parse(most)),
        "%s: must be from %s to %s, found %s".formatted(option, least, most, BadInput.quote(text)));
    return value;
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new BadInput(message);
    }
  }
}
