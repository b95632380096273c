package bco.internal.format;

import bco.internal.algorithm.Breakdown;
import bco.internal.environment.Player;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Opens a trace for appending, after playing again the rounds that it already holds. */
public final class ResumableTrace {
  private ResumableTrace() {}

  /**
   * Brings a new player to the end of the trace. Every line must be the very one that the player
   * produces, or the file is refused and left alone. A last line that a kill cut off is dropped.
   */
  public static LineFile open(Path file, Json header, Player player, int digits) {
    long kept = Files.isRegularFile(file) ? replay(file, header.toString(), player, digits) : 0;
    if (kept > 0) {
      return LineFile.resume(file, kept);
    }
    LineFile trace = LineFile.create(file);
    trace.append(header);
    return trace;
  }

  /** Returns how many bytes the complete lines take up. */
  private static long replay(Path file, String header, Player player, int digits) {
    try (TextInput input = TextInput.open(file)) {
      long kept = 0;
      String line = input.nextLine();
      for (; line != null && input.wasTerminated(); line = input.nextLine()) {
        if (!line.equals(kept == 0 ? header : playAgain(line, input, player, digits))) {
          throw foreign(input);
        }
        kept += line.length() + 1;
      }
      String cutOff = line == null ? "" : line;
      // Other line ends, or another encoding, would make these counts of bytes wrong.
      if ((kept == 0 && !header.startsWith(cutOff)) || kept + cutOff.length() != Files.size(file)) {
        throw foreign(input);
      }
      return kept;
    } catch (IOException failure) {
      throw BadInput.of(file, "read", failure);
    }
  }

  private static String playAgain(String line, TextInput input, Player player, int digits) {
    if (!player.hasNext()) {
      throw foreign(input);
    }
    Node round = JsonInput.parse(line, input.source(), input.lineNumber());
    try {
      player.ask();
    } catch (Breakdown beforeThisLine) {
      throw foreign(input);
    }
    return TraceLines.line(player.tell(round.get("observed").number()), digits).toString();
  }

  private static BadInput foreign(TextInput input) {
    return new BadInput(
        input.source()
            + ": line "
            + input.lineNumber()
            + ": cannot resume: this is not what bco wrote for this problem at these digits."
            + " The file is unchanged; name another one to start afresh");
  }
}
