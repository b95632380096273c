package bco.internal.format;

import bco.internal.algorithm.Breakdown;
import bco.internal.algorithm.Round;
import bco.internal.environment.Player;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Opens a trace for appending, after playing again the rounds that it already holds. */
public final class ResumableTrace {
  private ResumableTrace() {}

  /**
   * Brings a new player to the end of the trace. Every line must be the very one that the player
   * produces, or the file is refused and left alone. A last line that a kill cut off is dropped.
   */
  public static LineFile open(
      Path file, Json header, Player player, int digits, Consumer<Round> replayed) {
    LineFile trace = LineFile.open(file);
    return trace.after(
        () -> {
          long kept = replay(trace, header.toString(), player, digits, replayed);
          trace.cutTo(kept);
          if (kept == 0) {
            trace.append(header);
          }
        });
  }

  /** Returns how many bytes the complete lines take up. */
  private static long replay(
      LineFile trace, String header, Player player, int digits, Consumer<Round> replayed) {
    try (TextInput input = new TextInput(trace.path().toString(), trace.content())) {
      long kept = 0;
      String line = input.nextLine();
      for (; line != null && input.wasTerminated(); line = input.nextLine()) {
        String expected = header;
        if (kept > 0) {
          Round round = playAgain(line, input, player);
          replayed.accept(round);
          expected = TraceLines.line(round, digits).toString();
        }
        if (!line.equals(expected)) {
          throw foreign(input);
        }
        kept += line.length() + 1;
      }
      String cutOff = line == null ? "" : line;
      // Other line ends, or another encoding, would make these counts of bytes wrong.
      if ((kept == 0 && !header.startsWith(cutOff)) || kept + cutOff.length() != trace.size()) {
        throw foreign(input);
      }
      return kept;
    } catch (IOException failure) {
      throw BadInput.of(trace.path(), "read", failure);
    }
  }

  /** The loss is told as it stands, whatever its size, for that is what the game was told. */
  private static Round playAgain(String line, TextInput input, Player player) {
    if (!player.hasNext()) {
      throw foreign(input);
    }
    Node round = JsonInput.parse(line, input.source(), input.lineNumber());
    try {
      player.ask();
    } catch (Breakdown beforeThisLine) {
      throw foreign(input);
    }
    return player.tell(round.get("observed").number());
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
