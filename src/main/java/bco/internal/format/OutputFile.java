package bco.internal.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Guards files against being overwritten by mistake, or left half written. */
public final class OutputFile {
  private OutputFile() {}

  /**
   * Refuses outputs that cannot be created, or that are an input or each other. Nulls are skipped.
   */
  public static void guard(List<Path> inputs, @Nullable Path... outputs) {
    List<Path> taken = new ArrayList<>(inputs);
    for (Path output : outputs) {
      if (output == null) {
        continue;
      }
      Path folder = output.toAbsolutePath().getParent();
      if (Files.isDirectory(output) || folder == null || !Files.isDirectory(folder)) {
        throw new BadInput(output + ": cannot write: it must be a file in a directory that exists");
      }
      for (Path other : taken) {
        if (Destination.isSame(output, other)) {
          throw new BadInput(output + ": refusing to write here: it is the same file as " + other);
        }
      }
      taken.add(output);
    }
  }

  /** As {@link #write(Path, String, Consumer)}, with any message on standard error. */
  public static void write(Path file, String text) {
    write(file, text, message -> System.err.println("bco: " + message));
  }

  /**
   * Replaces the file in one step, and keeps its mode. A stream cannot be replaced, and is added
   * to. A trace of {@code bco play} is first kept under another name, which a message gives.
   */
  static void write(Path file, String text, Consumer<String> messages) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    try (OutputStream stream = Destination.stream(file).orElse(null)) {
      if (stream != null) {
        stream.write(bytes);
      } else {
        TraceKeeper.keep(file, messages);
        replace(Destination.file(file), bytes);
      }
    } catch (IOException failure) {
      throw BadInput.of(file, "write", failure);
    }
  }

  private static void replace(Path file, byte[] bytes) throws IOException {
    Path draft = file.resolveSibling(".bco-" + UUID.randomUUID());
    try {
      try (OutputStream content = Destination.createLike(draft, file)) {
        content.write(bytes);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
