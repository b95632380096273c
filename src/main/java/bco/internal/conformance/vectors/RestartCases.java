package bco.internal.conformance.vectors;

import bco.internal.algorithm.Setting;
import bco.internal.conformance.operations.BodyInput;
import bco.internal.conformance.operations.Evaluation;
import bco.internal.conformance.operations.MeanAndPrecision;
import bco.internal.conformance.operations.Outputs.RestartOutput;
import bco.internal.conformance.operations.PastRound;
import bco.internal.conformance.operations.RestartInput;
import bco.internal.conformance.operations.Setup;
import bco.internal.conformance.operations.Setup.ExplicitTuning;
import bco.internal.conformance.operations.UnsuitableInput;
import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import java.util.ArrayList;
import java.util.List;

/**
 * Cases of the restart test. In most, earlier estimates rise from their own means towards a small
 * K_t, so that the learner seems to have beaten every point of it.
 */
final class RestartCases {
  private static final double FMAX = 4;
  private static final int HALVINGS = 22;

  private RestartCases() {}

  static List<Family<RestartOutput>> all() {
    return List.of(
        Family.of("the first round of a stretch never restarts", 1, RestartCases::firstRound),
        Family.of(
            "no restart: the mean itself is a witness", 2, random -> history(random, 0.5, false)),
        Family.of(
                "no restart, but only a point away from the mean shows it",
                4,
                random -> history(random, 1.05, false))
            .dimensions(1, 3)
            .where(output -> !output.restart()),
        Family.of("a restart by a wide margin", 1, random -> history(random, 16, false))
            .dimensions(1, 4)
            .where(RestartOutput::restart),
        Family.of(
                "a restart that twice the threshold would miss",
                4,
                random -> history(random, 1.95, false))
            .dimensions(1, 3)
            .where(RestartOutput::restart),
        Family.of(
                "the objective has a dip at the mean, and local maxima around it",
                4,
                random -> history(random, random.uniform(1.02, 1.4), true))
            .dimensions(1, 3),
        Family.of("a restart in the convexified form", 2, random -> convexified(random, 1.25))
            .dimensions(1, 3)
            .where(RestartOutput::restart),
        Family.of("no restart in the convexified form", 2, random -> convexified(random, 1.02))
            .dimensions(1, 3)
            .where(output -> !output.restart()),
        Family.of("G is only just on one side of the threshold", 6, RestartCases::nearTie)
            .dimensions(1, 1),
        Family.of(
                "no restart: the mean is on a low peak, and a higher one lies far away",
                2,
                RestartCases::twoWells)
            .where(output -> !output.restart()),
        Family.of(
                "no restart: the objective rises from the mean to the boundary, but is highest beyond a valley",
                2,
                RestartCases::wall)
            .where(output -> !output.restart()));
  }

  /**
   * A history, with η such that the objective at the mean is about −θ times the multiple.
   *
   * @param peaked whether the earlier estimates have their peaks in K_t
   */
  static RestartInput history(RandomParts random, double multiple, boolean peaked) {
    Vector mean = random.mean();
    Rational lambda = peaked ? random.pick(0.375, 0.5) : random.lambda();
    Matrix sharp = random.precision(peaked ? 32 : 512);
    List<PastRound> history = new ArrayList<>();
    for (int u = random.below(3); u >= 0; u--) {
      Matrix precision = random.precision(16);
      Vector way = random.ofLength(random.uniform(1.2, 1.7), precision);
      Vector offset = peaked ? way.times(lambda) : way.times(random.pick(0.5, 0.75));
      Vector sample = mean.minus(way).plus(offset).plus(random.ofLength(0.1, precision));
      history.add(
          entry(
              new MeanAndPrecision(mean.minus(way), precision), sample, random.between(0.5, 1.5)));
    }
    Vector sample = mean.plus(random.ofLength(1, sharp));
    history.add(entry(new MeanAndPrecision(mean, sharp), sample, random.between(-0.05, 0.05)));
    ExplicitTuning tuning =
        random.tuning(Setting.ADVERSARIAL).withLambda(lambda).withFmax(RandomParts.exact(FMAX));
    return scaled(random, random.setup(Setting.ADVERSARIAL, tuning), history, multiple);
  }

  static RestartInput convexified(RandomParts random, double multiple) {
    RestartInput input = history(random, 4, false);
    return form(
        input, random.pick(0.03125, 0.125, 1), random.shorten(input.excessAtMean() / multiple));
  }

