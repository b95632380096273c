package bco.internal.conformance.vectors;

import bco.internal.algorithm.Setting;
import bco.internal.exact.Definiteness;
import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.format.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Cases of one whole round from a given state. */
final class RoundCases {
  private RoundCases() {}

  static List<Family> all() {
    return Stream.concat(ordinary().stream(), restartsAndEdges().stream()).toList();
  }

  private static List<Family> ordinary() {
    return List.of(
        Family.of(
            "the first round of a stochastic run", 1, dice -> first(dice, Setting.STOCHASTIC)),
        Family.of(
            "the first round of an adversarial run", 1, dice -> first(dice, Setting.ADVERSARIAL)),
        Family.of("stochastic, X inside K_eps", 2, dice -> stochastic(dice, 0.05))
            .where(RoundCases::inside),
        Family.of(
                "stochastic, X outside K_eps",
                3,
                dice -> stochastic(dice, 0.5).put("w", dice.ofLength(4)))
            .where(output -> !inside(output)),
        Family.of(
            "stochastic, the free minimiser outside the region", 3, dice -> stochastic(dice, 3)),
        Family.of(
            "stochastic, without the focus region",
            2,
            dice -> stochastic(dice, 2).put("focus", false)),
        Family.of(
                "Y is negative",
                2,
                dice -> stochastic(dice, 0.1).put("observed", dice.between(-2, -0.5)))
            .where(output -> output.number("y").signum() < 0),
        Family.of("w is 0", 1, dice -> stochastic(dice, 0.05).put("w", dice.zero())),
        Family.of(
                "adversarial, with a bonus for a grown precision",
                2,
                dice -> adversarial(dice, 64, 0.2))
            .where("bonus", true),
        Family.of("adversarial, with a bonus for a mean that has moved", 2, RoundCases::moved)
            .where("bonus", true),
        Family.of("adversarial, without a bonus", 3, dice -> adversarial(dice, 4, 0.1))
            .where("bonus", false),
        Family.of(
            "adversarial, the free minimiser outside the region",
            2,
            dice -> adversarial(dice, 16, 3)));
  }

  private static List<Family> restartsAndEdges() {
    return List.of(
        Family.of(
                "a restart",
                3,
                dice -> last(dice, RestartCases.history(dice, dice.oneOf(1.95, 8), false)))
            .dimensions(1, 3)
            .where("restart", true),
        Family.of(
                "a restart in the convexified form",
                1,
                dice -> last(dice, RestartCases.convexified(dice, 1.5)))
            .dimensions(1, 3)
            .where("restart", true),
        Family.of(
                "no restart, but only a point away from the mean shows it",
                1,
                dice -> last(dice, RestartCases.history(dice, 1.05, false)))
            .dimensions(1, 3)
            .where("restart", false),
        Family.of(
                "the round stands, though it leaves a precision that is not positive definite",
                1,
                dice -> stochastic(dice, 0.05).put("observed", Rational.of(4096)))
            .where(output -> !Definiteness.of(output.matrix("nextPrecision")).isPositiveDefinite()),
        Family.of("a breakdown: P has a negative eigenvalue", 2, dice -> broken(dice, 4)),
        Family.of("a breakdown by an exact tie: P is singular", 1, dice -> broken(dice, 0))
            .fromPlane(),
        Family.of(
                "an ill-conditioned precision",
                1,
                dice -> state(dice, Setting.STOCHASTIC, dice.illConditioned(), 0.05))
            .fromPlane(),
        Family.of("inputs of 53 bits", 1, dice -> adversarial(dice.fine(), 16, 0.3)));
  }

  private static boolean inside(Input output) {
    return output.vector("x").equals(output.vector("action"));
  }

  private static Json first(Dice dice, Setting setting) {
    Json tuning = dice.tuning(setting).put("sigma2", Dice.exact(0.0625));
    Json potential = MinimiserCases.potential(dice.scalar(16), dice.zero());
    return input(dice, RestartCases.configuration(dice, setting, tuning), potential, List.of());
  }

  private static Json stochastic(Dice dice, double distance) {
    return state(dice, Setting.STOCHASTIC, dice.precision(16), distance);
  }

  private static Json adversarial(Dice dice, double size, double distance) {
    return state(dice, Setting.ADVERSARIAL, dice.precision(size), distance);
  }

  /** Earlier rounds around a common point, from which the free minimiser is this far. */
  private static Json state(Dice dice, Setting setting, Matrix precision, double distance) {
    Vector common = dice.mean();
    List<Json> history = new ArrayList<>();
    for (int u = dice.below(3); u >= 0; u--) {
      boolean bonus = setting == Setting.ADVERSARIAL && (history.isEmpty() || dice.below(2) == 0);
      history.add(entry(dice, MinimiserCases.around(dice, common, dice.precision(16), 2), bonus));
    }
    Json potential = MinimiserCases.potential(precision, common.plus(dice.ofLength(distance)));
    return input(
        dice, RestartCases.configuration(dice, setting, dice.tuning(setting)), potential, history);
  }

  private static Json moved(Dice dice) {
    Matrix precision = dice.precision(16);
    Vector mean = dice.mean();
    Json pair =
        Dice.pair(mean.plus(dice.ofLength(1.8, precision)), precision.times(Dice.exact(1.5)));
    Json tuning = dice.tuning(Setting.ADVERSARIAL).put("fmax", Rational.of(8));
    Json configuration = RestartCases.configuration(dice, Setting.ADVERSARIAL, tuning);
    List<Json> history = List.of(entry(dice, pair, true));
    return input(dice, configuration, MinimiserCases.potential(precision, mean), history);
  }

  /** The round that would add about the last entry of a restart case's history. */
  private static Json last(Dice dice, Json restartCase) {
    Input in = Input.exact(restartCase, Tolerances.PROBE_DIGITS);
    List<Json> history = in.list("history", Json.class);
    Input now = in.objects("history").get(history.size() - 1);
    Json potential = MinimiserCases.potential(now.matrix("precision"), now.vector("mu"));
    return input(dice, restartCase, potential, history.subList(0, history.size() - 1))
        .put("observed", now.number("y"));
  }

  private static Json broken(Dice dice, double dent) {
    Matrix flat = dice.dimension() == 1 ? dice.scalar(0) : dice.rankOne().times(Rational.of(64));
    return stochastic(dice, 0.1).put("precision", flat.minus(dice.scalar(dent)));
  }

  /** Y is small, so that μ_t settles the restart test; other families make that test hard. */
  private static Json entry(Dice dice, Json pair, boolean bonus) {
    Input read = Input.exact(pair, Tolerances.PROBE_DIGITS);
    return pair.put("x", read.vector("mu").plus(dice.ofLength(1, read.matrix("precision"))))
        .put("y", dice.between(0, 0x1p-7))
        .put("bonus", bonus);
  }

  private static Json input(Dice dice, Json configuration, Json potential, List<Json> history) {
    return configuration
        .putAll(potential)
        .put("history", history)
        .put("w", dice.normal())
        .put("observed", dice.between(0.05, 1));
  }
}
