package bco;

import bco.internal.format.FieldValue;
import bco.internal.format.TraceField;
import bco.internal.format.TraceRound;
import bco.internal.format.TraceRound.Mark;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Copies of a learner's arrays, kept as rows until the game's dimension can be held to them. */
record RoundPart(Map<TraceField, double[][]> fields, Set<Mark> marks) {
  static final RoundPart EMPTY = new RoundPart(Map.of(), Set.of());

  RoundPart markedIf(boolean condition, Mark mark) {
    Set<Mark> all = new HashSet<>(marks);
    all.add(mark);
    return condition ? new RoundPart(fields, all) : this;
  }

  RoundPart with(TraceField field, double[]... rows) {
    if (rows == null || Stream.of(rows).anyMatch(row -> row == null)) {
      throw new NullPointerException((rows == null ? name(field) : rowName(field)) + " is null");
    }
    Map<TraceField, double[][]> all = new EnumMap<>(TraceField.class);
    all.putAll(fields);
    all.put(field, Stream.of(rows).map(double[]::clone).toArray(double[][]::new));
    return new RoundPart(all, marks);
  }

  /** Throws {@link IllegalArgumentException} if an array has the wrong length. */
  TraceRound inRound(int round, int dimension) {
    Map<TraceField, FieldValue> values = new EnumMap<>(TraceField.class);
    fields.forEach(
        (field, rows) -> {
          requireLength(name(field), rows.length, field.rank() == 2 ? dimension : 1);
          for (double[] row : rows) {
            requireLength(rowName(field), row.length, field.rank() == 0 ? 1 : dimension);
          }
          values.put(
              field, FieldValue.of(Stream.of(rows).flatMapToDouble(DoubleStream::of).toArray()));
        });
    return new TraceRound(round + 1, round, values, marks);
  }

  private static void requireLength(String name, int found, int expected) {
    if (found != expected) {
      throw new IllegalArgumentException(name + " has length " + found + ", not " + expected);
    }
  }

  private String name(TraceField field) {
    boolean covariance = field == TraceField.PRECISION && marks.contains(Mark.COVARIANCE);
    return covariance ? "covariance" : field.key();
  }

  private String rowName(TraceField field) {
    return (field.rank() == 2 ? "a row of " : "") + name(field);
  }
}