  /** With η such that the objective at the mean is about −θ times the multiple. */
  private static RestartInput scaled(
      RandomParts random, Setup setup, List<PastRound> history, double multiple) {
    double threshold = new RestartInput(setup, history).threshold().toDouble();
    double excess =
        new RestartInput(setup.with(setup.tuning().withEta(Rational.ONE)), history).excessAtMean();
    return new RestartInput(
        setup.with(setup.tuning().withEta(random.shorten(multiple * threshold / excess))), history);
  }

  private static PastRound entry(MeanAndPrecision pair, Vector sample, Rational y) {
    return new PastRound(pair, sample, y, false);
  }

  private static RestartInput firstRound(RandomParts random) {
    MeanAndPrecision start = new MeanAndPrecision(random.zero(), random.scalar(16));
    PastRound only = new PastRound(start, random.mean(), random.between(-1, 1), true);
    return new RestartInput(
        random.setup(Setting.ADVERSARIAL, random.tuning(Setting.ADVERSARIAL)), List.of(only));
  }

  /** Halves an interval of thresholds around −G, and takes a threshold just outside it. */
  private static RestartInput nearTie(RandomParts random) {
    RestartInput input = history(random, 4, false);
    double width = Math.scalb(2.0, Math.getExponent(input.excessAtMean()));
    double below = 0;
    for (int i = 0; i < HALVINGS; i++) {
      width /= 2;
      RestartInput trial = form(input, Rational.ZERO, RandomParts.exact(below + width));
      below += trial.answer(Evaluation.ROUGH).restart() ? width : 0;
    }
    UnsuitableInput.unless(below > width, "G is not negative");
    return form(input, Rational.ZERO, RandomParts.exact(below + random.oneOf(-1, 2) * width));
  }

  /**
   * An estimate with Y < 0 is a well about μ + (X − μ)/λ, and so a peak of the objective. Round t
   * has a shallow one at its mean, and the round before it a deep one across the body.
   */
  private static RestartInput twoWells(RandomParts random) {
    Vector mean = random.ofLength(0.4);
    Matrix precision = random.precision(64);
    Vector way = random.ofLength(1.3, precision);
    Vector older = mean.negate().minus(way);
    PastRound deep =
        entry(
            new MeanAndPrecision(older, precision),
            older.plus(way.times(Rational.HALF)),
            random.between(-1.5, -0.75));
    PastRound shallow =
        entry(new MeanAndPrecision(mean, random.precision(64)), mean, random.between(-0.3, -0.2));
    return wide(random, RandomBodies.any(random), List.of(deep, shallow));
  }

  /**
   * An estimate with Y > 0 that is sharp along one axis alone is a wall across the cube. Its own
   * mean lies on one side, and μ_t on the other, where the body ends before the wall does.
   */
  private static RestartInput wall(RandomParts random) {
    Vector axis =
        Vector.unit(random.dimension(), random.below(random.dimension())).times(random.pick(-1, 1));
    Matrix precision = random.scalar(0.0625).plus(Matrix.outer(axis).times(Rational.of(16)));
    Vector older = axis.times(random.between(-0.2, -0.1)).plus(random.ofLength(0.03));
    Vector mean = axis.times(random.between(0.47, 0.53)).plus(random.ofLength(0.02));
    Vector sample = older.plus(axis.times(random.between(0.4, 0.45))).times(Rational.HALF);
    PastRound across =
        entry(new MeanAndPrecision(older, precision), sample, random.between(0.5, 1.5));
    PastRound slight =
        entry(
            new MeanAndPrecision(mean, random.precision(32)),
            mean.plus(random.ofLength(0.02)),
            random.between(0.001, 0.004));
    return wide(random, RandomBodies.cube(random), List.of(across, slight));
  }

  /** With λ = ½, and focus ellipsoids that leave most of the body. */
  private static RestartInput wide(RandomParts random, BodyInput body, List<PastRound> history) {
    ExplicitTuning tuning =
        random.tuning(Setting.ADVERSARIAL).withLambda(Rational.HALF).withFmax(Rational.of(512));
    return scaled(
        random, Setup.of(Setting.ADVERSARIAL, body, tuning), history, random.uniform(4, 8));
  }

  private static RestartInput form(RestartInput input, Rational coefficient, Rational threshold) {
    return new RestartInput(input.setup().convexified(coefficient, threshold), input.history());
  }
}
