package bco.internal.format;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The keywords around a cdd file's table. cddlib knows no comments. Before the table it obeys any
 * word that starts with a keyword, and after it the first word of each line. Its reading is kept
 * beside what the file appears to say, and a difference ends in a warning or a refusal.
 */
final class CddOptions {
  /** What follows {@code begin}. */
  static final Pattern TABLE_HEAD =
      Pattern.compile("(?i)\\s++(?:\\d++|\\*{5})\\s++\\d++\\s++(?:integer|rational|real)");

  private static final Pattern POSITIVE_COUNT = Pattern.compile("[\\h,]++\\+?0*+[1-9]");
  private static final Pattern LINE_END = Pattern.compile("\\h*+(?:[*#%\\n]|\\z)");
  private static final List<String> LINEARITY = List.of("linearity", "equality", "partial_enum");
  private static final String REMEDY =
      "; write H-representation or V-representation, spelt so, on the line before \"begin\"";

  private final CddWords words;
  private final Set<Integer> linear = new LinkedHashSet<>();
  private int linearityLine;

  /** cddlib takes all the rest of this line for a list of rows. */
  private int listLine;

  private boolean afterArguments;
  private boolean knownToCddlib;
  private boolean pointsInCddlib;
  private boolean pointsAsWritten;

  /** By the file's name, and by representations that start a line outside comments, in any case. */
  private boolean pointsPlainly;

  private int commentedListLine;
  private int doubtLine;
  private String doubt = "the name ends in .ext, which means nothing to cddlib";

  CddOptions(CddWords words, boolean namedForPoints) {
    this.words = words;
    this.pointsAsWritten = namedForPoints;
    this.pointsPlainly = namedForPoints;
  }

  /** Reads to a {@code begin}, and says whether there was one. */
  boolean readToBegin() {
    for (String word = words.nextOfAny(); !word.isEmpty(); word = words.nextOfAny()) {
      if (word.equalsIgnoreCase("begin")
          && !words.isCommented()
          && (words.startsLine() || words.isFollowedBy(TABLE_HEAD))) {
        knownToCddlib = word.equals("begin");
        doubtLine = doubtLine == 0 ? words.line() : doubtLine;
        if (knownToCddlib && commentedListLine > 0) {
          words.warn(
              commentedListLine,
              "this list of rows is in a comment and is passed over, but cddlib would make"
                  + " equations or lines of them; delete it");
        }
        return true;
      }
      before(word);
    }
    return false;
  }

  /** Reads from {@code end} to the end of the file. */
  void readRest() {
    boolean first = true;
    for (String word = words.nextOfAny(); !word.isEmpty(); word = words.nextOfAny()) {
      boolean lateHull = afterArguments && word.startsWith("hull") && !words.isCommented();
      if (first || words.startsLine() || lateHull) {
        after(word);
      }
      first = false;
    }
  }

  /** Whether cddlib finds the table at all. If not, there is no reading of its to differ from. */
  boolean isKnownToCddlib() {
    return knownToCddlib;
  }

  /** Whether the rows are points and rays, and not inequalities. */
  boolean byPoints() {
    if (knownToCddlib && pointsInCddlib != pointsAsWritten) {
      if (pointsAsWritten != pointsPlainly) {
        throw words.error(doubtLine, doubt + REMEDY);
      }
      String readings =
          "; the rows are read as %s, but cddlib would read %s"
              .formatted(rowsAre(pointsAsWritten), rowsAre(pointsInCddlib));
      words.warn(doubtLine, doubt + readings + REMEDY);
    }
    return pointsAsWritten;
  }

  /** The numbers, from 1, of the rows that are equations or lines. */
  Set<Integer> linear(int rows) {
    if (linear.stream().anyMatch(row -> row > rows)) {
      throw words.error(linearityLine, "linearity names a row beyond the last, " + rows);
    }
    return linear;
  }

  private void before(String word) {
    String lower = Node.lower(word);
    boolean meant = !words.isCommented();
    if (namesRepresentation(lower)) {
      boolean obeyed = word.startsWith("-representation", 1) && words.line() != listLine;
      obeyed &= Character.isUpperCase(word.charAt(0));
      pointsInCddlib = obeyed ? lower.startsWith("v") : pointsInCddlib;
      pointsAsWritten = meant ? lower.startsWith("v") : pointsAsWritten;
      if (obeyed != meant) {
        doubt(word, obeyed ? "is in a comment, but cddlib obeys it" : "is passed over by cddlib");
      }
    } else if (lower.equals("hull") && words.startsLine() && words.isFollowedBy(LINE_END)) {
      pointsAsWritten = true;
      doubt(word, "is passed over by cddlib unless it comes after \"end\"");
    } else if (LINEARITY.stream().anyMatch(word::startsWith)) {
      listLine = words.line();
      if (!meant && commentedListLine == 0 && words.isFollowedBy(POSITIVE_COUNT)) {
        commentedListLine = listLine;
      }
    }
    if (meant) {
      anywhere(lower);
    }
  }

  private void after(String word) {
    String lower = Node.lower(word);
    if (lower.equals("begin")) {
      throw words.error("a second \"begin\"; a file holds one body");
    }
    if (namesRepresentation(lower)) {
      boolean points = lower.startsWith("v");
      if (points != pointsAsWritten && points != pointsInCddlib) {
        throw words.error(
            BadInput.quote(word) + " is passed over by cddlib, as it comes after \"end\"" + REMEDY);
      }
      pointsAsWritten = points;
    } else if (word.startsWith("hull") && !afterArguments) {
      pointsInCddlib = true;
      pointsAsWritten = true;
    } else if (word.startsWith("hull") || lower.equals("hull")) {
      pointsAsWritten = true;
      doubt(word, "may be passed over by cddlib, for its spelling or the option before it");
    }
    // After such an option cddlib may skip a line too many, or read the end of one.
    afterArguments |=
        Stream.concat(LINEARITY.stream(), Stream.of("minimize", "maximize"))
            .anyMatch(word::startsWith);
    anywhere(lower);
  }

  private void anywhere(String lower) {
    if (lower.matches("[hv]-representation") && words.startsLine()) {
      pointsPlainly = lower.startsWith("v");
    }
    if (lower.equals("nonnegative") && words.startsLine()) {
      throw words.error("nonnegative is not read; write out the rows x >= 0");
    }
    if (LINEARITY.stream().anyMatch(lower::startsWith)
        && (words.isFollowedBy(POSITIVE_COUNT)
            || (words.startsLine() && LINEARITY.contains(lower)))) {
      linearityLine = words.line();
      int count = words.count(words.next(), "linearity's count", 0, Limits.PARTS);
      for (int i = 0; i < count; i++) {
        linear.add(words.count(words.next(), "a row of linearity", 1, Limits.PARTS));
      }
    }
  }

  private static boolean namesRepresentation(String lower) {
    return lower.startsWith("h-representation") || lower.startsWith("v-representation");
  }

  private static String rowsAre(boolean points) {
    return points ? "points" : "inequalities";
  }

  private void doubt(String word, String reason) {
    doubtLine = words.line();
    doubt = BadInput.quote(word) + " " + reason;
  }
}
