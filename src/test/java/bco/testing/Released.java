package bco.testing;

import bco.internal.format.JsonInput;
import bco.internal.format.Node;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Files that version 0.1.0 read or wrote. They stand for users' files, so never rewrite them. */
public final class Released {
  /** Each has a trace and a result of {@code run --digits 12 --no-checks --json}. */
  public static final List<String> RUNS = List.of("polytope", "sets", "ellipsoid", "cdd");

  public static final String HELLO = "{\"id\":\"hello\",\"output\":{\"arithmetic\":\"binary64\"}}";

  private Released() {}

  public static Path file(String name) {
    return Path.of("src/test/resources/released", name);
  }

  public static String text(String name) {
    try {
      return Files.readString(file(name));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** One golden vector of each operation, in the order of the operations. */
  public static List<String> vectors() {
    return text("vectors.jsonl").lines().toList();
  }

  public static String id(String vector) {
    Node parsed = JsonInput.parse(vector, "vector", 1);
    return parsed.get("id").text();
  }

  /** The answer of a program that returns what the vector expects. */
  public static String answer(String vector) {
    String output = vector.replaceAll(".*,\"expected\":(.*),\"tolerance\":.*", "$1");
    return "{\"id\":\"" + id(vector) + "\",\"output\":" + output + "}";
  }
}
