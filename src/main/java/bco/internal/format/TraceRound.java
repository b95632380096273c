package bco.internal.format;

import bco.internal.algorithm.Configuration;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * One round of a trace, as it was written, or a part of one.
 *
 * @param line where it stands in the file
 * @param number its field {@code t}
 * @param values the numeric fields that it has
 */
public record TraceRound(
    int line, int number, Map<TraceField, FieldValue> values, Set<Mark> marks) {
  /** What a round says besides its numbers. */
  public enum Mark {
    BONUS,
    RESTART,
    /** The value of {@link TraceField#PRECISION} is Σ. */
    COVARIANCE,
    /** The run broke down in this round, which has nothing else. */
    BREAKDOWN
  }

  public boolean has(TraceField field) {
    return values.containsKey(field);
  }

  public boolean has(Mark mark) {
    return marks.contains(mark);
  }

  public FieldValue get(TraceField field) {
    return Objects.requireNonNull(values.get(field));
  }

  /** With the fields and marks of another part. */
  public TraceRound and(Map<TraceField, FieldValue> moreValues, Set<Mark> moreMarks) {
    Map<TraceField, FieldValue> allValues = new EnumMap<>(TraceField.class);
    allValues.putAll(values);
    allValues.putAll(moreValues);
    Set<Mark> allMarks = EnumSet.noneOf(Mark.class);
    allMarks.addAll(marks);
    allMarks.addAll(moreMarks);
    return new TraceRound(line, number, allValues, allMarks);
  }

  /** Its line in a trace of this configuration. */
  public Json json(Configuration configuration) {
    Json json = Json.of("t", number);
    if (has(Mark.BREAKDOWN)) {
      return json.put("breakdown", true);
    }
    values.forEach(
        (field, value) ->
            json.put(
                field == TraceField.PRECISION && has(Mark.COVARIANCE) ? "covariance" : field.key(),
                value.json(field.rank(), configuration.dimension())));
    return configuration.isAdversarial() || has(Mark.BONUS) || has(Mark.RESTART)
        ? json.put("bonus", has(Mark.BONUS)).put("restart", has(Mark.RESTART))
        : json;
  }
}
