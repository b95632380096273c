package bco.internal.conformance.vectors;

import bco.internal.algorithm.Setting;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.format.Json;
import bco.internal.format.ProblemReader;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Cases of whole runs, and of what fixes a run: the paper's tunings and the generator. */
final class RunCases {
  /** Rounds times dimension, which keeps each case about equally long. */
  private static final int LENGTH = 36;

  private RunCases() {}

  static List<Family> tuning() {
    return Stream.of(Setting.values())
        .flatMap(
            setting ->
                Stream.of(
                    Family.of(
                        "n is the largest in L",
                        3,
                        dice -> table(dice, setting, dice.oneOf(100, 1e4, 1e6), 0.125)),
                    Family.of(
                        "1/delta is the largest in L",
                        2,
                        dice -> table(dice, setting, 1000, 0x1p-20)),
                    Family.of("d is the largest in L", 1, dice -> table(dice, setting, 2, 0.75))
                        .dimensions(3, 5),
                    Family.of(
                        "a horizon at which the values are in range",
                        2,
                        dice -> table(dice, setting, dice.oneOf(0x1p180, 0x1p200), 0x1p-20))))
        .toList();
  }

  static List<Family> generator() {
    return Stream.of(
            Family.of("the seed 0", 1, dice -> Json.of("seed", "0")),
            Family.of(
                "a small seed", 6, dice -> Json.of("seed", String.valueOf(1 + dice.below(1000)))),
            Family.of(
                "the seed 2^53 + 1, which binary64 cannot hold",
                1,
                dice -> Json.of("seed", "9007199254740993")),
            Family.of("the seed 2^63", 1, dice -> Json.of("seed", "9223372036854775808")),
            Family.of("the largest seed", 1, dice -> Json.of("seed", "18446744073709551615")),
            Family.of("a seed of 64 bits", 20, dice -> Json.of("seed", dice.seed())))
        .map(family -> family.dimensions(1, 1).and(dice -> Json.of("count", 12)))
        .toList();
  }

  static List<Family> run() {
    return List.of(
        Family.of(
                "stochastic, with written draws",
                1,
                dice -> written(dice, problem(dice, Setting.STOCHASTIC, bowl(dice))))
            .where("breakdown", false),
        Family.of(
                "stochastic, with Gaussian noise",
                1,
                dice ->
                    seeded(dice, Setting.STOCHASTIC, ridge(dice))
                        .put(
                            "noise",
                            Json.of("type", "gaussian").put("deviation", Dice.exact(0.25))))
            .where("breakdown", false),
        Family.of(
                "stochastic, with bounded noise and no focus region",
                1,
                dice ->
                    seeded(dice, Setting.STOCHASTIC, bowl(dice))
                        .put("noise", Json.of("type", "bounded").put("bound", Rational.HALF))
                        .put("focus", false))
            .where("breakdown", false),
        Family.of(
                "stochastic, with a tight focus region",
                1,
                dice ->
                    tuned(
                        seeded(dice, Setting.STOCHASTIC, ridge(dice)),
                        Json.of("fmax", Dice.exact(0.125))))
            .where("breakdown", false),
        Family.of(
                "adversarial, with written draws",
                1,
                dice -> written(dice, problem(dice, Setting.ADVERSARIAL, swing(dice))))
            .where("breakdown", false),
        Family.of(
                "adversarial, with a second bonus",
                1,
                dice -> seeded(dice, Setting.ADVERSARIAL, swing(dice)))
            .where(output -> count(output, "bonus") > 1),
        Family.of("adversarial, with rounds after a restart", 5, RunCases::thereAndBack)
            .dimensions(1, 1)
            .where(RunCases::goesOnAfterRestart),
        Family.of("a breakdown after a burst of noise", 1, RunCases::burst)
            .where("breakdown", true));
  }

  private static Json table(Dice dice, Setting setting, double horizon, double delta) {
    Json input =
        Json.of("setting", setting)
            .put("horizon", Dice.exact(horizon))
            .put("delta", Dice.exact(delta))
            .put("c", dice.pick(1, 1, 0.75, 2));
    return setting == Setting.STOCHASTIC ? input.put("m", dice.between(1, 2)) : input;
  }

