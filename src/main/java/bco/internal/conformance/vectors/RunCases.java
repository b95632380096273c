package bco.internal.conformance.vectors;

import bco.internal.algorithm.Setting;
import bco.internal.conformance.operations.BodyInput;
import bco.internal.conformance.operations.GeneratorInput;
import bco.internal.conformance.operations.LossInput;
import bco.internal.conformance.operations.LossInput.MaxAffineInput;
import bco.internal.conformance.operations.LossInput.QuadraticInput;
import bco.internal.conformance.operations.LossInput.ScheduleInput;
import bco.internal.conformance.operations.LossInput.SegmentInput;
import bco.internal.conformance.operations.Outputs.GeneratorOutput;
import bco.internal.conformance.operations.Outputs.RoundDecisions;
import bco.internal.conformance.operations.Outputs.RunOutput;
import bco.internal.conformance.operations.Outputs.TuningOutput;
import bco.internal.conformance.operations.RunInput;
import bco.internal.conformance.operations.RunInput.NoiseInput;
import bco.internal.conformance.operations.Setup;
import bco.internal.conformance.operations.Setup.ExplicitTuning;
import bco.internal.conformance.operations.TuningInput;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Cases of whole runs, and of what fixes a run: the paper's tunings and the generator. */
final class RunCases {
  /** Rounds times dimension, which keeps each case about equally long. */
  private static final int LENGTH = 36;

  /** Enough rounds after a restart to show any state that it kept. */
  private static final int AFTER_RESTART = 4;

  private RunCases() {}

  static List<Family<TuningOutput>> tuning() {
    return Stream.of(Setting.values())
        .flatMap(
            setting ->
                Stream.of(
                    Family.of(
                        "n is the largest in L",
                        3,
                        random -> table(random, setting, random.oneOf(100, 1e4, 1e6), 0.125)),
                    Family.of(
                        "1/delta is the largest in L",
                        2,
                        random -> table(random, setting, 1000, 0x1p-20)),
                    Family.of("d is the largest in L", 1, random -> table(random, setting, 2, 0.75))
                        .dimensions(3, 5),
                    Family.of(
                        "a horizon at which the values are in range",
                        2,
                        random -> table(random, setting, random.oneOf(0x1p180, 0x1p200), 0x1p-20))))
        .toList();
  }

  static List<Family<GeneratorOutput>> generator() {
    return List.of(
        seeds("the seed 0", 1, random -> "0"),
        seeds("a small seed", 6, random -> String.valueOf(1 + random.below(1000))),
        seeds("the seed 2^53 + 1, which binary64 cannot hold", 1, random -> "9007199254740993"),
        seeds("the seed 2^63", 1, random -> "9223372036854775808"),
        seeds("the largest seed", 1, random -> "18446744073709551615"),
        seeds("a seed of 64 bits", 20, RandomParts::seed));
  }

