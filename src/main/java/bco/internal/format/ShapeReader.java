package bco.internal.format;

import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.geometry.position.EllipsoidShape;
import bco.internal.geometry.position.LpShape;
import bco.internal.geometry.position.PolytopeShape;
import bco.internal.geometry.position.Shape;
import bco.internal.geometry.position.Unplaceable;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads a {@code body} object in the user's coordinates. */
final class ShapeReader {
  /** The most coordinates in the facets or vertices of a polytope that may need positioning. */
  static final int MOST_ENTRIES = 40_000;

  private static final int LONG_NUMBER = 200;

  private static final Rational LARGEST_P = Rational.of(1000);

  private final Node node;
  private final int dimension;

  private ShapeReader(Node node, int dimension) {
    this.node = node;
    this.dimension = dimension;
  }

  static Shape read(Node node, int dimension) {
    Optional<Node> given = node.find("dimension");
    if (given.isPresent() && given.get().integer(1, Limits.TRACE_DIMENSION) != dimension) {
      throw given.get().error("expected " + dimension + ", the dimension of the problem");
    }
    return BodySource.blaming(node.place(), new ShapeReader(node, dimension)::shape);
  }

  static boolean isFile(Node node) {
    return type(node).equals("cdd");
  }

  /** The dimension that the object itself states or shows. */
  static int dimension(Node node) {
    Optional<Node> row =
        Stream.of("a", "vertices", "q")
            .flatMap(name -> node.find(name).stream())
            .map(rows -> rows.parts().get(0))
            .findFirst()
            .or(() -> node.find("lower"))
            .or(() -> node.find("upper"))
            .or(() -> node.find("centre"));
    if (row.isEmpty()) {
      // A misspelt or missing field is the likelier mistake, so it is reported first.
      if (List.of("polytope", "ellipsoid").contains(type(node))) {
        new ShapeReader(node, 1).shape();
      }
      return node.get("dimension").integer(1, Limits.DIMENSION);
    }
    int size = row.get().items().size();
    if (size < 1 || size > Limits.DIMENSION) {
      throw row.get().error("expected from 1 to " + Limits.DIMENSION + " entries, found " + size);
    }
    return size;
  }

  /** Refuses, before any number is parsed, a polytope that would be slow even to read. */
  static void limit(Node node) {
    for (String name : List.of("a", "vertices")) {
      Stream<Node> rows = node.find(name).stream().flatMap(table -> table.items().stream());
      if (rows.flatMap(row -> row.items().stream()).mapToLong(entry -> weight(entry.text())).sum()
          > MOST_ENTRIES) {
        throw node.get(name).error(tooManyEntries());
      }
    }
  }

  /** As how many entries a number counts: its lowest terms take quadratic time. */
  static long weight(String number) {
    long length = Math.min(number.length(), Limits.NUMBER_LENGTH) / LONG_NUMBER;
    return 1 + length * length;
  }

  static String tooManyEntries() {
    return "the polytope is beyond the limits: it has more than "
        + MOST_ENTRIES
        + " coordinates, or too many long ones";
  }

  private static String type(Node node) {
    return node.get("type")
        .choice("polytope", "ellipsoid", "box", "ball", "simplex", "lp-ball", "cdd");
  }

  private Shape shape() {
    return switch (type(node)) {
      case "polytope" -> polytope();
      case "ellipsoid" -> ellipsoid();
      case "box" -> box();
      case "ball" -> {
        allow("radius", "centre");
        yield new EllipsoidShape(Matrix.identity(dimension), centre(), radius());
      }
      case "simplex" -> {
        allow();
        yield PolytopeShape.simplex(dimension);
      }
      case "lp-ball" -> lpBall();
      default -> throw node.error("the body must be written out here, not named by a file");
    };
  }

  private Shape polytope() {
    if (node.find("vertices").isPresent()) {
      allow("vertices");
      return PolytopeShape.ofPoints(rows("vertices"));
    }
    allow("a", "b", "vertices");
    List<Vector> normals = rows("a");
    return PolytopeShape.of(normals, node.get("b").vector(normals.size()));
  }

  private Shape ellipsoid() {
    allow("q", "centre");
    Matrix q = node.get("q").matrix(dimension);
    if (!q.isSymmetric()) {
      throw node.get("q").error("must be symmetric and positive definite");
    }
    return new EllipsoidShape(q, centre(), Rational.ONE);
  }

  private Shape box() {
    if (node.find("lower").isEmpty() && node.find("upper").isEmpty()) {
      allow("radius", "centre", "lower", "upper");
      return cube();
    }
    allow("lower", "upper");
    Vector lower = node.get("lower").vector(dimension);
    Vector upper = node.get("upper").vector(dimension);
    for (int i = 0; i < dimension; i++) {
      if (!lower.get(i).isBelow(upper.get(i))) {
        Node bound = node.get("lower").items().get(i);
        String where = "in coordinate " + (i + 1) + " of " + dimension + ", lower ";
        Unplaceable refusal =
            upper.get(i).isBelow(lower.get(i))
                ? Unplaceable.empty(where + "is above upper")
                : Unplaceable.flat(where + "equals upper; leave a fixed coordinate out");
        throw bound.error(String.valueOf(refusal.getMessage()));
      }
    }
    return PolytopeShape.box(lower, upper);
  }

  private Shape cube() {
    Vector half = Vector.of(Collections.nCopies(dimension, radius()).toArray(Rational[]::new));
    return PolytopeShape.box(centre().minus(half), centre().plus(half));
  }

  private Shape lpBall() {
    allow("p", "radius", "centre");
    Node p = node.get("p");
    if (Node.lower(p.text()).strip().matches("inf(inity)?")) {
      return cube();
    }
    if (p.number().isBelow(Rational.ONE) || LARGEST_P.isBelow(p.number())) {
      throw p.error("must be from 1 to " + LARGEST_P + ", or \"inf\"");
    }
    return new LpShape(p.number(), centre(), radius()).simplest();
  }

  private void allow(String... names) {
    node.allow(
        Stream.concat(Stream.of("type", "dimension"), Stream.of(names)).toArray(String[]::new));
  }

  private List<Vector> rows(String name) {
    Node table = node.get(name);
    return table.items().isEmpty() ? List.of() : List.of(table.rows(dimension));
  }

  private Vector centre() {
    return node.find("centre").map(c -> c.vector(dimension)).orElse(Vector.zero(dimension));
  }

  private Rational radius() {
    Rational radius = node.find("radius").map(Node::number).orElse(Rational.ONE);
    if (radius.signum() < 0) {
      throw Unplaceable.empty("its radius is negative");
    }
    if (radius.signum() == 0) {
      throw Unplaceable.flat("its radius is 0");
    }
    return radius;
  }
}
