package bco.internal.conformance.vectors;

import bco.internal.conformance.operations.EstimateInput;
import bco.internal.conformance.operations.Input;
import bco.internal.conformance.operations.MeanAndPrecision;
import bco.internal.conformance.operations.Outputs.EstimateOutput;
import bco.internal.conformance.operations.Outputs.RatioOutput;
import bco.internal.conformance.operations.Outputs.SampleOutput;
import bco.internal.conformance.operations.Outputs.UpdateOutput;
import bco.internal.conformance.operations.RatioInput;
import bco.internal.conformance.operations.SampleInput;
import bco.internal.conformance.operations.UpdateInput;
import bco.internal.exact.Definiteness;
import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** Cases of the operations on a round's Gaussian: sample, ratio, estimate and update. */
final class EstimateCases {
  private EstimateCases() {}

  static List<Family<SampleOutput>> sample() {
    return List.of(
        Family.of("a full precision", 7, random -> draw(random, random.precision())),
        Family.of(
            "a multiple of the identity",
            2,
            random -> draw(random, random.scalar(random.oneOf(1, 3, 25)))),
        Family.of("w is 0", 1, random -> with(draw(random, random.precision()), random.zero())),
        Family.of(
            "w is far in the tail",
            1,
            random -> with(draw(random, random.precision()), random.ofLength(9))),
        Family.of("a tiny variance", 2, random -> draw(random, random.precision(0x1p30))),
        Family.of("a huge variance", 1, random -> draw(random, random.precision(0x1p-12))),
        Family.of(
                "an ill-conditioned precision", 4, random -> draw(random, random.illConditioned()))
            .fromPlane(),
        Family.of("inputs of 53 bits", 1, random -> draw(random.fine(), random.precision())));
  }

  static List<Family<RatioOutput>> ratio() {
    return points((point, random) -> point);
  }

  static List<Family<EstimateOutput>> estimate() {
    List<Family<EstimateOutput>> families =
        new ArrayList<>(
            points((point, random) -> new EstimateInput(point, random.between(0.1, 2))));
    families.add(
        Family.of(
            "Y is negative",
            4,
            random -> new EstimateInput(usual(random), random.between(-2, -0.1))));
    families.add(Family.of("Y is 0", 1, random -> new EstimateInput(usual(random), Rational.ZERO)));
    families.add(
        Family.of(
            "Y is huge", 1, random -> new EstimateInput(usual(random), random.between(1e5, 1e7))));
    return families;
  }

  static List<Family<UpdateOutput>> update() {
    return List.of(
        Family.of(
            "no bonus",
            5,
            random -> step(random, 4),
            (s, random) ->
                new UpdateInput(
                    s.precision(), s.linear(), s.mu(), s.g(), s.h(), s.eta(), Rational.ZERO)),
        Family.of("a bonus", 8, random -> step(random, 4)),
        Family.of(
            "a bonus at the origin",
            1,
            random -> step(random, 4),
            (s, random) ->
                new UpdateInput(
                    s.precision(), s.linear(), random.zero(), s.g(), s.h(), s.eta(), s.gamma())),
        Family.of(
            "g and H are 0",
            1,
            random -> step(random, 0),
            (s, random) ->
                new UpdateInput(
                    s.precision(), s.linear(), s.mu(), random.zero(), s.h(), s.eta(), s.gamma())),
        Family.of(
            "eta is tiny",
            2,
            random -> step(random, 4),
            (s, random) ->
                new UpdateInput(
                    s.precision(),
                    s.linear(),
                    s.mu(),
                    s.g(),
                    s.h(),
                    RandomParts.exact(0x1p-30),
                    s.gamma())),
        Family.of(
                "the new precision is not positive definite, and is not repaired",
                3,
                random -> step(random, 4096))
            .where(output -> !Definiteness.of(output.precision()).isPositiveDefinite()),
        Family.of("inputs of 53 bits", 1, random -> step(random.fine(), 4)));
  }

  private static <O extends Record> List<Family<O>> points(
      BiFunction<RatioInput, RandomParts, Input<O>> complete) {
    return List.of(
        Family.of("z is the mean", 7, random -> point(random, 1.5, 0), complete),
        Family.of("z is away from the mean", 5, EstimateCases::usual, complete),
        Family.of("X and z are the mean", 1, random -> point(random, 0, 0), complete),
        Family.of("X is far in the tail", 2, random -> point(random, 12, 1), complete),
        Family.of("z is far from the mean", 1, random -> point(random, 1, 20), complete),
        Family.of(
            "lambda is tiny",
            3,
            random ->
                point(random, random.pick(0x1p-10, 0x1p-20, 0x1p-30), random.precision(), 1.5, 2),
            complete),
        Family.of(
            "lambda is large",
            2,
            random -> point(random, random.pick(0.5, 0.75, 0.875), random.precision(), 0.6, 0.5),
            complete),
        Family.of(
                "an ill-conditioned precision",
                2,
                random -> point(random, random.lambda(), random.illConditioned(), 1.5, 1),
                complete)
            .fromPlane(),
        Family.of("inputs of 53 bits", 1, random -> usual(random.fine()), complete));
  }

  private static SampleInput draw(RandomParts random, Matrix precision) {
    return new SampleInput(random.mean(), precision, random.normal());
  }

  private static SampleInput with(SampleInput drawn, Vector w) {
    return new SampleInput(drawn.mu(), drawn.precision(), w);
  }

  private static RatioInput usual(RandomParts random) {
    return point(random, 1.5, 2);
  }

  private static RatioInput point(RandomParts random, double toX, double toZ) {
    return point(random, random.lambda(), random.precision(), toX, toZ);
  }

  /** X and z lie at about these distances from μ, in the norm of the precision. */
  private static RatioInput point(
      RandomParts random, Rational lambda, Matrix precision, double toX, double toZ) {
    Vector mean = random.mean();
    return new RatioInput(
        lambda,
        new MeanAndPrecision(mean, precision),
        mean.plus(random.ofLength(toX * random.uniform(0.5, 1.5), precision)),
        mean.plus(random.ofLength(toZ * random.uniform(0.5, 1.5), precision)));
  }

  private static UpdateInput step(RandomParts random, double curvature) {
    return new UpdateInput(
        random.precision(),
        random.ofLength(4),
        random.mean(),
        random.ofLength(6),
        random.symmetric(curvature),
        random.between(0.05, 1),
        random.between(0.01, 0.45));
  }
}
