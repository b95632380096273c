package bco.internal.conformance.vectors;

import bco.internal.conformance.operations.BodyInput;
import bco.internal.conformance.operations.BodyInput.EllipsoidInput;
import bco.internal.conformance.operations.BodyInput.PolytopeInput;
import bco.internal.conformance.operations.Evaluation;
import bco.internal.conformance.operations.GaugeInput;
import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Draws bodies between B(1) and B(2(d+1)). */
final class RandomBodies {
  private RandomBodies() {}

  static BodyInput any(RandomParts random) {
    return switch (random.below(5)) {
      case 0 -> simplex(random);
      case 1 -> cutCube(random);
      case 2 -> cube(random);
      case 3 -> ellipsoid(random);
      default -> offCentre(random, 0.3);
    };
  }

  /** [−1, 1]^d. */
  static BodyInput cube(RandomParts random) {
    return polytope(sides(random), Collections.nCopies(2 * random.dimension(), Rational.ONE));
  }

  /** Its semi-axes are 2 and, in one direction, at least √2. */
  static EllipsoidInput ellipsoid(RandomParts random) {
    Matrix squeeze =
        random.rankOne().times(RandomParts.exact(random.dimension() > 2 ? 0.03125 : 0.125));
    return new EllipsoidInput(random.scalar(0.25).plus(squeeze), Optional.empty());
  }

  static BodyInput offCentre(RandomParts random, double distance) {
    return new EllipsoidInput(ellipsoid(random).q(), Optional.of(random.ofLength(distance)));
  }

  static BodyInput ball(RandomParts random) {
    return new EllipsoidInput(random.scalar(1), Optional.empty());
  }

  /** Every x_i ≥ −1, and Σx_i ≤ 9/4. */
  private static BodyInput simplex(RandomParts random) {
    List<Vector> normals = new ArrayList<>(sides(random).subList(0, random.dimension()));
    List<Rational> offsets = new ArrayList<>(Collections.nCopies(normals.size(), Rational.ONE));
    normals.add(normals.stream().reduce(random.zero(), Vector::minus));
    offsets.add(RandomParts.exact(2.25));
    return polytope(normals, offsets);
  }

  /** [−3/2, 3/2]^d with two oblique cuts, whose rows are not normalised. */
  private static BodyInput cutCube(RandomParts random) {
    List<Vector> normals = sides(random);
    List<Rational> offsets =
        new ArrayList<>(Collections.nCopies(normals.size(), RandomParts.exact(1.5)));
    for (double offset : new double[] {0.5, 3}) {
      normals.add(random.ofLength(0.9 * offset));
      offsets.add(RandomParts.exact(offset));
    }
    return polytope(normals, offsets);
  }

  /** −e_1, …, −e_d, e_1, …, e_d. */
  private static List<Vector> sides(RandomParts random) {
    int d = random.dimension();
    List<Vector> sides = new ArrayList<>();
    for (int i = 0; i < 2 * d; i++) {
      sides.add(i < d ? Vector.unit(d, i).negate() : Vector.unit(d, i - d));
    }
    return sides;
  }

  private static BodyInput polytope(List<Vector> normals, List<Rational> offsets) {
    return new PolytopeInput(normals, Vector.of(offsets.toArray(new Rational[0])));
  }

  /** A point whose gauge is about this much. */
  static Vector point(RandomParts random, BodyInput body, double gauge) {
    Vector v = random.normal();
    return random.shorten(
        v, gauge / new GaugeInput(body, v).answer(Evaluation.ROUGH).gauge().toDouble());
  }

  /** A point of the cube's boundary, scaled by the factor, on this many facets. */
  static Vector onCube(RandomParts random, Rational factor, int facets) {
    Vector point = random.mean();
    int first = random.below(random.dimension());
    for (int i = 0; i < facets; i++) {
      point = point.with((first + i) % random.dimension(), random.pick(-1, 1));
    }
    return point.times(factor);
  }
}