  static List<Family<RunOutput>> run() {
    NoiseInput gaussian =
        new NoiseInput("gaussian", Optional.of(RandomParts.exact(0.25)), Optional.empty());
    NoiseInput bounded = new NoiseInput("bounded", Optional.empty(), Optional.of(Rational.HALF));
    Predicate<RunOutput> whole = output -> !output.breakdown();
    return List.of(
        Family.of(
                "stochastic, with written draws",
                1,
                random -> written(random, bowl(random), stochastic(random)))
            .where(whole),
        Family.of(
                "stochastic, with Gaussian noise",
                1,
                random -> seeded(random, ridge(random), stochastic(random), Optional.of(gaussian)))
            .where(whole),
        Family.of(
                "stochastic, with bounded noise and no focus region",
                1,
                random ->
                    seeded(
                        random,
                        bowl(random),
                        stochastic(random).withoutFocus(),
                        Optional.of(bounded)))
            .where(whole),
        Family.of(
                "stochastic, with a tight focus region",
                1,
                random ->
                    seeded(random, ridge(random), tight(stochastic(random)), Optional.empty()))
            .where(whole),
        Family.of(
                "adversarial, with written draws",
                1,
                random -> written(random, swing(random), adversarial(random)))
            .where(whole),
        Family.of(
                "adversarial, with a second bonus",
                1,
                random -> seeded(random, swing(random), adversarial(random), Optional.empty()))
            .where(output -> decisions(output).filter(RoundDecisions::bonus).count() > 1),
        Family.of("adversarial, with rounds after a restart", 5, RunCases::thereAndBack)
            .dimensions(1, 1)
            .where(output -> goesOnAfterRestart(output, 1)),
        Family.of("a breakdown after a burst of noise", 1, RunCases::burst)
            .where(RunOutput::breakdown),
        Family.of(
                "adversarial, with written draws and rounds after a restart",
                2,
                random -> rewritten(random, thereAndBack(random)))
            .dimensions(1, 1)
            .where(output -> goesOnAfterRestart(output, AFTER_RESTART)),
        Family.of(
                "adversarial, with written draws that steer it into a restart",
                1,
                random -> steered(random, 896))
            .dimensions(1, 3)
            .where(output -> goesOnAfterRestart(output, AFTER_RESTART)),
        Family.of(
                "adversarial, steered into a restart and then out of the old focus region",
                1,
                random -> steered(random, 48))
            .dimensions(1, 3)
            .where(output -> goesOnAfterRestart(output, AFTER_RESTART)));
  }

  private static TuningInput table(
      RandomParts random, Setting setting, double horizon, double delta) {
    return new TuningInput(
        random.dimension(),
        setting,
        RandomParts.exact(horizon),
        RandomParts.exact(delta),
        random.pick(1, 1, 0.75, 2),
        setting == Setting.STOCHASTIC ? Optional.of(random.between(1, 2)) : Optional.empty());
  }

  private static Family<GeneratorOutput> seeds(
      String comment, int count, Function<RandomParts, String> seed) {
    return Family.of(comment, count, random -> new GeneratorInput(seed.apply(random), 12))
        .dimensions(1, 1);
  }

  private static Setup stochastic(RandomParts random) {
    return Setup.of(Setting.STOCHASTIC, body(random), random.tuning(Setting.STOCHASTIC));
  }

  private static Setup adversarial(RandomParts random) {
    return Setup.of(Setting.ADVERSARIAL, body(random), random.tuning(Setting.ADVERSARIAL));
  }

  private static BodyInput body(RandomParts random) {
    return random.below(2) == 0 ? RandomBodies.cube(random) : RandomBodies.ellipsoid(random);
  }

  private static Setup tight(Setup setup) {
    return setup.with(setup.tuning().withFmax(RandomParts.exact(0.125)));
  }

  private static RunInput seeded(
      RandomParts random, LossInput loss, Setup setup, Optional<NoiseInput> noise) {
    return RunInput.seeded(setup, LENGTH / random.dimension(), loss, random.seed(), noise);
  }

  private static RunInput written(RandomParts random, LossInput loss, Setup setup) {
    int rounds = LENGTH / random.dimension();
    return RunInput.written(
        setup, loss, list(rounds, random::normal), list(rounds, () -> random.between(-0.5, 0.5)));
  }

  /** The same problem, with written draws and no noise. */
  private static RunInput rewritten(RandomParts random, RunInput seeded) {
    int rounds = seeded.rounds();
    return RunInput.written(
        seeded.setup(),
        seeded.loss(),
        list(rounds, random::normal),
        list(rounds, () -> Rational.ZERO));
  }

  private static RunInput burst(RandomParts random) {
    List<Vector> gaussian = list(5, random::normal);
    LossInput loss = ridge(random);
    return RunInput.written(
        stochastic(random), loss, gaussian, Stream.of(0, 0, 4096, 0, 0).map(Rational::of).toList());
  }