  private static Json problem(Dice dice, Setting setting, Json loss) {
    Json body = dice.below(2) == 0 ? Bodies.cube(dice) : Bodies.ellipsoid(dice);
    return Json.of("format", ProblemReader.FORMAT)
        .put("setting", setting)
        .put("rounds", LENGTH / dice.dimension())
        .put("body", body)
        .put("loss", loss)
        .put("tuning", dice.tuning(setting));
  }

  private static Json seeded(Dice dice, Setting setting, Json loss) {
    return problem(dice, setting, loss).put("seed", dice.seed());
  }

  private static Json written(Dice dice, Json problem) {
    int rounds = LENGTH / dice.dimension();
    return problem.put(
        "draws",
        Json.of("gaussian", Stream.generate(dice::normal).limit(rounds).toList())
            .put("noise", Stream.generate(() -> dice.between(-0.5, 0.5)).limit(rounds).toList()));
  }

  private static Json burst(Dice dice) {
    List<Vector> gaussian = Stream.generate(dice::normal).limit(5).toList();
    List<Rational> noise = Stream.of(0, 0, 4096, 0, 0).map(Rational::of).toList();
    return problem(dice, Setting.STOCHASTIC, ridge(dice))
        .put("rounds", gaussian.size())
        .put("draws", Json.of("gaussian", gaussian).put("noise", noise));
  }

  private static Json tuned(Json problem, Json changes) {
    ((Json) Objects.requireNonNull(problem.fields().get("tuning"))).putAll(changes);
    return problem;
  }

  /** This and the other losses lie in [0, 1] on B(√5), which holds the bodies. */
  private static Json bowl(Dice dice) {
    return Json.of("type", "quadratic")
        .put("a", dice.scalar(0.0625))
        .put("b", dice.ofLength(0.18))
        .put("c", Dice.exact(0.1875));
  }

  private static Json ridge(Dice dice) {
    return maxAffine(List.of(dice.ofLength(0.2), dice.ofLength(0.2)), 0.5, 0.46875);
  }

  private static Json swing(Dice dice) {
    Vector slope = dice.ofLength(0.2);
    return schedule(3, maxAffine(List.of(slope), 0.5), maxAffine(List.of(slope.negate()), 0.5));
  }

  /** The mean goes out and comes back, so that the learner beats every fixed point. */
  private static Json thereAndBack(Dice dice) {
    Vector slope = dice.ofLength(0.72);
    Json out = maxAffine(List.of(dice.zero(), slope.negate()), 0, 0.25);
    Json back = maxAffine(List.of(dice.zero(), slope), 0, 0.25);
    Json tuning =
        Json.of("eta", Rational.HALF)
            .put("lambda", Dice.exact(0.125))
            .put("sigma2", Dice.exact(0.03125))
            .put("epsilon", Dice.exact(0.1875))
            .put("gamma", Dice.exact(0.25))
            .put("fmax", Dice.exact(4));
    return seeded(dice, Setting.ADVERSARIAL, schedule(28, out, back))
        .put("rounds", 48)
        .put("body", Bodies.ball(dice))
        .put("tuning", tuning);
  }

  private static boolean goesOnAfterRestart(Input output) {
    List<Input> trace = output.objects("trace");
    return trace.subList(0, trace.size() - 1).stream().anyMatch(line -> line.is("restart", true));
  }

  private static long count(Input output, String decision) {
    return output.objects("trace").stream().filter(line -> line.is(decision, true)).count();
  }

  private static Json maxAffine(List<Vector> slopes, double... offsets) {
    return Json.of("type", "max-affine")
        .put("slopes", slopes)
        .put("offsets", Vector.ofDoubles(offsets));
  }

  private static Json schedule(int rounds, Json... losses) {
    return Json.of("type", "schedule")
        .put(
            "segments",
            Stream.of(losses).map(loss -> Json.of("rounds", rounds).put("loss", loss)).toList());
  }
}
