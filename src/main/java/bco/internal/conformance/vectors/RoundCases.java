package bco.internal.conformance.vectors;

import bco.internal.algorithm.Potential;
import bco.internal.algorithm.Setting;
import bco.internal.conformance.operations.Evaluation;
import bco.internal.conformance.operations.MeanAndPrecision;
import bco.internal.conformance.operations.Outputs.RoundOutput;
import bco.internal.conformance.operations.Outputs.RoundValues;
import bco.internal.conformance.operations.PastRound;
import bco.internal.conformance.operations.RestartInput;
import bco.internal.conformance.operations.RoundInput;
import bco.internal.conformance.operations.Setup;
import bco.internal.conformance.operations.Setup.ExplicitTuning;
import bco.internal.conformance.operations.UnsuitableInput;
import bco.internal.exact.Definiteness;
import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Cases of one whole round from a given state. */
final class RoundCases {
  private RoundCases() {}

  static List<Family<RoundOutput>> all() {
    return Stream.of(ordinary(), restartsAndEdges(), shortcuts()).flatMap(List::stream).toList();
  }

  private static List<Family<RoundOutput>> ordinary() {
    return List.of(
        Family.of(
            "the first round of a stochastic run", 1, random -> first(random, Setting.STOCHASTIC)),
        Family.of(
            "the first round of an adversarial run",
            1,
            random -> first(random, Setting.ADVERSARIAL)),
        Family.of("stochastic, X inside K_eps", 2, random -> stochastic(random, 0.05))
            .where(RoundCases::inside),
        Family.of(
                "stochastic, X outside K_eps",
                3,
                random -> drawing(stochastic(random, 0.5), random.ofLength(4)))
            .where(output -> !inside(output)),
        Family.of(
            "stochastic, the free minimiser outside the region",
            3,
            random -> stochastic(random, 3)),
        Family.of(
            "stochastic, without the focus region", 2, random -> unfocused(stochastic(random, 2))),
        Family.of(
                "Y is negative",
                2,
                random -> observing(stochastic(random, 0.1), random.between(-2, -0.5)))
            .where(output -> values(output).y().signum() < 0),
        Family.of("w is 0", 1, random -> drawing(stochastic(random, 0.05), random.zero())),
        Family.of(
                "adversarial, with a bonus for a grown precision",
                2,
                random -> adversarial(random, 64, 0.2))
            .where(RoundCases::bonus),
        Family.of("adversarial, with a bonus for a mean that has moved", 2, RoundCases::moved)
            .where(RoundCases::bonus),
        Family.of("adversarial, without a bonus", 3, random -> adversarial(random, 4, 0.1))
            .where(output -> !bonus(output)),
        Family.of(
            "adversarial, the free minimiser outside the region",
            2,
            random -> adversarial(random, 16, 3)));
  }

  private static List<Family<RoundOutput>> restartsAndEdges() {
    return List.of(
        Family.of(
                "a restart",
                3,
                random -> last(random, RestartCases.history(random, random.oneOf(1.95, 8), false)))
            .dimensions(1, 3)
            .where(RoundCases::restart),
        Family.of(
                "a restart in the convexified form",
                1,
                random -> last(random, RestartCases.convexified(random, 1.5)))
            .dimensions(1, 3)
            .where(RoundCases::restart),
        Family.of(
                "no restart, but only a point away from the mean shows it",
                1,
                random -> last(random, RestartCases.history(random, 1.05, false)))
            .dimensions(1, 3)
            .where(output -> !restart(output)),
        Family.of(
                "the round stands, though it leaves a precision that is not positive definite",
                1,
                random -> observing(stochastic(random, 0.05), Rational.of(4096)))
            .where(output -> !Definiteness.of(values(output).nextPrecision()).isPositiveDefinite()),
        Family.of("a breakdown: P has a negative eigenvalue", 2, random -> broken(random, 4)),
        Family.of("a breakdown by an exact tie: P is singular", 1, random -> broken(random, 0))
            .fromPlane(),
        Family.of(
                "an ill-conditioned precision",
                1,
                random -> state(random, Setting.STOCHASTIC, random.illConditioned(), 0.05))
            .fromPlane(),
        Family.of("inputs of 53 bits", 1, random -> adversarial(random.fine(), 16, 0.3)));
  }

  /** Rounds whose decisions go wrong if a weight or a term is left out. */
  private static List<Family<RoundOutput>> shortcuts() {
    return List.of(
        Family.of(
                "a bonus, although c would reach F/24 about the plain average of the means",
                1,
                random -> unlikeBonuses(random, 500, 32, 1))
            .where(RoundCases::bonus),
        Family.of(
                "a bonus for a mean that is far from z, but not from the plain average of the means",
                1,
                random -> unlikeBonuses(random, 1200, 12, 32))
            .where(RoundCases::bonus),
        Family.of(
                "no bonus for a mean that is near z, but not near the plain average of the means",
                1,
                random -> unlikeBonuses(random, 1200, 12, -24))
            .where(output -> !bonus(output)),
        Family.of(
                "no restart, but only because of the round's own estimate",
                2,
                random ->
                    observing(
                        last(random, RestartCases.history(random, 4, false)),
                        random.between(8, 16)))
            .dimensions(1, 3)
            .where(output -> !restart(output)),
        Family.of("a restart, but only because of the round's own estimate", 2, RoundCases::ownWell)
            .dimensions(1, 3)
            .where(RoundCases::restart));
  }

  private static RoundValues values(RoundOutput output) {
    return output.values().orElseThrow();
  }

  private static boolean inside(RoundOutput output) {
    return values(output).x().equals(values(output).action());
  }

  private static boolean bonus(RoundOutput output) {
    return values(output).decisions().orElseThrow().bonus();
  }

