package bco.internal.conformance.vectors;

import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.format.Json;
import java.util.ArrayList;
import java.util.List;

/** Cases of the constrained minimiser. */
final class MinimiserCases {
  private static final int COUNTING_DIGITS = 12;

  private MinimiserCases() {}

  static List<Family> all() {
    return List.of(
        Family.of(
            "no constraint is active", 3, dice -> active(0, 0, focused(dice, dice.below(3), 0.05))),
        Family.of("b is 0, as in the first round", 1, dice -> plain(dice, dice.precision(), 0)),
        Family.of(
            "the body is active", 5, dice -> plain(dice, dice.precision(), dice.uniform(1.02, 3))),
        Family.of(
            "the free minimiser is far outside", 2, dice -> plain(dice, dice.precision(), 500)),
        Family.of(
                "several facets are active",
                2,
                dice -> active(2, 5, cube(dice, 3, dice.dimension())))
            .fromPlane(),
        Family.of(
            "the free minimiser is exactly on the boundary",
            1,
            dice -> cube(dice, 1, 1 + dice.below(dice.dimension()))),
        Family.of("the only ellipsoid is active", 3, MinimiserCases::oneEllipsoid),
        Family.of("an older ellipsoid is active", 3, MinimiserCases::olderEllipsoid),
        Family.of(
                "several constraints are active, among four ellipsoids",
                3,
                dice -> active(2, 5, focused(dice, 4, 3)))
            .fromPlane(),
        Family.of("the body and an ellipsoid are active", 2, MinimiserCases::bodyAndEllipsoid)
            .fromPlane(),
        Family.of(
                "two nearly equal ellipsoids are active",
                2,
                dice -> twins(dice, dice.oneOf(0x1p-8, 0x1p-14, 0x1p-22)))
            .fromPlane(),
        Family.of("an active ellipsoid is listed twice", 1, dice -> twins(dice, 0)).fromPlane(),
        Family.of(
                "an ill-conditioned precision",
                3,
                dice -> plain(dice, dice.illConditioned(), dice.uniform(0.5, 2)))
            .fromPlane(),
        Family.of("inputs of 53 bits", 1, dice -> focused(dice.fine(), 2, 2)));
  }

  /** An ellipsoid of squared radius F that holds the point well inside. */
  static Json around(Dice dice, Vector point, Matrix precision, double fmax) {
    double distance = Math.sqrt(fmax) * dice.uniform(0.3, 0.8);
    return Dice.pair(point.plus(dice.ofLength(distance, precision)), precision);
  }

  /** The potential with this precision and this free minimiser. */
  static Json potential(Matrix precision, Vector free) {
    return Json.of("precision", precision).put("linear", precision.times(free).negate());
  }

  private static Json input(Json body, Rational epsilon, Json potential, List<Json> ellipsoids) {
    return Json.of("body", body)
        .put("epsilon", epsilon)
        .putAll(potential)
        .put("fmax", Rational.TWO)
        .put("ellipsoids", ellipsoids);
  }

  /** No ellipsoids, and a free minimiser at about this gauge of K_ε. */
  private static Json plain(Dice dice, Matrix precision, double gauge) {
    Json body = Bodies.any(dice);
    Rational epsilon = dice.epsilon();
    Vector free = Bodies.point(dice, body, gauge * (1 - epsilon.toDouble()));
    return input(body, epsilon, potential(precision, free), List.of());
  }

  private static Json cube(Dice dice, int gauge, int facets) {
    Rational epsilon = dice.epsilon();
    Vector free = Bodies.onCube(dice, Rational.ONE.minus(epsilon).times(gauge), facets);
    return input(Bodies.cube(dice), epsilon, potential(dice.precision(), free), List.of());
  }

  /** Ellipsoids around a common point, from which the free minimiser is this far. */
  private static Json focused(Dice dice, int count, double distance) {
    Vector common = dice.mean();
    List<Json> ellipsoids = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      ellipsoids.add(around(dice, common, dice.precision(16), 2));
    }
    Json potential = potential(dice.precision(), common.plus(dice.ofLength(distance)));
    return input(Bodies.any(dice), dice.epsilon(), potential, ellipsoids);
  }

  private static Json oneEllipsoid(Dice dice) {
    return cutBy(focused(dice, 1, 1), 1);
  }

  private static Json olderEllipsoid(Dice dice) {
    return cutBy(focused(dice, 3, 1), 2);
  }

  /** The input, if the answer changes when only the ellipsoids after the first few are kept. */
  private static Json cutBy(Json input, int older) {
    Input in = Input.exact(input, COUNTING_DIGITS);
    List<Json> ellipsoids = in.list("ellipsoids", Json.class);
    List<Json> rest = ellipsoids.subList(older, ellipsoids.size());
    Vector without = Steps.minimum(in.with("ellipsoids", rest)).point();
    Unfit.unless(Entries.size(Steps.minimum(in).point().minus(without)) > 0.01, "not active");
    return input;
  }

  private static Json bodyAndEllipsoid(Dice dice) {
    Rational epsilon = dice.epsilon();
    Vector common = Bodies.onCube(dice, Rational.ONE.minus(epsilon), 1);
    Json potential = potential(dice.precision(), common.times(Rational.TWO).plus(dice.ofLength(1)));
    List<Json> ellipsoids = List.of(around(dice, common, dice.precision(16), 2));
    Json input = input(Bodies.cube(dice), epsilon, potential, ellipsoids);
    return active(2, 5, cutBy(input, 1));
  }

  /** Two balls whose centres differ along the first axis, and a pull at right angles to it. */
  private static Json twins(Dice dice, double gap) {
    Vector centre = dice.ofLength(0.2);
    Vector shift = dice.zero().with(0, Dice.exact(gap));
    Vector pull = dice.ofLength(2).with(0, Rational.ZERO).with(1, dice.pick(-1, 1));
    List<Json> ellipsoids =
        List.of(
            Dice.pair(centre.plus(shift), dice.scalar(24)),
            Dice.pair(centre.minus(shift), dice.scalar(24)));
    Json potential = potential(dice.scalar(dice.oneOf(3, 20)), centre.plus(pull));
    return input(Bodies.any(dice), dice.epsilon(), potential, ellipsoids);
  }

  private static Json active(int least, int most, Json input) {
    int count = Steps.minimum(Input.exact(input, COUNTING_DIGITS)).constraints().length;
    Unfit.unless(least <= count && count <= most, "another number of constraints is active");
    return input;
  }
}
