package bco.internal.conformance.vectors;

import bco.internal.conformance.operations.Operation;
import bco.internal.format.JsonInput;
import bco.internal.format.Node;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The released vectors, which the example clients confirm independently of bco. */
final class Committed {
  private static final Map<Operation, List<String>> LINES = new HashMap<>();

  private Committed() {}

  static String text(String name) {
    try {
      return Files.readString(Path.of("test-vectors", name));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  static synchronized List<String> lines(Operation operation) {
    return LINES.computeIfAbsent(
        operation,
        key ->
            text(key.fileName())
                .lines()
                .filter(line -> line.startsWith("{\"id\""))
                .map(line -> line.replaceFirst(",$", ""))
                .toList());
  }

  static List<Node> cases(Operation operation) {
    return JsonInput.parse(text(operation.fileName()), operation.fileName(), 1)
        .get("cases")
        .items();
  }
}
