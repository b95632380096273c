package bco.internal.lemmas.catalogue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The project's source files, for tests of what the documents name. */
final class Sources {
  private static final List<Path> FILES = Stream.concat(under("src"), under("specs")).toList();

  private Sources() {}

  /** Whether there is such a file ("a.smt2"), class ("Bonus") or method ("Bonus.caseOf"). */
  static boolean has(String name) {
    String[] parts = name.split("\\.");
    if (named(name).findAny().isPresent()) {
      return true;
    }
    return named(parts[0] + ".java")
        .anyMatch(file -> parts.length == 1 || read(file).contains(" " + parts[1] + "("));
  }

  static Stream<Path> under(String directory) {
    try (Stream<Path> files = Files.walk(Path.of(directory))) {
      return files.filter(Files::isRegularFile).sorted().toList().stream();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static Stream<Path> named(String name) {
    return FILES.stream().filter(file -> file.endsWith(name));
  }
}
