package bco.internal.format;

import bco.internal.format.TraceRound.Mark;
import com.fasterxml.jackson.core.io.NumberInput;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads the fields of a round, from a line of a trace or from a live program's answers. */
public final class RoundReader {
  private static final Set<TraceField> IN_A_LINE =
      EnumSet.range(TraceField.PRECISION, TraceField.RESTART);

  private static final int LONGEST_PLAIN_NUMBER = 200;

  private final boolean decimal;
  private final int dimension;
  private final boolean adversarial;

  public RoundReader(TraceHeader header) {
    decimal = header.isDecimal();
    dimension = header.configuration().dimension();
    adversarial = header.configuration().isAdversarial();
  }

  TraceRound read(Node line, int lineNumber, int number) {
    return read(line, IN_A_LINE, lineNumber, number);
  }

  /** These fields of an object. Where μ is wanted, the word of a breakdown will do instead. */
  public TraceRound read(Node object, Set<TraceField> wanted, int lineNumber, int number) {
    Map<TraceField, FieldValue> values = new EnumMap<>(TraceField.class);
    Set<Mark> marks = EnumSet.noneOf(Mark.class);
    if (wanted.contains(TraceField.MU)
        && object.find("x").isEmpty()
        && object.find("breakdown").map(Node::bool).orElse(false)) {
      return new TraceRound(lineNumber, number, values, EnumSet.of(Mark.BREAKDOWN));
    }
    for (TraceField field : wanted) {
      if (field == TraceField.BONUS || field == TraceField.RESTART) {
        if (decision(object, field.key())) {
          marks.add(field == TraceField.BONUS ? Mark.BONUS : Mark.RESTART);
        }
      } else if (field == TraceField.PRECISION && givesCovariance(object)) {
        values.put(field, value(object.get("covariance"), field.rank()));
        marks.add(Mark.COVARIANCE);
      } else {
        numeric(object, field).ifPresent(value -> values.put(field, value));
      }
    }
    return new TraceRound(lineNumber, number, values, marks);
  }

  private boolean decision(Node object, String name) {
    return (adversarial || object.find(name).isPresent())
        && FieldNames.required(object, name).bool();
  }

  private static boolean givesCovariance(Node object) {
    return object.find("precision").isEmpty() && object.find("covariance").isPresent();
  }

  private Optional<FieldValue> numeric(Node object, TraceField field) {
    boolean given = object.find(field.key()).isPresent();
    if (!given && isNullNumber(object, field)) {
      return Optional.of(new FieldValue(new double[] {Double.NaN}, null, "null"));
    }
    return given || !field.isOptional()
        ? Optional.of(value(FieldNames.required(object, field.key()), field.rank()))
        : Optional.empty();
  }

  private FieldValue value(Node node, int rank) {
    List<Node> entries = new ArrayList<>(rank == 2 ? dimension * dimension : dimension);
    collect(node, rank, entries);
    double[] near = new double[entries.size()];
    List<BigDecimal> digits = new ArrayList<>();
    String notFinite = null;
    for (int i = 0; i < near.length; i++) {
      Node entry = entries.get(i);
      near[i] = plain(entries, i, rank, near);
      BigDecimal exact = BigDecimal.ZERO;
      if (!Double.isNaN(near[i])) {
        exact = decimal ? new BigDecimal(entry.text()) : exact;
      } else if (entry.isNull() || Numbers.isNotFinite(entry.text())) {
        String text = entry.isNull() ? "null" : entry.text().strip();
        notFinite = notFinite == null ? text : notFinite;
      } else {
        exact = entry.number().toBigDecimal(Limits.DIGITS + 10);
        near[i] = exact.doubleValue();
      }
      if (decimal) {
        digits.add(exact);
      }
    }
    return new FieldValue(near, decimal ? digits : null, notFinite);
  }

  /** Parsing is most of an audit's work, and half of a symmetric matrix has been parsed already. */
  private double plain(List<Node> entries, int index, int rank, double[] parsed) {
    Node entry = entries.get(index);
    if (entry.isNull()) {
      return Double.NaN;
    }
    int mirror = rank == 2 && !decimal ? index % dimension * dimension + index / dimension : index;
    boolean known =
        mirror < index
            && !entries.get(mirror).isNull()
            && entry.text().equals(entries.get(mirror).text());
    return known ? parsed[mirror] : plain(entry.text());
  }

  /** MATLAB and R write a vector or matrix with one entry as that entry. */
  private void collect(Node node, int rank, List<Node> entries) {
    if (rank == 0 || (dimension == 1 && !node.isArray())) {
      entries.add(node);
      return;
    }
    for (Node item : node.items(dimension)) {
      collect(item, rank - 1, entries);
    }
  }

  /**
   * Nearly every number is a short decimal in binary64's range, and needs none of the care of
   * {@link Numbers}. Any other text gives NaN.
   */
  private static double plain(String text) {
    boolean exponent = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == 'e' || c == 'E') {
        exponent = true;
      } else if ((c < '0' || c > '9') && c != '.' && c != '-' && c != '+') {
        return Double.NaN;
      }
    }
    try {
      double value =
          text.length() > LONGEST_PLAIN_NUMBER ? Double.NaN : NumberInput.parseDouble(text, true);
      return Double.isInfinite(value) || (value == 0 && exponent) ? Double.NaN : value;
    } catch (NumberFormatException malformed) {
      return Double.NaN;
    }
  }

  /** JavaScript writes NaN as null. Where g is null too, null stands for a field left out. */
  private static boolean isNullNumber(Node object, TraceField field) {
    return (field == TraceField.OBSERVED || (field == TraceField.Y && !isNull(object, "g")))
        && isNull(object, field.key());
  }

  private static boolean isNull(Node object, String name) {
    return object.find(name).isEmpty()
        && object.fields().keySet().stream().anyMatch(name::equalsIgnoreCase);
  }
}
