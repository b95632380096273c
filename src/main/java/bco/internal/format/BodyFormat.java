package bco.internal.format;

import bco.internal.exact.Verdict;
import bco.internal.geometry.Body;
import bco.internal.geometry.Ellipsoid;
import bco.internal.geometry.Polytope;
import bco.internal.geometry.Roundness;
import bco.internal.geometry.implicit.LpBall;
import bco.internal.geometry.position.Placement;
import bco.internal.geometry.position.Position;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Reads and writes the {@code body} object of a problem or a trace. */
public final class BodyFormat {
  private BodyFormat() {}

  /** A problem's body, in the user's coordinates. File names are relative to the directory. */
  public static Placement place(Node node, int dimension, Path directory, Consumer<String> warn) {
    BodySource source = BodySource.of(node, dimension, directory);
    source.warnings().forEach(warn);
    return source.apply(Position::place);
  }

  /** The file that a problem's body is read from, if there is one. */
  public static Optional<Path> file(Node node, Path directory) {
    if (node.find("file").map(Node::text).filter(Encoding::isLegacy).isPresent()) {
      throw node.get("file").error("is not a file name");
    }
    try {
      return node.find("file").map(name -> directory.resolve(name.text()));
    } catch (InvalidPathException invalid) {
      boolean ascii = invalid.getInput().chars().allMatch(letter -> letter < 128);
      throw node.get("file")
          .error("is not a file name" + (ascii ? "" : " in this locale; try LC_ALL=C.UTF-8"));
    }
  }

  /** A body that must already have B(1) ⊂ K ⊂ B(2(d+1)). */
  public static Body readPositioned(Node node, int dimension) {
    Body body = read(node, dimension);
    if (Roundness.of(body) != Verdict.YES) {
      throw node.error("the body is not confirmed to lie between B(1) and B(2(d+1))");
    }
    return body;
  }

  /** A body that is written out, with the origin inside. */
  public static Body read(Node node, int dimension) {
    return ShapeReader.read(node, dimension)
        .unmoved()
        .orElseThrow(
            () ->
                node.error(
                    "the body is not positioned about the origin; `bco position` gives coordinates in which it is"));
  }

  /** An oracle's body can be named, but not read back. */
  public static Json write(Body body) {
    if (body instanceof Polytope polytope) {
      List<Integer> facets = IntStream.range(0, polytope.facetCount()).boxed().toList();
      return Json.of("type", "polytope")
          .put("a", facets.stream().map(polytope::normal).toList())
          .put("b", facets.stream().map(polytope::offset).toList());
    }
    if (body instanceof Ellipsoid ellipsoid) {
      Json json = Json.of("type", "ellipsoid").put("q", ellipsoid.shape());
      return ellipsoid.centre().isZero() ? json : json.put("centre", ellipsoid.centre());
    }
    if (body instanceof LpBall ball) {
      return Json.of("type", "lp-ball")
          .put("dimension", ball.dimension())
          .put("p", ball.p())
          .put("radius", ball.radius());
    }
    return Json.of("type", "oracle");
  }
}
