package bco.internal.conformance.vectors;

import bco.internal.exact.Definiteness;
import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.format.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Cases of the operations on a round's Gaussian: sample, ratio, estimate and update. */
final class EstimateCases {
  private EstimateCases() {}

  static List<Family> sample() {
    return List.of(
        Family.of("a full precision", 7, dice -> draw(dice, dice.precision())),
        Family.of(
            "a multiple of the identity", 2, dice -> draw(dice, dice.scalar(dice.oneOf(1, 3, 25)))),
        Family.of("w is 0", 1, dice -> draw(dice, dice.precision()).put("w", dice.zero())),
        Family.of(
            "w is far in the tail",
            1,
            dice -> draw(dice, dice.precision()).put("w", dice.ofLength(9))),
        Family.of("a tiny variance", 2, dice -> draw(dice, dice.precision(0x1p30))),
        Family.of("a huge variance", 1, dice -> draw(dice, dice.precision(0x1p-12))),
        Family.of("an ill-conditioned precision", 4, dice -> draw(dice, dice.illConditioned()))
            .fromPlane(),
        Family.of("inputs of 53 bits", 1, dice -> draw(dice.fine(), dice.precision())));
  }

  static List<Family> ratio() {
    return points(dice -> new Json());
  }

  static List<Family> estimate() {
    List<Family> families = new ArrayList<>(points(dice -> Json.of("y", dice.between(0.1, 2))));
    families.add(
        Family.of("Y is negative", 4, dice -> usual(dice).put("y", dice.between(-2, -0.1))));
    families.add(Family.of("Y is 0", 1, dice -> usual(dice).put("y", Rational.ZERO)));
    families.add(Family.of("Y is huge", 1, dice -> usual(dice).put("y", dice.between(1e5, 1e7))));
    return families;
  }

  static List<Family> update() {
    return List.of(
        Family.of("no bonus", 5, dice -> step(dice, 4).put("gamma", Rational.ZERO)),
        Family.of("a bonus", 8, dice -> step(dice, 4)),
        Family.of("a bonus at the origin", 1, dice -> step(dice, 4).put("mu", dice.zero())),
        Family.of("g and H are 0", 1, dice -> step(dice, 0).put("g", dice.zero())),
        Family.of("eta is tiny", 2, dice -> step(dice, 4).put("eta", Dice.exact(0x1p-30))),
        Family.of(
                "the new precision is not positive definite, and is not repaired",
                3,
                dice -> step(dice, 4096))
            .where(output -> !Definiteness.of(output.matrix("precision")).isPositiveDefinite()),
        Family.of("inputs of 53 bits", 1, dice -> step(dice.fine(), 4)));
  }

  private static List<Family> points(Function<Dice, Json> rest) {
    return Stream.of(
            Family.of(
                "z is the mean", 7, dice -> point(dice, dice.lambda(), dice.precision(), 1.5, 0)),
            Family.of("z is away from the mean", 5, EstimateCases::usual),
            Family.of(
                "X and z are the mean",
                1,
                dice -> point(dice, dice.lambda(), dice.precision(), 0, 0)),
            Family.of(
                "X is far in the tail",
                2,
                dice -> point(dice, dice.lambda(), dice.precision(), 12, 1)),
            Family.of(
                "z is far from the mean",
                1,
                dice -> point(dice, dice.lambda(), dice.precision(), 1, 20)),
            Family.of(
                "lambda is tiny",
                3,
                dice ->
                    point(dice, dice.pick(0x1p-10, 0x1p-20, 0x1p-30), dice.precision(), 1.5, 2)),
            Family.of(
                "lambda is large",
                2,
                dice -> point(dice, dice.pick(0.5, 0.75, 0.875), dice.precision(), 0.6, 0.5)),
            Family.of(
                    "an ill-conditioned precision",
                    2,
                    dice -> point(dice, dice.lambda(), dice.illConditioned(), 1.5, 1))
                .fromPlane(),
            Family.of("inputs of 53 bits", 1, dice -> usual(dice.fine())))
        .map(family -> family.and(rest))
        .toList();
  }

  private static Json draw(Dice dice, Matrix precision) {
    return Dice.pair(dice.mean(), precision).put("w", dice.normal());
  }

  private static Json usual(Dice dice) {
    return point(dice, dice.lambda(), dice.precision(), 1.5, 2);
  }

  /** X and z lie at about these distances from μ, in the norm of the precision. */
  private static Json point(Dice dice, Rational lambda, Matrix precision, double toX, double toZ) {
    Vector mean = dice.mean();
    return Json.of("lambda", lambda)
        .putAll(Dice.pair(mean, precision))
        .put("x", mean.plus(dice.ofLength(toX * dice.uniform(0.5, 1.5), precision)))
        .put("z", mean.plus(dice.ofLength(toZ * dice.uniform(0.5, 1.5), precision)));
  }

  private static Json step(Dice dice, double curvature) {
    return Json.of("precision", dice.precision())
        .put("linear", dice.ofLength(4))
        .put("mu", dice.mean())
        .put("g", dice.ofLength(6))
        .put("h", dice.symmetric(curvature))
        .put("eta", dice.between(0.05, 1))
        .put("gamma", dice.between(0.01, 0.45));
  }
}
