package bco.internal.cli;

import bco.internal.format.BadInput;
import bco.internal.format.Limits;
import picocli.CommandLine.Option;

/** The {@code --digits} option. */
final class DigitsOption {
  @Option(
      names = "--digits",
      paramLabel = "N",
      description = "Significant digits to show (default 50); 20 more are worked with.")
  private int digits = 50;

  int value() {
    if (digits < 1 || digits > Limits.DIGITS) {
      throw new BadInput("--digits: must be from 1 to " + Limits.DIGITS + ", found " + digits);
    }
    return digits;
  }
}