  /** This and the other losses lie in [0, 1] on B(√5), which holds the bodies. */
  private static LossInput bowl(RandomParts random) {
    return new QuadraticInput(
        random.scalar(0.0625), random.ofLength(0.18), RandomParts.exact(0.1875));
  }

  private static LossInput ridge(RandomParts random) {
    return maxAffine(List.of(random.ofLength(0.2), random.ofLength(0.2)), 0.5, 0.46875);
  }

  private static LossInput swing(RandomParts random) {
    Vector slope = random.ofLength(0.2);
    return schedule(3, maxAffine(List.of(slope), 0.5), maxAffine(List.of(slope.negate()), 0.5));
  }

  /** The mean goes out and comes back, so that the learner beats every fixed point. */
  private static RunInput thereAndBack(RandomParts random) {
    Vector slope = random.ofLength(0.72);
    LossInput out = maxAffine(List.of(random.zero(), slope.negate()), 0, 0.25);
    LossInput back = maxAffine(List.of(random.zero(), slope), 0, 0.25);
    Setup setup =
        Setup.of(
            Setting.ADVERSARIAL,
            RandomBodies.ball(random),
            tuning(0.5, 0.125, 0.03125, 0.1875, 0.25, 4));
    // The released cases have the seeds that follow the draws of another setup.
    adversarial(random);
    return RunInput.seeded(setup, 48, schedule(28, out, back), random.seed(), Optional.empty());
  }

  /**
   * The noise digs wells about 0, pushes the mean away, digs wells there and pushes it back. One
   * more push follows the restart. A well is a round with w near 0 and a Y < 0 that doubles P. A
   * push has ‖w‖ = 1 − λ.
   */
  private static RunInput steered(RandomParts random, double fmax) {
    double eta = 0.3125;
    double lambda = 0.34375;
    double well = -2 * StrictMath.pow(1 - lambda, random.dimension() + 2) / (eta * lambda);
    Vector push = random.ofLength(1 - lambda);
    List<Vector> w = new ArrayList<>();
    List<Rational> noise = new ArrayList<>();
    for (double depth : new double[] {1, 1, 1, -0.49, 1, 1, 1, 1.33, 1, 0.9}) {
      w.add(depth == 1 ? random.ofLength(0.01) : push);
      noise.add(random.shorten(depth * well - 0.5));
    }
    w.addAll(list(AFTER_RESTART, random::normal));
    noise.addAll(list(AFTER_RESTART, () -> random.between(-0.5, -0.25)));
    Setup setup =
        Setup.of(
            Setting.ADVERSARIAL,
            body(random),
            tuning(eta, lambda, 0.046875, 0.25, 0.0234375, fmax));
    return RunInput.written(setup, ridge(random), w, noise);
  }

  private static boolean goesOnAfterRestart(RunOutput output, int rounds) {
    return decisions(output)
        .limit(Math.max(0, output.trace().size() - rounds))
        .anyMatch(RoundDecisions::restart);
  }

  private static Stream<RoundDecisions> decisions(RunOutput output) {
    return output.trace().stream().map(line -> line.decisions().orElseThrow());
  }

  private static ExplicitTuning tuning(double... values) {
    Vector v = Vector.ofDoubles(values);
    return new ExplicitTuning(v.get(0), v.get(1), v.get(2), v.get(3), v.get(4), v.get(5));
  }

  private static <T> List<T> list(int length, Supplier<T> draw) {
    return Stream.generate(draw).limit(length).toList();
  }

  private static LossInput maxAffine(List<Vector> slopes, double... offsets) {
    return new MaxAffineInput(slopes, Vector.ofDoubles(offsets));
  }

  private static LossInput schedule(int rounds, LossInput... losses) {
    return new ScheduleInput(
        Stream.of(losses).map(loss -> new SegmentInput(rounds, loss)).toList());
  }
}
