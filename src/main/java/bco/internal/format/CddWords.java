package bco.internal.format;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A cursor over the words of a cdd file, and complaints that name the current one's line. */
final class CddWords {
  /** lrs writes ***** for a count that it does not know, which is no comment. */
  private static final Pattern WORD =
      Pattern.compile(
          "\\*{5}(?=\\h++\\d++\\h++rational)|(?<comment>[*#%][^\\s\\h]*+)|[^\\s\\h]++|\\n");

  private final String source;
  private final String text;
  private final Matcher matcher;
  private final List<String> warnings = new ArrayList<>();
  private int line = 1;
  private int wordLine;
  private int commentLine;
  private boolean startsLine;

  CddWords(String text, String source) {
    this.source = source;
    this.text = text;
    this.matcher = WORD.matcher(text);
  }

  /** The next word, in a comment or not; the empty word at the end of the file. */
  String nextOfAny() {
    while (matcher.find()) {
      if (matcher.group().equals("\n")) {
        line++;
      } else {
        startsLine = line > wordLine;
        wordLine = line;
        commentLine = matcher.group("comment") == null ? commentLine : line;
        return matcher.group();
      }
    }
    return "";
  }

  /** The next word outside comments. */
  String next() {
    String word = nextOfAny();
    while (!word.isEmpty() && isCommented()) {
      word = nextOfAny();
    }
    return word;
  }

  int line() {
    return wordLine;
  }

  boolean startsLine() {
    return startsLine;
  }

  boolean isCommented() {
    return commentLine == wordLine;
  }

  boolean isFollowedBy(Pattern pattern) {
    return pattern.matcher(text).region(matcher.end(), text.length()).lookingAt();
  }

  int count(String word, String what, int least, int most) {
    int value = word.matches("\\d{1,9}") ? Integer.parseInt(word) : -1;
    if (value < least || value > most) {
      String limits = " must be within the limits " + least + " to " + most;
      throw error(what + limits + ", found " + describe(word));
    }
    return value;
  }

  static String describe(String word) {
    return word.isEmpty() ? "the end of the file" : BadInput.quote(word);
  }

  BadInput error(String cause) {
    return error(wordLine, cause);
  }

  BadInput error(int atLine, String cause) {
    return new BadInput(complaint(atLine, cause));
  }

  void warn(int atLine, String cause) {
    warnings.add(complaint(atLine, cause));
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  private String complaint(int atLine, String cause) {
    return source + ": line " + atLine + ": " + cause + Encoding.remark(cause);
  }
}
