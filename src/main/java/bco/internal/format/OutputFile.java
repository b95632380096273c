package bco.internal.format;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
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
        if (isSame(output, other)) {
          throw new BadInput(output + ": refusing to write here: it is the same file as " + other);
        }
      }
      taken.add(output);
    }
  }

  /** Replaces the file in one step. A device or a pipe cannot be replaced, and is written to. */
  public static void write(Path file, String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        Files.write(file, bytes);
        return;
      }
      Path target = Files.exists(file) ? file.toRealPath() : file;
      Path draft =
          target.resolveSibling("." + target.getFileName() + "." + ProcessHandle.current().pid());
      try {
        Files.write(draft, bytes);
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException failure) {
      throw BadInput.of(file, "write", failure);
    }
  }

  private static boolean isSame(Path first, Path second) {
    try {
      return Files.isSameFile(first, second);
    } catch (IOException notYetThere) {
      return first.toAbsolutePath().normalize().equals(second.toAbsolutePath().normalize());
    }
  }
}
