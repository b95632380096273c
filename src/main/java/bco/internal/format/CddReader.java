package bco.internal.format;

import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.geometry.position.PolytopeShape;
import bco.internal.geometry.position.Shape;
import bco.internal.geometry.position.Unplaceable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads cddlib's files. A row (b, −a) of an H-representation is aᵀx ≤ b. A row (1, v) of a
 * V-representation is a point, and (0, v) a ray. {@code linearity} makes equations, or lines, of
 * the rows that it lists. If cddlib would make another body of a file, it gets a warning or is
 * refused.
 */
final class CddReader {
  private static final Pattern BEGIN =
      Pattern.compile("(?im)^\\h*+begin\\b|\\hbegin" + CddOptions.TABLE_HEAD);

  /** Unless the type is real, cddlib stops reading a number at its point or exponent. */
  private static final Pattern FRACTION = Pattern.compile("[+-]?\\d++(/\\d++|\\.0*+)?");

  private final String source;
  private final CddWords words;
  private final CddOptions options;
  private final List<Vector> rows = new ArrayList<>();
  private boolean watchForDecimals;
  private long entries;

  private CddReader(String text, String source) {
    this.source = source;
    this.words = new CddWords(text, source);
    this.options = new CddOptions(words, Node.lower(source).endsWith(".ext"));
  }

  static boolean hasBegin(String text) {
    return BEGIN.matcher(text).find();
  }

  static BodySource read(String text, String source) {
    CddReader reader = new CddReader(text, source);
    Shape shape = reader.shape();
    return new BodySource(shape, source, reader.words.warnings());
  }

  private Shape shape() {
    if (!options.readToBegin()) {
      throw new BadInput(source + ": the line \"begin\" is missing");
    }
    table();
    options.readRest();
    Set<Integer> linear = options.linear(rows.size());
    return BodySource.blaming(
        source, () -> options.byPoints() ? hull(linear) : intersection(linear));
  }

  private void table() {
    String first = words.next();
    boolean counted = !first.startsWith("*");
    int promised =
        counted ? words.count(first, "the number of rows", 0, Limits.PARTS) : Limits.PARTS;
    int columns = words.count(words.next(), "the number of columns", 2, Limits.DIMENSION + 1);
    String type = words.next();
    if (!List.of("integer", "rational", "real").contains(Node.lower(type))) {
      throw words.error("expected integer, rational or real, found " + CddWords.describe(type));
    }
    watchForDecimals = counted && options.isKnownToCddlib() && type.matches("integer|rational");
    String word = words.next();
    for (;
        rows.size() < promised && (counted || !word.equalsIgnoreCase("end"));
        word = words.next()) {
      Rational[] row = new Rational[columns];
      for (int i = 0; i < columns; i++) {
        row[i] = entry(i == 0 ? word : words.next());
      }
      rows.add(Vector.of(row));
    }
    if (!word.equalsIgnoreCase("end")) {
      throw words.error(
          "expected \"end\" after " + rows.size() + " rows, found " + CddWords.describe(word));
    }
  }

  private Shape intersection(Set<Integer> linear) {
    List<Vector> all = new ArrayList<>(rows);
    linear.forEach(row -> all.add(rows.get(row - 1).negate()));
    return PolytopeShape.of(
        all.stream().map(row -> tail(row).negate()).toList(),
        Vector.of(all.stream().map(row -> row.get(0)).toArray(Rational[]::new)));
  }

  private Shape hull(Set<Integer> linear) {
    List<Vector> points = new ArrayList<>();
    for (int number = 1; number <= rows.size(); number++) {
      Vector row = rows.get(number - 1);
      if (row.get(0).signum() < 0) {
        throw new BadInput(source + ": row " + number + " starts with neither 1 nor 0");
      }
      if (!row.isZero() && (row.get(0).signum() == 0 || linear.contains(number))) {
        throw Unplaceable.unbounded("row " + number + " is a ray or a line");
      }
      if (!row.isZero()) {
        points.add(tail(row).dividedBy(row.get(0)).reduced());
      }
    }
    return PolytopeShape.ofPoints(points);
  }

  private static Vector tail(Vector row) {
    return Vector.of(IntStream.range(1, row.size()).mapToObj(row::get).toArray(Rational[]::new));
  }

  private Rational entry(String word) {
    String place = "row " + (rows.size() + 1) + ": ";
    if (word.isEmpty() || word.equalsIgnoreCase("end")) {
      throw words.error(place + "expected a number, found " + CddWords.describe(word));
    }
    entries += ShapeReader.weight(word);
    if (entries > ShapeReader.MOST_ENTRIES) {
      throw words.error(ShapeReader.tooManyEntries());
    }
    Rational value;
    try {
      value = Numbers.parse(word);
    } catch (NumberFormatException refusal) {
      throw words.error(place + refusal.getMessage());
    }
    if (watchForDecimals && !FRACTION.matcher(word).matches()) {
      watchForDecimals = false;
      words.warn(
          words.line(),
          BadInput.quote(word)
              + " is read exactly, but cddlib would cut it short, and any like it; write p/q, or"
              + " make the number type real");
    }
    return value;
  }
}
