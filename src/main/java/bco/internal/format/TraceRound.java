package bco.internal.format;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/**
 * One round of a trace, as it was written.
 *
 * @param line where it stands in the file
 * @param number its field {@code t}
 * @param numbers the entries of each finite field, matrices row by row
 * @param notFinite for each other field, the NaN, infinity or null in it
 */
public record TraceRound(
    int line,
    int number,
    Map<TraceField, List<BigDecimal>> numbers,
    Map<TraceField, String> notFinite,
    boolean bonus,
    boolean restart) {
  public boolean has(TraceField field) {
    return numbers.containsKey(field) || notFinite.containsKey(field);
  }
}
