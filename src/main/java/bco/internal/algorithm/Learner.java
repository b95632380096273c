package bco.internal.algorithm;

import bco.internal.exact.Definiteness;
import bco.internal.exact.Interval;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.exact.Verdict;
import bco.internal.optimise.check.ConvexObjective;
import bco.internal.optimise.check.Minimum;
import org.jspecify.annotations.Nullable;

/*@ model import bco.internal.exact.Reals; @*/

/** Algorithm 1, as ask and tell. The numbered steps are those of specs/algorithm.md. */
public final class Learner {
  /** How many more digits a learner works with than are shown. */
  public static final int GUARD_DIGITS = 20;

  private final /*@ spec_public @*/ Configuration configuration;
  private final /*@ spec_public @*/ Extension extension;
  private final /*@ spec_public @*/ int digits;
  private /*@ spec_public @*/ Potential potential;
  private /*@ spec_public @*/ Stretch stretch;
  private /*@ spec_public @*/ int roundsPlayed;
  private /*@ spec_public nullable @*/ @Nullable Proposal pending;

  /*@ public invariant 0 < digits <= 1000000 && stretch.configuration == configuration;
      public invariant extension.shrunken.dim == configuration.body.dim;
      public invariant potential.linear.size == configuration.body.dim;
      public invariant pending != null ==>
          pending.potential.precision.symmetric() &&
          pending.potential.linear.size == configuration.body.dim &&
          pending.minimum.point.size == configuration.body.dim &&
          pending.sample.size == configuration.body.dim;
  @*/

  // Lemma 8's recurrence, entry by entry.
  /*@ public normal_behavior
        ensures \result <==> (\forall int i, j;
            0 <= i < next.linear.size && 0 <= j < next.linear.size;
            next.precision.rowAt(i).at(j) ==
                PrecisionLemmas.next(proposal.potential.precision.rowAt(i).at(j),
                    derivatives.hessian.rowAt(i).at(j), configuration.tuning.eta.value,
                    bonus ? configuration.tuning.gamma.value : 0));
      public model heap_free helper boolean follows(Potential next, Proposal proposal,
          Derivatives derivatives, boolean bonus);
  @*/

  /** A learner before its first round, whose results are good to this many digits. */
  /*@ public behavior
        // partial: it does not give the first potential.
        requires 0 < shownDigits <= 100000;
        ensures digits == shownDigits + GUARD_DIGITS && roundsPlayed == 0 && pending == null;
        ensures this.configuration.body == configuration.body && stretch.length == 0;
        ensures extension.epsilon == this.configuration.tuning.epsilon;
        pure
  @*/
  public Learner(Configuration configuration, int shownDigits) {
    this.digits = shownDigits + GUARD_DIGITS;
    this.configuration = configuration.rounded(digits);
    Tuning tuning = this.configuration.tuning();
    this.extension = new Extension(configuration.body(), tuning.epsilon());
    this.potential = Potential.initial(configuration.dimension(), tuning.sigma2());
    this.stretch = new Stretch(this.configuration, extension.shrunkenBody());
  }

  /** Steps 1 to 4, given the standard normal draw w. Throws a {@link Breakdown} at step 1. */
  /*@ public behavior
        // partial: it does not say how the sample comes from the draw.
        requires roundsPlayed < Integer.MAX_VALUE;
        assignable pending;
        ensures \old(pending) == null && pending == \result;
        ensures \result.potential == potential && \result.draw == draw;
        ensures potential.precision.definite() && stretch.region.has(\result.minimum.point);
        ensures \result.overshoot.has(Reals.max(1, extension.shrunken.gaugeAt(\result.sample)));
        ensures extension.shrunken.has(\result.action);
  @*/
  public Proposal ask(Vector draw) {
    if (pending != null) {
      throw new IllegalStateException("the last action's loss has not been told");
    }
    ConvexObjective objective = new ConvexObjective(potential.doubled());
    Definiteness precision = objective.curvature();
    if (!precision.isPositiveDefinite()) {
      throw new Breakdown(roundsPlayed + 1, potential.precision(), precision.witness());
    }
    Sampler sampler = new Sampler(precision, digits);
    Vector free = sampler.covarianceTimes(potential.linear()).negate();
    Minimum mean = stretch.minimise(objective, free, digits);
    Vector sample = sampler.sample(mean.point(), draw);
    Interval overshoot = extension.overshoot(sample, digits);
    Vector action = extension.action(sample, overshoot, digits);
    pending = new Proposal(potential, precision, mean, draw, sample, overshoot, action);
    return pending;
  }

