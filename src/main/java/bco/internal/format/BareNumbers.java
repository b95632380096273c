package bco.internal.format;

import java.util.regex.Pattern;

/**
 * Puts quotes around the numbers and booleans that programs print but JSON does not allow, such as
 * {@code -nan}, {@code 1.}, {@code 0x1p-3}, {@code np.float64(0.5)} and {@code True}.
 */
final class BareNumbers {
  private static final String DELIMITERS = "{}[],:\" \t\n";

  /** JSON's own numbers are left alone, so that the columns in a complaint are the file's. */
  private static final Pattern PLAIN =
      Pattern.compile("-?(?:0|[1-9]\\d*+)(?:\\.\\d++)?(?:[eE][+-]?\\d++)?");

  private BareNumbers() {}

  static String quote(String text) {
    StringBuilder quoted = new StringBuilder(text.length());
    int tokens = 0;
    for (int start = 0; start < text.length(); ) {
      int end = text.charAt(start) == '"' ? endOfString(text, start) : endOfWord(text, start);
      // Past the limit the parser refuses anyway, and should not have to wait for us.
      if (DELIMITERS.indexOf(text.charAt(start)) < 0
          && ++tokens <= Limits.VALUES
          && needsQuotes(text.substring(start, end))) {
        quoted.append('"').append(text, start, end).append('"');
      } else {
        quoted.append(text, start, end);
      }
      start = end;
    }
    return quoted.toString();
  }

  private static boolean needsQuotes(String word) {
    return word.equals("True")
        || word.equals("False")
        || (!PLAIN.matcher(word).matches() && Numbers.isNumeric(word));
  }

  private static int endOfString(String text, int start) {
    int end = start + 1;
    while (end < text.length() && text.charAt(end) != '"') {
      end += text.charAt(end) == '\\' ? 2 : 1;
    }
    return Math.min(text.length(), end + 1);
  }

  private static int endOfWord(String text, int start) {
    int end = start;
    while (end < text.length() && DELIMITERS.indexOf(text.charAt(end)) < 0) {
      end++;
    }
    return Math.max(end, start + 1);
  }
}
