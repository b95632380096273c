package bco.internal.format;

import bco.internal.geometry.position.Shape;
import bco.internal.geometry.position.Unplaceable;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A shape, and the place in a file that complaints about it name.
 *
 * @param warnings where cddlib would make another body of the file
 */
public record BodySource(Shape shape, String place, List<String> warnings) {
  /** A cdd file, a {@code body} object, or a problem with one. */
  public static BodySource read(Path file) {
    String text = text(file);
    String name = Node.lower(file.toString());
    boolean namedCdd = name.endsWith(".ine") || name.endsWith(".ext");
    if (!text.stripLeading().startsWith("{") && (namedCdd || CddReader.hasBegin(text))) {
      return CddReader.read(text, file.toString());
    }
    Node root = JsonInput.parse(text, file.toString(), 1);
    Node body = root.find("body").orElse(root);
    Path directory = file.resolveSibling("");
    if (ShapeReader.isFile(body)) {
      return named(body, directory);
    }
    int dimension =
        root.find("dimension")
            .map(given -> given.integer(1, Limits.DIMENSION))
            .orElseGet(() -> ShapeReader.dimension(body));
    return of(body, dimension, directory);
  }

  static BodySource of(Node node, int dimension, Path directory) {
    if (!ShapeReader.isFile(node)) {
      ShapeReader.limit(node);
      return new BodySource(ShapeReader.read(node, dimension), node.place(), List.of());
    }
    BodySource source = named(node, directory);
    if (source.shape.dimension() != dimension) {
      throw node.error(
          "the file's body has dimension " + source.shape.dimension() + ", not " + dimension);
    }
    return source;
  }

  /** Works on the shape, which may turn out to be no convex body. */
  public <T> T apply(Function<Shape, T> work) {
    return blaming(place, () -> work.apply(shape));
  }

  static <T> T blaming(String place, Supplier<T> work) {
    try {
      return work.get();
    } catch (Unplaceable refusal) {
      throw new BadInput(place + ": " + refusal.getMessage());
    }
  }

  private static BodySource named(Node node, Path directory) {
    node.allow("type", "file").get("file");
    Path file = BodyFormat.file(node, directory).orElseThrow();
    return CddReader.read(text(file), file.toString());
  }

  private static String text(Path file) {
    try (TextInput input = TextInput.open(file)) {
      return input.rest();
    }
  }
}
