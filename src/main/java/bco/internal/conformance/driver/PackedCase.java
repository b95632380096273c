package bco.internal.conformance.driver;

import bco.internal.conformance.operations.Input;
import bco.internal.conformance.operations.Operation;
import bco.internal.format.JsonInput;
import bco.internal.format.Node;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.stream.Stream;

/** One golden vector, kept as its line of the file, so that choosing cases parses nothing. */
public record PackedCase(Operation operation, String line) {
  /** The cases of these operations that are packed with bco. */
  static Stream<PackedCase> packed(Operation operation) {
    String name = "/test-vectors/" + operation.fileName();
    try (InputStream in =
        Objects.requireNonNull(PackedCase.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.US_ASCII)
          .lines()
          .filter(line -> line.startsWith("{\"id\":"))
          .map(line -> new PackedCase(operation, line.substring(0, line.lastIndexOf('}') + 1)));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  String id() {
    return between("\"id\":\"", "\"");
  }

  String comment() {
    return between("\"comment\":\"", "\"");
  }

  boolean hasFlag(String flag) {
    return between("\"flags\":[", "]").contains('"' + flag + '"');
  }

  String request() {
    return "{\"id\":\""
        + id()
        + "\",\"op\":\""
        + operation.word()
        + "\",\"input\":"
        + inputText()
        + "}";
  }

  Input<?> input() {
    return operation.read(JsonInput.parse(inputText(), id(), 1));
  }

  int dimension() {
    return Integer.parseInt(between("\"dimension\":", ","));
  }

  /** The fields from {@code expected} on. */
  Node answerKey() {
    return JsonInput.parse("{" + line.substring(line.indexOf("\"expected\":")), id(), 1);
  }

  private String inputText() {
    return between("\"input\":", ",\"expected\":");
  }

  private String between(String before, String after) {
    int start = line.indexOf(before) + before.length();
    return line.substring(start, line.indexOf(after, start));
  }
}
