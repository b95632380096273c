package bco.internal.conformance.vectors;

import bco.internal.conformance.operations.ActionInput;
import bco.internal.conformance.operations.BodyInput;
import bco.internal.conformance.operations.ExtensionInput;
import bco.internal.conformance.operations.GaugeInput;
import bco.internal.conformance.operations.Input;
import bco.internal.conformance.operations.Outputs.ActionOutput;
import bco.internal.conformance.operations.Outputs.ExtensionOutput;
import bco.internal.conformance.operations.Outputs.GaugeOutput;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Cases of the operations that place a point against a body: gauge, extension and action. */
final class PointCases {
  /** A point, and the body shrunk by ε, where ε = 0 stands for K itself. */
  private record PlacedPoint(BodyInput body, Rational epsilon, Vector x) {
    GaugeInput gauge() {
      return new GaugeInput(body, x);
    }

    ExtensionInput extension(Rational loss) {
      return new ExtensionInput(body, epsilon, x, loss);
    }

    ActionInput action(Rational observed) {
      return new ActionInput(body, epsilon, x, observed);
    }
  }

  private PointCases() {}

  static List<Family<GaugeOutput>> gauge() {
    List<Family<GaugeOutput>> families =
        places("K", random -> Rational.ZERO, (point, random) -> point.gauge());
    families.add(Family.of("x is tiny", 1, random -> at(random, Rational.ZERO, 0x1p-40).gauge()));
    return families;
  }

  static List<Family<ExtensionOutput>> extension() {
    return shrunken(
        (point, random) ->
            point.extension(random.below(4) == 0 ? random.pick(0, 1) : random.between(0, 1)));
  }

  static List<Family<ActionOutput>> action() {
    List<Family<ActionOutput>> families =
        shrunken((point, random) -> point.action(random.between(-0.5, 1.5)));
    families.add(
        Family.of(
                "Y is negative although x is outside K_eps",
                2,
                random -> at(random, random.epsilon(), 1.03).action(random.between(-2, -1)))
            .where(output -> output.y().signum() < 0));
    return families;
  }

  private static <O extends Record> List<Family<O>> shrunken(
      BiFunction<PlacedPoint, RandomParts, Input<O>> complete) {
    List<Family<O>> families = places("K_eps", RandomParts::epsilon, complete);
    families.add(
        Family.of(
            "x is in K but not in K_eps",
            3,
            random -> at(random, random.pick(0.25, 0.4375), random.uniform(1.05, 1.25)),
            complete));
    families.add(
        Family.of(
            "epsilon is tiny",
            2,
            random -> at(random, random.pick(0x1p-10, 0x1p-30), random.uniform(0.8, 2)),
            complete));
    return families;
  }

  private static <O extends Record> List<Family<O>> places(
      String body,
      Function<RandomParts, Rational> e,
      BiFunction<PlacedPoint, RandomParts, Input<O>> complete) {
    return new ArrayList<>(
        List.of(
            Family.of(
                "x is inside " + body,
                3,
                random -> at(random, e.apply(random), random.uniform(0.1, 0.95)),
                complete),
            Family.of(
                "x is outside " + body,
                6,
                random -> at(random, e.apply(random), random.uniform(1.05, 3)),
                complete),
            Family.of(
                "x is far outside " + body,
                2,
                random -> at(random, e.apply(random), random.oneOf(1e3, 1e6, 1e9)),
                complete),
            Family.of("x is the origin", 1, random -> at(random, e.apply(random), 0), complete),
            Family.of(
                "x is exactly on a facet of " + body,
                1,
                random -> onCube(random, e.apply(random), 1),
                complete),
            Family.of(
                "x is exactly a vertex of " + body,
                1,
                random -> onCube(random, e.apply(random), random.dimension()),
                complete),
            Family.of(
                "x is exactly on the boundary of a ball " + body,
                1,
                random -> onBall(random, e.apply(random)),
                complete),
            Family.of(
                "x is within rounding of the boundary of " + body,
                3,
                random -> at(random.fine(), e.apply(random), 1),
                complete),
            Family.of(
                "the ellipsoid is not centred at the origin",
                2,
                random -> offCentre(random, e.apply(random)),
                complete)));
  }

  private static PlacedPoint at(RandomParts random, Rational epsilon, double gauge) {
    BodyInput body = RandomBodies.any(random);
    return new PlacedPoint(
        body, epsilon, RandomBodies.point(random, body, gauge * (1 - epsilon.toDouble())));
  }

  private static PlacedPoint onCube(RandomParts random, Rational epsilon, int facets) {
    return new PlacedPoint(
        RandomBodies.cube(random),
        epsilon,
        RandomBodies.onCube(random, Rational.ONE.minus(epsilon), facets));
  }

  private static PlacedPoint onBall(RandomParts random, Rational epsilon) {
    Vector axis = Vector.unit(random.dimension(), random.below(random.dimension()));
    return new PlacedPoint(
        RandomBodies.ball(random), epsilon, axis.times(epsilon.minus(Rational.ONE)));
  }

  private static PlacedPoint offCentre(RandomParts random, Rational epsilon) {
    BodyInput body = RandomBodies.offCentre(random, 0.4);
    return new PlacedPoint(body, epsilon, RandomBodies.point(random, body, random.uniform(1, 2)));
  }
}
