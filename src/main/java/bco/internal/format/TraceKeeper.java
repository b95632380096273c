package bco.internal.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * Copies a trace of {@code bco play} aside before it is overwritten, since its losses cannot be had
 * again. Such a trace is known by what its header lacks: the mark of {@code bco run}.
 */
public final class TraceKeeper {
  private static final String UNMARKED =
      "{\"format\":\"" + TraceLines.FORMAT + "\",\"arithmetic\":\"decimal:";

  private static final int BYTES_COMPARED = 256;

  private TraceKeeper() {}

  /** Starts a run's trace afresh, with the mark in its header. */
  public static LineFile startRun(Path file, Json header, Consumer<String> messages) {
    LineFile trace = LineFile.open(file);
    return trace.after(
        () -> {
          keep(trace, messages);
          trace.cutTo(0);
          trace.append(Json.of("format", TraceLines.FORMAT).put("command", "run").putAll(header));
        });
  }

  /** For a file that is about to be replaced. It is refused if a game is still being played. */
  static void keep(Path file, Consumer<String> messages) throws IOException {
    if (Files.isRegularFile(file) && Files.isReadable(file)) {
      try (InputStream content = Files.newInputStream(file)) {
        if (!mayBePlayed(content)) {
          return;
        }
      }
      try (LineFile trace = LineFile.open(file)) {
        keep(trace, messages);
      }
    }
  }

  private static void keep(LineFile trace, Consumer<String> messages) {
    Path file = trace.path();
    Path copy = freeName(file);
    try {
      if (mayBePlayed(trace.content())) {
        copy(trace, copy);
        messages.accept(file + " may hold losses told to bco play, so it is kept as " + copy);
      }
    } catch (IOException failure) {
      throw BadInput.of(file, "keep its losses in " + copy, failure);
    }
  }

  private static void copy(LineFile trace, Path copy) throws IOException {
    OutputStream content = Destination.createLike(copy, trace.path());
    try (content) {
      trace.content().transferTo(content);
    } catch (IOException failure) {
      Files.deleteIfExists(copy);
      throw failure;
    }
  }

  /** Spaces, a byte-order mark and UTF-16, which an editor may have added, make no difference. */
  private static boolean mayBePlayed(InputStream content) throws IOException {
    String start = new String(content.readNBytes(BYTES_COMPARED), StandardCharsets.ISO_8859_1);
    return start.replaceAll("[^!-~]", "").startsWith(UNMARKED);
  }

  /** For trace.jsonl, the first of trace.kept-1.jsonl, trace.kept-2.jsonl, … that is not taken. */
  private static Path freeName(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
    for (int number = 1; ; number++) {
      Path free =
          file.resolveSibling(name.substring(0, dot) + ".kept-" + number + name.substring(dot));
      if (!Files.exists(free, LinkOption.NOFOLLOW_LINKS)) {
        return free;
      }
    }
  }
}
