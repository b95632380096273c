package bco.internal.conformance.driver;

import bco.internal.conformance.operations.Operation;
import bco.internal.exact.Rational;
import org.jspecify.annotations.Nullable;

/**
 * The first value of an answer that is wrong.
 *
 * @param path where it is, as in {@code trace[2].mu[0]}
 * @param error the absolute error, if both values are numbers
 * @param tolerance the error allowed, if both values are numbers
 */
record Mismatch(
    String path,
    String expected,
    String found,
    @Nullable Rational error,
    @Nullable Rational tolerance) {
  Mismatch(String path, String expected, String found) {
    this(path, expected, found, null, null);
  }

  /** The path of the whole vector or matrix that the value is in: {@code trace[2].mu}. */
  String wholePath() {
    return path.replaceFirst("(\\[\\d+])+$", "");
  }

  /** Its field's name: {@code mu}. */
  String field() {
    return wholePath().substring(wholePath().lastIndexOf('.') + 1);
  }

  /** How many rounds of a run it takes to reach the value. */
  int rounds() {
    return path.startsWith("trace[")
        ? 1 + Integer.parseInt(path.substring("trace[".length(), path.indexOf(']')))
        : Integer.MAX_VALUE;
  }

  /** What in specs/algorithm.md gives the value, if all before it is right. */
  String source(Operation operation) {
    if (operation != Operation.ROUND && operation != Operation.RUN) {
      return operation.place();
    }
    boolean run = operation == Operation.RUN;
    return switch (field()) {
      case "breakdown", "trace" -> "step 1";
      case "mu" -> run && rounds() > 1 ? "step 2, or the b that earlier rounds left" : "step 2";
      case "x" -> run ? "step 3, or the draws" : "step 3";
      case "action", "y" -> "step 4";
      case "observed" -> "the loss and the noise of step 4";
      case "g", "h" -> "step 5";
      case "bonus" -> "step 7";
      case "restart" -> "step 9";
      case "precision" -> rounds() == 1 ? "section 2" : "steps 4 to 9 of the round before";
      default -> "step 8, or the reset of step 9";
    };
  }
}