  /** Steps 4 to 9, given the loss of the action plus noise. */
  /*@ public behavior
        // partial: it says nothing of the rounded Y, g and H, nor when a restart is due.
        requires roundsPlayed < Integer.MAX_VALUE && stretch.length < Integer.MAX_VALUE;
        assignable pending, potential, stretch, roundsPlayed, stretch.length, stretch.bonuses,
            stretch.region.ellipsoids.newest, stretch.restartTest.witness,
            stretch.restartTest.witnessRanges, stretch.restartTest.witnessSum;
        ensures \result.proposal == \old(pending) && pending == null;
        ensures \result.number == roundsPlayed && roundsPlayed == \old(roundsPlayed) + 1;
        ensures \result.restart == Verdict.YES
            ? stretch.length == 0 : potential == \result.nextPotential;
        ensures follows(\result.nextPotential, \result.proposal, \result.derivatives,
            \result.bonusCase == BonusCase.SHARPER || \result.bonusCase == BonusCase.MOVED);
  @*/
  public Round tell(Rational observed) {
    /*@ nullable @*/ Proposal proposal = pending;
    if (proposal == null) {
      throw new IllegalStateException("no action has been asked for");
    }
    pending = null;
    SurrogateEstimate estimate = estimate(proposal, observed);
    Derivatives derivatives = estimate.derivatives(estimate.mean(), digits);
    /*@ nullable @*/ BonusCase bonusCase = bonusCase(estimate);
    boolean bonus = bonusCase != null && bonusCase.takesBonus();
    Potential next = nextPotential(proposal, derivatives, bonus);
    Verdict restart = advance(estimate, bonus, next);
    return new Round(
        roundsPlayed, proposal, observed, estimate, derivatives, bonusCase, next, restart);
  }

  /** Puts the learner in the middle of a stretch, whose rounds go to {@link #stretch}. */
  /*@ public normal_behavior
        requires given.linear.size == configuration.body.dim;
        assignable potential;
        ensures potential == given;
  @*/
  public void setPotential(Potential given) {
    potential = given;
  }

  /** The current stretch; a restart replaces it. */
  /*@ public normal_behavior ensures \result == stretch; pure @*/
  public Stretch stretch() {
    return stretch;
  }

  /** The configuration as rounded to the working precision. */
  /*@ public normal_behavior ensures \result == configuration; pure @*/
  public Configuration configuration() {
    return configuration;
  }

  /*@ public normal_behavior ensures \result == extension; pure @*/
  public Extension extension() {
    return extension;
  }

  /*@ public normal_behavior ensures \result == digits; pure @*/
  public int workingDigits() {
    return digits;
  }

  /** ŝ_t, from Y_t. */
  /*@ private normal_behavior
        // partial: it says nothing of the rounded Y.
        requires proposal.minimum.point.size == proposal.potential.linear.size;
        requires proposal.sample.size == proposal.potential.linear.size;
        ensures \result.mean == proposal.minimum.point && \result.sample == proposal.sample;
        ensures \result.precision == proposal.potential.precision;
        ensures \result.lambda == configuration.tuning.lambda;
        pure
  @*/
  private SurrogateEstimate estimate(Proposal proposal, Rational observed) {
    return new SurrogateEstimate(
        proposal.minimum().point(),
        proposal.potential().precision(),
        proposal.sample(),
        extension.nudged(proposal.overshoot().upper(), observed).round(digits),
        configuration.tuning().lambda());
  }

  /*@ private normal_behavior
        // partial: Bonus.caseOf says which case it is.
        requires round.mean.size == configuration.body.dim && round.precision.symmetric();
        ensures \result != null <==> configuration.setting == Setting.ADVERSARIAL;
        pure
  @*/
  private /*@ nullable @*/ @Nullable BonusCase bonusCase(SurrogateEstimate round) {
    return configuration.isAdversarial()
        ? stretch.bonuses().caseOf(round.mean(), round.precision(), configuration.tuning().fmax())
        : null;
  }

  /** Step 8. */
  /*@ private normal_behavior
        requires proposal.minimum.point.size == proposal.potential.linear.size;
        requires derivatives.gradient.size == proposal.potential.linear.size;
        requires derivatives.hessian.size == proposal.potential.linear.size;
        ensures \result.linear.size == proposal.potential.linear.size;
        ensures follows(\result, proposal, derivatives, bonus);
        pure
  @*/
  private Potential nextPotential(Proposal proposal, Derivatives derivatives, boolean bonus) {
    Tuning tuning = configuration.tuning();
    Rational gamma = bonus ? tuning.gamma() : Rational.ZERO;
    return proposal
        .potential()
        .updated(proposal.minimum().point(), derivatives, tuning.eta(), gamma);
  }

  /** Steps 6 and 9, which leave the state of the next round. */
  /*@ private behavior
        // partial: it does not say when a restart is due.
        requires roundsPlayed < Integer.MAX_VALUE && stretch.length < Integer.MAX_VALUE;
        requires round.mean.size == configuration.body.dim &&
            next.linear.size == configuration.body.dim;
        assignable potential, stretch, roundsPlayed, stretch.length, stretch.bonuses,
            stretch.region.ellipsoids.newest, stretch.restartTest.witness,
            stretch.restartTest.witnessRanges, stretch.restartTest.witnessSum;
        ensures roundsPlayed == \old(roundsPlayed) + 1;
        ensures \result == Verdict.YES ? stretch.length == 0 : potential == next;
  @*/
  private Verdict advance(SurrogateEstimate round, boolean bonus, Potential next) {
    stretch.remember(round, bonus);
    Verdict restart = stretch.decideRestart(round);
    roundsPlayed++;
    potential = next;
    if (restart == Verdict.YES) {
      potential = Potential.initial(configuration.dimension(), configuration.tuning().sigma2());
      stretch = new Stretch(configuration, extension.shrunkenBody());
    }
    return restart;
  }
}
