package bco.fuzz;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Puts extreme numbers into a valid text. Random bytes alone seldom get past the syntax. */
final class NumberEdits {
  private static final Pattern NUMBER = Pattern.compile("(?<![\\w/.-])-?\\d[\\d.]*+(e-?\\d++)?");

  private static final List<String> EXTREMES =
      List.of(
          ("0 1 -1 2 12 0.5 1e9 1e-9 1e40 -1e40 1e-40 1e308 -1e308 1e-308 5e-324 1e400 1e-400"
                  + " 1e9999 -1e9999 1e-9999 -1e-9999 0x1p-29997 0.99999999999999999999999999999999"
                  + " 0.49999999999999999999999999999999")
              .split(" "));

  private NumberEdits() {}

  /** Each pair of bytes chooses a number in the text, and what replaces it. */
  static String apply(String text, byte[] edits) {
    String edited = text;
    for (int i = 0; i + 1 < edits.length; i += 2) {
      List<MatchResult> numbers = NUMBER.matcher(edited).results().toList();
      if (numbers.isEmpty()) {
        break;
      }
      MatchResult chosen = numbers.get(Byte.toUnsignedInt(edits[i]) % numbers.size());
      String extreme = EXTREMES.get(Byte.toUnsignedInt(edits[i + 1]) % EXTREMES.size());
      edited = edited.substring(0, chosen.start()) + extreme + edited.substring(chosen.end());
    }
    return edited;
  }
}
