package bco.internal.conformance.vectors;

import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.format.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Cases of the operations that place a point against a body: gauge, extension and action. */
final class PointCases {
  private PointCases() {}

  static List<Family> gauge() {
    List<Family> families = places("K", dice -> Rational.ZERO);
    families.add(Family.of("x is tiny", 1, dice -> at(dice, Rational.ZERO, 0x1p-40)));
    return families;
  }

  static List<Family> extension() {
    return shrunken(
        dice -> Json.of("loss", dice.below(4) == 0 ? dice.pick(0, 1) : dice.between(0, 1)));
  }

  static List<Family> action() {
    List<Family> families = shrunken(dice -> Json.of("observed", dice.between(-0.5, 1.5)));
    families.add(
        Family.of(
                "Y is negative although x is outside K_eps",
                2,
                dice -> at(dice, dice.epsilon(), 1.03))
            .and(dice -> Json.of("observed", dice.between(-2, -1)))
            .where(output -> output.number("y").signum() < 0));
    return families;
  }

  private static List<Family> shrunken(Function<Dice, Json> rest) {
    List<Family> families = places("K_eps", Dice::epsilon);
    families.add(
        Family.of(
            "x is in K but not in K_eps",
            3,
            dice -> at(dice, dice.pick(0.25, 0.4375), dice.uniform(1.05, 1.25))));
    families.add(
        Family.of(
            "epsilon is tiny",
            2,
            dice -> at(dice, dice.pick(0x1p-10, 0x1p-30), dice.uniform(0.8, 2))));
    families.replaceAll(family -> family.and(rest));
    return families;
  }

  /** Places against the body shrunk by ε, where ε = 0 stands for K itself. */
  private static List<Family> places(String body, Function<Dice, Rational> e) {
    return new ArrayList<>(
        List.of(
            Family.of(
                "x is inside " + body, 3, dice -> at(dice, e.apply(dice), dice.uniform(0.1, 0.95))),
            Family.of(
                "x is outside " + body, 6, dice -> at(dice, e.apply(dice), dice.uniform(1.05, 3))),
            Family.of(
                "x is far outside " + body,
                2,
                dice -> at(dice, e.apply(dice), dice.oneOf(1e3, 1e6, 1e9))),
            Family.of("x is the origin", 1, dice -> at(dice, e.apply(dice), 0)),
            Family.of(
                "x is exactly on a facet of " + body, 1, dice -> onCube(dice, e.apply(dice), 1)),
            Family.of(
                "x is exactly a vertex of " + body,
                1,
                dice -> onCube(dice, e.apply(dice), dice.dimension())),
            Family.of(
                "x is exactly on the boundary of a ball " + body,
                1,
                dice -> onBall(dice, e.apply(dice))),
            Family.of(
                "x is within rounding of the boundary of " + body,
                3,
                dice -> at(dice.fine(), e.apply(dice), 1)),
            Family.of(
                "the ellipsoid is not centred at the origin",
                2,
                dice -> offCentre(dice, e.apply(dice)))));
  }

  private static Json at(Dice dice, Rational epsilon, double gauge) {
    Json body = Bodies.any(dice);
    return input(body, epsilon, Bodies.point(dice, body, gauge * (1 - epsilon.toDouble())));
  }

  private static Json onCube(Dice dice, Rational epsilon, int facets) {
    return input(
        Bodies.cube(dice), epsilon, Bodies.onCube(dice, Rational.ONE.minus(epsilon), facets));
  }

  private static Json onBall(Dice dice, Rational epsilon) {
    Vector axis = Vector.unit(dice.dimension(), dice.below(dice.dimension()));
    return input(Bodies.ball(dice), epsilon, axis.times(epsilon.minus(Rational.ONE)));
  }

  private static Json offCentre(Dice dice, Rational epsilon) {
    Json body = Bodies.ellipsoid(dice).put("centre", dice.ofLength(0.4));
    return input(body, epsilon, Bodies.point(dice, body, dice.uniform(1, 2)));
  }

  private static Json input(Json body, Rational epsilon, Vector x) {
    Json input = Json.of("body", body);
    return (epsilon.signum() == 0 ? input : input.put("epsilon", epsilon)).put("x", x);
  }
}
