package bco.internal.conformance.driver;

import bco.internal.conformance.operations.Operation;
import bco.internal.exact.Rational;
import bco.internal.format.BadInput;
import bco.internal.format.Node;

/**
 * The arithmetic that a program declares.
 *
 * @param format the binary format whose tolerances and decisions it is judged by
 * @param factor its unit roundoff over that format's
 */
record DeclaredArithmetic(String name, String format, Rational factor) {
  private static final int FEWEST_DIGITS = 8;
  private static final int BINARY64_DIGITS = 17;

  /** The expected values have no more digits than this. */
  private static final int MOST_DIGITS = 32;

  static DeclaredArithmetic read(Node declared) {
    String name = declared.text();
    if (name.equals("binary64") || name.equals("binary32")) {
      return new DeclaredArithmetic(name, name, Rational.ONE);
    }
    int digits =
        name.matches("decimal:\\d{1,9}")
            ? Integer.parseInt(name.substring("decimal:".length()))
            : 0;
    if (digits < FEWEST_DIGITS) {
      throw declared.error(
          "expected binary64, binary32 or decimal:N with N >= 8, found " + BadInput.quote(name));
    }
    Rational roundoff = Rational.of(5).timesPowerOfTen(-Math.min(digits, MOST_DIGITS));
    return digits < BINARY64_DIGITS
        ? new DeclaredArithmetic(name, "binary32", roundoff.times(1L << 24))
        : new DeclaredArithmetic(name, "binary64", roundoff.times(1L << 53));
  }

  /** u. */
  double roundoff() {
    return factor.toDouble() * (format.equals("binary32") ? 0x1p-24 : 0x1p-53);
  }

  /** The generator's draws are binary64 in any arithmetic, and may be printed as such. */
  Rational factor(Operation operation) {
    boolean draws = operation == Operation.GENERATOR && format.equals("binary64");
    return draws ? Rational.ONE : factor;
  }
}
