package bco.internal.format;

import bco.internal.exact.Definiteness;
import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.exact.Verdict;
import bco.internal.geometry.Body;
import bco.internal.geometry.Ellipsoid;
import bco.internal.geometry.Polytope;
import bco.internal.geometry.Roundness;
import bco.internal.geometry.position.Placement;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads and writes the {@code body} object. */
public final class BodyFormat {
  private BodyFormat() {}

  /** A body that must already have B(1) ⊂ K ⊂ B(2(d+1)). */
  public static Body readPositioned(Node node, int dimension) {
    Body body = read(node, dimension);
    if (Roundness.of(body) != Verdict.YES) {
      throw node.error("the body is not confirmed to lie between B(1) and B(2(d+1))");
    }
    return body;
  }

  /** A problem's body, in the user's coordinates. File names are relative to the directory. */
  public static Placement place(Node node, int dimension, Path directory) {
    return Placement.identity(readPositioned(node, dimension));
  }

  /** The file that a problem's body is read from, if there is one. */
  public static Optional<Path> file(Node node, Path directory) {
    return node.find("file").map(name -> directory.resolve(name.text()));
  }

  /** A body with the origin inside. */
  public static Body read(Node node, int dimension) {
    return switch (node.get("type").choice("polytope", "ellipsoid", "box", "ball")) {
      case "polytope" -> polytope(node.allow("type", "a", "b"), dimension);
      case "ellipsoid" -> ellipsoid(node.allow("type", "q", "centre"), dimension);
      case "box" -> Polytope.box(dimension, radius(node));
      default -> Ellipsoid.ball(dimension, radius(node));
    };
  }

  public static Json write(Body body) {
    if (body instanceof Polytope polytope) {
      List<Integer> facets = IntStream.range(0, polytope.facetCount()).boxed().toList();
      return Json.of("type", "polytope")
          .put("a", facets.stream().map(polytope::normal).toList())
          .put("b", facets.stream().map(polytope::offset).toList());
    }
    Ellipsoid ellipsoid = (Ellipsoid) body;
    Json json = Json.of("type", "ellipsoid").put("q", ellipsoid.shape());
    return ellipsoid.centre().isZero() ? json : json.put("centre", ellipsoid.centre());
  }

  private static Rational radius(Node node) {
    return node.allow("type", "radius").find("radius").map(Node::positive).orElse(Rational.ONE);
  }

  private static Body polytope(Node node, int dimension) {
    Vector[] normals = node.get("a").rows(dimension);
    node.get("b").items(normals.length).forEach(Node::positive);
    return new Polytope(normals, node.get("b").vector(normals.length));
  }

  private static Body ellipsoid(Node node, int dimension) {
    Matrix q = node.get("q").matrix(dimension);
    if (!q.isSymmetric() || !Definiteness.of(q).isPositiveDefinite()) {
      throw node.get("q").error("must be symmetric and positive definite");
    }
    Vector centre =
        node.find("centre").map(c -> c.vector(dimension)).orElse(Vector.zero(dimension));
    if (Rational.ONE.isAtMost(q.form(centre))) {
      throw node.get("centre").error("the origin is not inside the ellipsoid");
    }
    return Ellipsoid.of(q, centre);
  }
}
