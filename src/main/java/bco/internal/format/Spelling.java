package bco.internal.format;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;

/** Helps with a name that is not one of those allowed. */
public final class Spelling {
  private static final int MOST_EDITS = 2;

  private Spelling() {}

  /** The nearest allowed name as a question, or else the list of them. */
  public static String advice(String given, Collection<String> allowed) {
    String lower = given.toLowerCase(Locale.ROOT);
    Comparator<String> nearness =
        Comparator.comparingInt(name -> edits(lower, name.toLowerCase(Locale.ROOT)));
    return allowed.stream()
        .filter(name -> Math.abs(name.length() - lower.length()) <= MOST_EDITS)
        .min(nearness)
        .filter(name -> isClose(lower, name.toLowerCase(Locale.ROOT)))
        .map(name -> "did you mean \"" + name + "\"?")
        .orElse("expected one of: " + String.join(", ", allowed));
  }

  private static boolean isClose(String given, String name) {
    return edits(given, name) <= Math.min(MOST_EDITS, name.length() - 1);
  }

  /** Levenshtein's distance. */
  private static int edits(String from, String to) {
    int[] row = new int[to.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 0; i < from.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (from.charAt(i) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[to.length()];
  }
}
