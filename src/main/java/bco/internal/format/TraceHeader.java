package bco.internal.format;

import bco.internal.algorithm.Configuration;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the rounds of a trace are held to.
 *
 * @param arithmetic {@code binary64}, {@code binary32} or {@code decimal:N}
 * @param chosenDraws whether w was chosen to steer the run, and so follows no law
 */
public record TraceHeader(
    String arithmetic,
    Configuration configuration,
    OptionalInt plannedRounds,
    boolean chosenDraws) {
  private static final Pattern ARITHMETIC =
      Pattern.compile("binary64|binary32|decimal:([1-9]\\d{0,3})");

  /** The name of an arithmetic; a decimal one needs this many digits at least. */
  public static String arithmetic(Node node, int fewestDigits) {
    Matcher name = ARITHMETIC.matcher(Node.lower(node.text().strip()));
    int digits =
        !name.matches()
            ? 0
            : name.group(1) == null ? fewestDigits : Integer.parseInt(name.group(1));
    if (digits < fewestDigits || digits > Limits.DIGITS) {
      throw node.error(
          "expected binary64, binary32, or decimal:N with N from "
              + fewestDigits
              + " to "
              + Limits.DIGITS
              + ", found "
              + BadInput.quote(node.text()));
    }
    return name.group();
  }

  public boolean isDecimal() {
    return arithmetic.startsWith("decimal");
  }

  public Json json() {
    Json header =
        Json.of("format", TraceLines.FORMAT)
            .put("arithmetic", arithmetic)
            .putAll(ConfigurationFormat.write(configuration));
    plannedRounds.ifPresent(rounds -> header.put("rounds", rounds));
    return chosenDraws ? header.put("draws", "chosen") : header;
  }
}