  private static boolean restart(RoundOutput output) {
    return values(output).decisions().orElseThrow().restart();
  }

  private static RoundInput first(RandomParts random, Setting setting) {
    ExplicitTuning tuning = random.tuning(setting).withSigma2(RandomParts.exact(0.0625));
    Potential potential = MinimiserCases.potential(random.scalar(16), random.zero());
    return input(random, random.setup(setting, tuning), potential, List.of());
  }

  private static RoundInput stochastic(RandomParts random, double distance) {
    return state(random, Setting.STOCHASTIC, random.precision(16), distance);
  }

  private static RoundInput adversarial(RandomParts random, double size, double distance) {
    return state(random, Setting.ADVERSARIAL, random.precision(size), distance);
  }

  /** Earlier rounds around a common point, from which the free minimiser is this far. */
  private static RoundInput state(
      RandomParts random, Setting setting, Matrix precision, double distance) {
    Vector common = random.mean();
    List<PastRound> history = new ArrayList<>();
    for (int u = random.below(3); u >= 0; u--) {
      boolean bonus = setting == Setting.ADVERSARIAL && (history.isEmpty() || random.below(2) == 0);
      history.add(
          entry(random, MinimiserCases.around(random, common, random.precision(16), 2), bonus));
    }
    Potential potential =
        MinimiserCases.potential(precision, common.plus(random.ofLength(distance)));
    return input(random, random.setup(setting, random.tuning(setting)), potential, history);
  }

  private static RoundInput moved(RandomParts random) {
    Matrix precision = random.precision(16);
    Vector mean = random.mean();
    MeanAndPrecision pair =
        new MeanAndPrecision(
            mean.plus(random.ofLength(1.8, precision)), precision.times(RandomParts.exact(1.5)));
    ExplicitTuning tuning = random.tuning(Setting.ADVERSARIAL).withFmax(Rational.of(8));
    Setup setup = random.setup(Setting.ADVERSARIAL, tuning);
    List<PastRound> history = List.of(entry(random, pair, true));
    return input(random, setup, MinimiserCases.potential(precision, mean), history);
  }

  /**
   * Two bonuses, with the precisions 15B and B and the means m and m + 16v. So z = m + v and c =
   * 240‖v‖²_B, while the plain average m + 8v gives 1024‖v‖²_B.
   *
   * @param room F/24 over ‖v‖²_B
   * @param size the round's precision over B
   * @param steps its mean is m + steps·v
   */
  private static RoundInput unlikeBonuses(RandomParts random, int room, int size, int steps) {
    Matrix unit = random.precision(4);
    Vector first = random.ofLength(0.1);
    ExplicitTuning tuning = random.tuning(Setting.ADVERSARIAL);
    Vector v = random.ofLength(Math.sqrt(tuning.fmax().toDouble() / 24 / room), unit);
    List<PastRound> history =
        List.of(
            entry(random, new MeanAndPrecision(first, unit.times(Rational.of(15))), true),
            entry(random, new MeanAndPrecision(first.plus(v.times(Rational.of(16))), unit), true));
    Potential potential =
        MinimiserCases.potential(
            unit.times(Rational.of(size)), first.plus(v.times(Rational.of(steps))));
    return input(random, random.setup(Setting.ADVERSARIAL, tuning), potential, history);
  }

  /** With Y < 0 and X near μ, the round's estimate is a well that keeps the maximum near μ. */
  private static RoundInput ownWell(RandomParts random) {
    RestartInput test = RestartCases.history(random, 1.05, false);
    UnsuitableInput.unless(
        !test.answer(Evaluation.ROUGH).restart(), "it restarts without the well");
    return observing(drawing(last(random, test), random.ofLength(0.02)), random.between(-16, -8));
  }

  /** The round that would add about the last entry of a restart case's history. */
  private static RoundInput last(RandomParts random, RestartInput test) {
    MeanAndPrecision now = test.last().pair();
    Potential potential = MinimiserCases.potential(now.precision(), now.mu());
    List<PastRound> earlier = test.history().subList(0, test.history().size() - 1);
    return observing(input(random, test.setup(), potential, earlier), test.last().y());
  }

  private static RoundInput broken(RandomParts random, double dent) {
    Matrix flat =
        random.dimension() == 1 ? random.scalar(0) : random.rankOne().times(Rational.of(64));
    RoundInput in = stochastic(random, 0.1);
    return new RoundInput(
        in.setup(),
        flat.minus(random.scalar(dent)),
        in.linear(),
        in.history(),
        in.w(),
        in.observed());
  }

  /** Y is small, so that μ_t settles the restart test; other families make that test hard. */
  private static PastRound entry(RandomParts random, MeanAndPrecision pair, boolean bonus) {
    return new PastRound(
        pair,
        pair.mu().plus(random.ofLength(1, pair.precision())),
        random.between(0, 0x1p-7),
        bonus);
  }

  private static RoundInput input(
      RandomParts random, Setup setup, Potential potential, List<PastRound> history) {
    return new RoundInput(
        setup,
        potential.precision(),
        potential.linear(),
        history,
        random.normal(),
        random.between(0.05, 1));
  }

  private static RoundInput drawing(RoundInput in, Vector w) {
    return new RoundInput(in.setup(), in.precision(), in.linear(), in.history(), w, in.observed());
  }

  private static RoundInput observing(RoundInput in, Rational observed) {
    return new RoundInput(in.setup(), in.precision(), in.linear(), in.history(), in.w(), observed);
  }

  private static RoundInput unfocused(RoundInput in) {
    return new RoundInput(
        in.setup().withoutFocus(),
        in.precision(),
        in.linear(),
        in.history(),
        in.w(),
        in.observed());
  }
}
