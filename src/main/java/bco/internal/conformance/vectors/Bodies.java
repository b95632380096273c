package bco.internal.conformance.vectors;

import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.format.Json;
import bco.internal.geometry.Body;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Draws bodies between B(1) and B(2(d+1)), as {@code body} objects. */
final class Bodies {
  private Bodies() {}

  static Json any(Dice dice) {
    return switch (dice.below(5)) {
      case 0 -> simplex(dice);
      case 1 -> cutCube(dice);
      case 2 -> cube(dice);
      case 3 -> ellipsoid(dice);
      default -> ellipsoid(dice).put("centre", dice.ofLength(0.3));
    };
  }

  /** [−1, 1]^d. */
  static Json cube(Dice dice) {
    return polytope(sides(dice), Collections.nCopies(2 * dice.dimension(), Rational.ONE));
  }

  /** Its semi-axes are 2 and, in one direction, at least √2. */
  static Json ellipsoid(Dice dice) {
    Matrix squeeze = dice.rankOne().times(Dice.exact(dice.dimension() > 2 ? 0.03125 : 0.125));
    return Json.of("type", "ellipsoid").put("q", dice.scalar(0.25).plus(squeeze));
  }

  static Json ball(Dice dice) {
    return Json.of("type", "ellipsoid").put("q", dice.scalar(1));
  }

  /** Every x_i ≥ −1, and Σx_i ≤ 9/4. */
  private static Json simplex(Dice dice) {
    List<Vector> normals = new ArrayList<>(sides(dice).subList(0, dice.dimension()));
    List<Rational> offsets = new ArrayList<>(Collections.nCopies(normals.size(), Rational.ONE));
    normals.add(normals.stream().reduce(dice.zero(), Vector::minus));
    offsets.add(Dice.exact(2.25));
    return polytope(normals, offsets);
  }

  /** [−3/2, 3/2]^d with two oblique cuts, whose rows are not normalised. */
  private static Json cutCube(Dice dice) {
    List<Vector> normals = sides(dice);
    List<Rational> offsets = new ArrayList<>(Collections.nCopies(normals.size(), Dice.exact(1.5)));
    for (double offset : new double[] {0.5, 3}) {
      normals.add(dice.ofLength(0.9 * offset));
      offsets.add(Dice.exact(offset));
    }
    return polytope(normals, offsets);
  }

  /** −e_1, …, −e_d, e_1, …, e_d. */
  private static List<Vector> sides(Dice dice) {
    int d = dice.dimension();
    List<Vector> sides = new ArrayList<>();
    for (int i = 0; i < 2 * d; i++) {
      sides.add(i < d ? Vector.unit(d, i).negate() : Vector.unit(d, i - d));
    }
    return sides;
  }

  private static Json polytope(List<Vector> normals, List<Rational> offsets) {
    return Json.of("type", "polytope")
        .put("a", normals)
        .put("b", Vector.of(offsets.toArray(new Rational[0])));
  }

  /** A point whose gauge is about this much. */
  static Vector point(Dice dice, Json body, double gauge) {
    Vector v = dice.normal();
    Body read = Input.exact(Json.of("body", body), Tolerances.PROBE_DIGITS).body();
    return dice.shorten(v, gauge / read.gauge(v, Tolerances.PROBE_DIGITS).upper().toDouble());
  }

  /** A point of the cube's boundary, scaled by the factor, on this many facets. */
  static Vector onCube(Dice dice, Rational factor, int facets) {
    Vector point = dice.mean();
    int first = dice.below(dice.dimension());
    for (int i = 0; i < facets; i++) {
      point = point.with((first + i) % dice.dimension(), dice.pick(-1, 1));
    }
    return point.times(factor);
  }
}
