package bco.internal.lemmas.enclosed;

import bco.internal.algorithm.Round;
import bco.internal.algorithm.SurrogateEstimate;
import bco.internal.algorithm.Tuning;
import bco.internal.environment.BestPoint;
import bco.internal.environment.Draws;
import bco.internal.environment.Loss;
import bco.internal.environment.PiecewiseLoss;
import bco.internal.environment.Step;
import bco.internal.exact.Range;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.exact.Verdict;
import bco.internal.lemmas.Premises;
import bco.internal.lemmas.Run;
import bco.internal.lemmas.gaussian.ExtendedLoss;
import bco.internal.lemmas.gaussian.Gauge;
import bco.internal.lemmas.gaussian.Gaussian;
import bco.internal.lemmas.gaussian.GaussianMoments;
import bco.internal.lemmas.gaussian.RangeMatrix;
import bco.internal.lemmas.gaussian.Ranges;
import bco.internal.lemmas.gaussian.Surrogate;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** What the checks of this package share: the run's constants, and each round's integrals, once. */
final class Observer {
  private static final double FIRST_BUDGET = 2_000_000;

  final Run run;
  final Gauge gauge;
  final Range lambda;
  final Range eta;
  final Range sigma2;
  final Range delta;
  final Range horizon;
  final Range logFactor;

  private final IdentityHashMap<Loss, ExtendedLoss> extensions = new IdentityHashMap<>();
  private final ExpectedPrecision.Budget budget = new ExpectedPrecision.Budget(FIRST_BUDGET);
  private ExpectedPrecision expected;
  private Premises held = Premises.MET;
  private @Nullable IntegratedRound last;
  private @Nullable Vector comparator;

  Observer(Run run) {
    this.run = run;
    Tuning tuning = run.tuning();
    gauge = new Gauge(run.extension().shrunkenBody(), tuning.epsilon());
    lambda = Range.of(tuning.lambda());
    eta = Range.of(tuning.eta());
    sigma2 = Range.of(tuning.sigma2());
    delta = Range.of(run.problem().theory().delta());
    horizon = Range.of(run.problem().theory().horizon());
    logFactor = Range.of(run.logFactor());
    expected = fresh(run.dimension(), sigma2, eta, budget);
  }

  /** The round, which is the one last seen or the next. */
  IntegratedRound see(Step step) {
    if (last != null && last.number() == step.round().number()) {
      return last;
    }
    boolean afresh = last != null && last.step().round().restarted();
    ExpectedPrecision current = afresh ? fresh(run.dimension(), sigma2, eta, budget) : expected;
    IntegratedRound seen = look(step, current, afresh ? Premises.MET : held);
    // Nothing changes until here, so that a failure above reaches every check alike.
    current.add(seen.surrogate(), decay(step.round()));
    expected = current;
    held = seen.held();
    last = seen;
    return seen;
  }

  /** Σ̄⁻¹ for the round after the one last seen, as if there were no restart. */
  ExpectedPrecision expected() {
    return expected;
  }

  /** 1 − 2γ_t. */
  Range decay(Round round) {
    return round.tookBonus()
        ? Range.of(Rational.ONE.minus(run.tuning().gamma().times(2)))
        : Range.ONE;
  }

  /** The premises of a statement that leans on the constants and the noise. */
  Premises everyPremise() {
    return run.paperTuning().and(run.subgaussianNoise());
  }

  /** The best point of K_ε from one round to another. */
  BestPoint best(int first, int lastRound) {
    return new BestPoint(
        run.extension().shrunkenBody(), run.problem().losses().between(first, lastRound));
  }

  /** x⋆: the best point of K_ε for all the rounds of the problem, as computed. */
  Vector comparator() {
    if (comparator == null) {
      comparator = best(1, run.problem().rounds()).point();
    }
    return comparator;
  }

  private IntegratedRound look(Step step, ExpectedPrecision current, Premises heldBefore) {
    Round round = step.round();
    SurrogateEstimate estimate = round.estimate();
    Gaussian law =
        Gaussian.of(estimate.mean(), estimate.precision(), round.proposal().factorisation());
    RangeMatrix precision = RangeMatrix.of(estimate.precision());
    Ratios ratios = current.compare(round.number(), precision, law);
    ExtendedLoss f = extensions.computeIfAbsent(step.loss(), loss -> new ExtendedLoss(gauge, loss));
    int effort = ExtendedLoss.ROUGH;
    Range nudgeSquare = f.nudgeMeanSquare(law, effort);
    // With a tiny ε, a faint tail can outweigh all the rest.
    if (nudgeSquare.upper() > 2 * nudgeSquare.lower() + 0.25) {
      effort = 1;
      nudgeSquare = f.nudgeMeanSquare(law, effort);
    }
    Range overshootSquare =
        Range.ONE.plus(gauge.epsilon().times(nudgeSquare.sqrt())).square().hull(Range.ONE);
    Surrogate surrogate =
        new Surrogate(f, law, lambda, Ranges.vector(law.dimension(), i -> Range.ZERO), 0);
    GaussianMoments plain = f.moments(law, effort);
    return new IntegratedRound(
        step,
        law,
        precision,
        surrogate,
        new Deviation(round, f, law, surrogate, plain),
        plain.mean(),
        nudgeSquare,
        f.meanSquare(law, effort).plus(variance(step.loss()).times(overshootSquare)),
        current.value(),
        ratios,
        ratios.verdict() == Verdict.UNDECIDED ? current.guess() : null,
        heldBefore.and(Premises.of(ratios.verdict())));
  }

  /**
   * The variance of an observation given its action. Written noise has an unknown law, for which
   * the paper's assumption gives at most log 2. A loss that is not listed may be sampled, in [0,
   * 1].
   */
  private Range variance(Loss loss) {
    Range noise =
        run.problem().draws() instanceof Draws.Seeded seeded
            ? Range.of(seeded.noise().variance())
            : Range.of(2).log().hull(Range.ZERO);
    return loss instanceof PiecewiseLoss ? noise : noise.plus(Range.of(0, 0.25));
  }

  private static ExpectedPrecision fresh(
      int dimension, Range sigma2, Range eta, ExpectedPrecision.Budget budget) {
    return new ExpectedPrecision(
        RangeMatrix.scalar(dimension, Range.ONE.dividedBy(sigma2)), eta.times(0.5), budget);
  }
}
