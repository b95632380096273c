package bco.internal.algorithm;

import bco.internal.exact.Definiteness;
import bco.internal.exact.Interval;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.exact.Verdict;
import bco.internal.optimise.check.ConvexObjective;
import bco.internal.optimise.check.Minimum;
import org.jspecify.annotations.Nullable;

/** Algorithm 1, as ask and tell. The numbered steps are those of specs/algorithm.md. */
public final class Learner {
  /** How many more digits a learner works with than are shown. */
  public static final int GUARD_DIGITS = 20;

  private final Configuration configuration;
  private final Extension extension;
  private final int digits;
  private Potential potential;
  private Stretch stretch;
  private int roundsPlayed;
  private @Nullable Proposal pending;

  /** A learner before its first round, whose results are good to this many digits. */
  /*@ requires shownDigits > 0; @*/
  public Learner(Configuration configuration, int shownDigits) {
    this.digits = shownDigits + GUARD_DIGITS;
    this.configuration = configuration.rounded(digits);
    Tuning tuning = this.configuration.tuning();
    this.extension = new Extension(configuration.body(), tuning.epsilon());
    this.potential = Potential.initial(configuration.dimension(), tuning.sigma2());
    this.stretch = new Stretch(this.configuration, extension.shrunkenBody());
  }

  /** Steps 1 to 4, given the standard normal draw w. Throws a {@link Breakdown} at step 1. */
  public Proposal ask(Vector draw) {
    if (pending != null) {
      throw new IllegalStateException("the last action's loss has not been told");
    }
    ConvexObjective objective = new ConvexObjective(potential.doubled());
    Definiteness precision = objective.curvature();
    if (!precision.isPositiveDefinite()) {
      throw new Breakdown(roundsPlayed + 1, potential.precision(), precision.witness());
    }
    Minimum mean = stretch.minimise(objective, digits);
    Vector sample = Sampler.sample(mean.point(), precision, draw, digits);
    Interval overshoot = extension.overshoot(sample, digits);
    Vector action = extension.action(sample, overshoot, digits);
    pending = new Proposal(potential, precision, mean, draw, sample, overshoot, action);
    return pending;
  }

  /** Steps 4 to 9, given the loss of the action plus noise. */
  public Round tell(Rational observed) {
    Proposal proposal = pending;
    if (proposal == null) {
      throw new IllegalStateException("no action has been asked for");
    }
    pending = null;
    Tuning tuning = configuration.tuning();
    Vector mean = proposal.minimum().point();
    Rational y = extension.nudged(proposal.overshoot().upper(), observed).round(digits);
    SurrogateEstimate estimate =
        new SurrogateEstimate(mean, potential.precision(), proposal.sample(), y, tuning.lambda());
    Derivatives derivatives = estimate.derivatives(mean, digits);
    BonusCase bonusCase =
        configuration.isAdversarial()
            ? stretch.bonuses().caseOf(mean, potential.precision(), tuning.fmax())
            : null;
    boolean bonus = bonusCase != null && bonusCase.takesBonus();
    Potential next =
        potential.updated(mean, derivatives, tuning.eta(), bonus ? tuning.gamma() : Rational.ZERO);
    stretch.remember(estimate, bonus);
    Verdict restart = stretch.decideRestart(estimate);
    potential = next;
    if (restart == Verdict.YES) {
      potential = Potential.initial(configuration.dimension(), tuning.sigma2());
      stretch = new Stretch(configuration, extension.shrunkenBody());
    }
    roundsPlayed++;
    return new Round(
        roundsPlayed, proposal, observed, estimate, derivatives, bonusCase, next, restart);
  }

  /** Puts the learner in the middle of a stretch, whose rounds go to {@link #stretch}. */
  public void setPotential(Potential given) {
    potential = given;
  }

  /** The current stretch; a restart replaces it. */
  public Stretch stretch() {
    return stretch;
  }

  /** The configuration as rounded to the working precision. */
  public Configuration configuration() {
    return configuration;
  }

  public Extension extension() {
    return extension;
  }

  public int workingDigits() {
    return digits;
  }
}
