package bco.internal.conformance.vectors;

import bco.internal.algorithm.Setting;
import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.format.Json;
import java.util.ArrayList;
import java.util.List;

/**
 * Cases of the restart test. In each, earlier estimates rise from their own means towards a small
 * K_t, so that the learner seems to have beaten every point of it.
 */
final class RestartCases {
  private static final double FMAX = 4;
  private static final int HALVINGS = 22;

  private RestartCases() {}

  static List<Family> all() {
    return List.of(
        Family.of("the first round of a stretch never restarts", 1, RestartCases::firstRound),
        Family.of("no restart: the mean itself is a witness", 2, dice -> history(dice, 0.5, false)),
        Family.of(
                "no restart, but only a point away from the mean shows it",
                4,
                dice -> history(dice, 1.05, false))
            .dimensions(1, 3)
            .where("restart", false),
        Family.of("a restart by a wide margin", 1, dice -> history(dice, 16, false))
            .dimensions(1, 4)
            .where("restart", true),
        Family.of(
                "a restart that twice the threshold would miss",
                4,
                dice -> history(dice, 1.95, false))
            .dimensions(1, 3)
            .where("restart", true),
        Family.of(
                "the objective has a dip at the mean, and local maxima around it",
                4,
                dice -> history(dice, dice.uniform(1.02, 1.4), true))
            .dimensions(1, 3),
        Family.of("a restart in the convexified form", 2, dice -> convexified(dice, 1.25))
            .dimensions(1, 3)
            .where("restart", true),
        Family.of("no restart in the convexified form", 2, dice -> convexified(dice, 1.02))
            .dimensions(1, 3)
            .where("restart", false),
        Family.of("G is only just on one side of the threshold", 6, RestartCases::nearTie)
            .dimensions(1, 1));
  }

  /**
   * A history, with η such that the objective at the mean is about −θ times the multiple.
   *
   * @param peaked whether the earlier estimates have their peaks in K_t
   */
  static Json history(Dice dice, double multiple, boolean peaked) {
    Vector mean = dice.mean();
    Rational lambda = peaked ? dice.pick(0.375, 0.5) : dice.lambda();
    Matrix sharp = dice.precision(peaked ? 32 : 512);
    List<Json> history = new ArrayList<>();
    for (int u = dice.below(3); u >= 0; u--) {
      Matrix precision = dice.precision(16);
      Vector way = dice.ofLength(dice.uniform(1.2, 1.7), precision);
      Vector offset = peaked ? way.times(lambda) : way.times(dice.pick(0.5, 0.75));
      Vector sample = mean.minus(way).plus(offset).plus(dice.ofLength(0.1, precision));
      history.add(entry(Dice.pair(mean.minus(way), precision), sample, dice.between(0.5, 1.5)));
    }
    Vector sample = mean.plus(dice.ofLength(1, sharp));
    history.add(entry(Dice.pair(mean, sharp), sample, dice.between(-0.05, 0.05)));
    Json tuning =
        dice.tuning(Setting.ADVERSARIAL).put("lambda", lambda).put("fmax", Dice.exact(FMAX));
    Json input = configuration(dice, Setting.ADVERSARIAL, tuning).put("history", history);
    tuning.put("eta", Rational.ONE);
    double eta = multiple * threshold(input) / excessAtMean(input);
    tuning.put("eta", dice.shorten(eta));
    return input;
  }

  static Json configuration(Dice dice, Setting setting, Json tuning) {
    return Json.of("setting", setting).put("body", Bodies.any(dice)).put("tuning", tuning);
  }

  private static Json entry(Json pair, Vector sample, Rational y) {
    return pair.put("x", sample).put("y", y).put("bonus", false);
  }

  private static Json firstRound(Dice dice) {
    Json only = entry(Dice.pair(dice.zero(), dice.scalar(16)), dice.mean(), dice.between(-1, 1));
    return configuration(dice, Setting.ADVERSARIAL, dice.tuning(Setting.ADVERSARIAL))
        .put("history", List.of(only.put("bonus", true)));
  }

  static Json convexified(Dice dice, double multiple) {
    Json input = history(dice, 4, false);
    return form(input, dice.pick(0.03125, 0.125, 1), dice.shorten(excessAtMean(input) / multiple));
  }

  /** Halves an interval of thresholds around −G, and takes a threshold just outside it. */
  private static Json nearTie(Dice dice) {
    Json input = history(dice, 4, false);
    double width = Math.scalb(2.0, Math.getExponent(excessAtMean(input)));
    double below = 0;
    for (int i = 0; i < HALVINGS; i++) {
      width /= 2;
      boolean restarts =
          Steps.restarts(
              read(form(input, Rational.ZERO, Dice.exact(below + width))), Rational.ZERO);
      below += restarts ? width : 0;
    }
    Unfit.unless(below > width, "G is not negative");
    return form(input, Rational.ZERO, Dice.exact(below + dice.oneOf(-1, 2) * width));
  }

  private static Json form(Json input, Rational coefficient, Rational threshold) {
    return input.put(
        "restart",
        Json.of("form", "convexified").put("coefficient", coefficient).put("threshold", threshold));
  }

  private static double threshold(Json input) {
    return read(input).configuration().restartRule().threshold().toDouble();
  }

  private static double excessAtMean(Json input) {
    return Mistakes.excessAtMean(read(input)).toDouble();
  }

  private static Input read(Json input) {
    return Input.exact(input, Tolerances.PROBE_DIGITS);
  }
}
