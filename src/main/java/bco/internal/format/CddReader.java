package bco.internal.format;

import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.geometry.position.PolytopeShape;
import bco.internal.geometry.position.Shape;
import bco.internal.geometry.position.Unplaceable;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads cddlib's files. A row (b, −a) of an H-representation is aᵀx ≤ b. A row (1, v) of a
 * V-representation is a point, and (0, v) a ray. {@code linearity} makes equations, or lines, of
 * the rows that it lists. Any other text outside {@code begin} and {@code end} is passed over.
 */
final class CddReader {
  private static final Pattern BEGIN = Pattern.compile("(?im)^\\h*+begin\\b");

  /** A word, or a comment up to the line's end. lrs writes ***** for a count it does not know. */
  private static final Pattern WORD =
      Pattern.compile("\\*{5}(?=\\h++\\d++\\h++rational)|(?<comment>[*#%].*+)|[^\\s\\h]++|\\n");

  private final String source;
  private final Matcher words;
  private final Set<Integer> linear = new LinkedHashSet<>();
  private final List<Vector> rows = new ArrayList<>();
  private boolean byPoints;
  private long entries;
  private int line = 1;
  private int wordLine;
  private int linearityLine;

  private CddReader(String text, String source) {
    this.source = source;
    this.words = WORD.matcher(text);
    this.byPoints = Node.lower(source).endsWith(".ext");
  }

  static boolean hasBegin(String text) {
    return BEGIN.matcher(text).find();
  }

  static Shape read(String text, String source) {
    CddReader reader = new CddReader(text, source);
    if (!reader.options()) {
      throw new BadInput(source + ": the line \"begin\" is missing");
    }
    reader.table();
    if (reader.options()) {
      throw reader.error("a second \"begin\"; a file holds one body");
    }
    if (reader.linear.stream().anyMatch(row -> row > reader.rows.size())) {
      reader.wordLine = reader.linearityLine;
      throw reader.error("linearity names a row beyond the last, " + reader.rows.size());
    }
    return BodySource.blaming(source, reader.byPoints ? reader::hull : reader::intersection);
  }

  /** Reads to a {@code begin}, and says whether there was one. Keywords start their lines. */
  private boolean options() {
    int previous = wordLine;
    for (String word = next(); !word.isEmpty(); word = next()) {
      switch (wordLine > previous ? Node.lower(word) : "") {
        case "begin" -> {
          return true;
        }
        case "h-representation" -> byPoints = false;
        case "v-representation" -> byPoints = true;
        case "linearity", "equality", "partial_enum" -> linearity();
        case "nonnegative" -> throw error("nonnegative is not read; write out the rows x >= 0");
        default -> {}
      }
      previous = wordLine;
    }
    return false;
  }

  private void linearity() {
    linearityLine = wordLine;
    for (int left = count(next(), "linearity's count", 0, Limits.PARTS); left > 0; left--) {
      linear.add(count(next(), "a row of linearity", 1, Limits.PARTS));
    }
  }

  private void table() {
    String first = next();
    boolean counted = !first.startsWith("*");
    int promised = counted ? count(first, "the number of rows", 0, Limits.PARTS) : Limits.PARTS;
    int columns = count(next(), "the number of columns", 2, Limits.DIMENSION + 1);
    String type = next();
    if (!List.of("integer", "rational", "real").contains(Node.lower(type))) {
      throw error("expected integer, rational or real, found " + describe(type));
    }
    String word = next();
    for (; rows.size() < promised && (counted || !word.equalsIgnoreCase("end")); word = next()) {
      Rational[] row = new Rational[columns];
      for (int i = 0; i < columns; i++) {
        row[i] = entry(i == 0 ? word : next());
      }
      rows.add(Vector.of(row));
    }
    if (!word.equalsIgnoreCase("end")) {
      throw error("expected \"end\" after " + rows.size() + " rows, found " + describe(word));
    }
  }

  private Shape intersection() {
    List<Vector> all = new ArrayList<>(rows);
    linear.forEach(row -> all.add(rows.get(row - 1).negate()));
    return PolytopeShape.of(
        all.stream().map(row -> tail(row).negate()).toList(),
        Vector.of(all.stream().map(row -> row.get(0)).toArray(Rational[]::new)));
  }

  private Shape hull() {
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
      throw error(place + "expected a number, found " + describe(word));
    }
    entries += ShapeReader.weight(word);
    if (entries > ShapeReader.MOST_ENTRIES) {
      throw error(ShapeReader.tooManyEntries());
    }
    try {
      return Numbers.parse(word);
    } catch (NumberFormatException refusal) {
      throw error(place + refusal.getMessage());
    }
  }

  private int count(String word, String what, int least, int most) {
    int value = word.matches("\\d{1,9}") ? Integer.parseInt(word) : -1;
    if (value < least || value > most) {
      throw error(
          what
              + " must be within the limits "
              + least
              + " to "
              + most
              + ", found "
              + describe(word));
    }
    return value;
  }

  /** The next word outside comments; the empty word at the end of the file. */
  private String next() {
    while (words.find()) {
      if (words.group().equals("\n")) {
        line++;
      } else if (words.group("comment") == null) {
        wordLine = line;
        return words.group();
      }
    }
    return "";
  }

  private static String describe(String word) {
    return word.isEmpty() ? "the end of the file" : BadInput.quote(word);
  }

  private BadInput error(String cause) {
    return new BadInput(source + ": line " + wordLine + ": " + cause + Encoding.remark(cause));
  }
}
