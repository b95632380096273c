package bco.internal.algorithm;

import bco.internal.exact.Rational;
import bco.internal.exact.Verdict;
import org.jspecify.annotations.Nullable;

/** A finished round, for those who watch a run. */
public final class Round {
  private final int number;
  private final Proposal proposal;
  private final Rational observed;
  private final SurrogateEstimate estimate;
  private final Derivatives derivatives;
  private final @Nullable BonusCase bonusCase;
  private final Potential nextPotential;
  private final Verdict restart;

  public Round(
      int number,
      Proposal proposal,
      Rational observed,
      SurrogateEstimate estimate,
      Derivatives derivatives,
      @Nullable BonusCase bonusCase,
      Potential nextPotential,
      Verdict restart) {
    this.number = number;
    this.proposal = proposal;
    this.observed = observed;
    this.estimate = estimate;
    this.derivatives = derivatives;
    this.bonusCase = bonusCase;
    this.nextPotential = nextPotential;
    this.restart = restart;
  }

  /** t, which goes on counting after a restart. */
  public int number() {
    return number;
  }

  public Proposal proposal() {
    return proposal;
  }

  /** ℓ_t(A_t) + noise. */
  public Rational observed() {
    return observed;
  }

  /** ŝ_t, which also holds μ_t, Σ_t⁻¹, X_t and Y_t. */
  public SurrogateEstimate estimate() {
    return estimate;
  }

  /** g_t and H_t. */
  public Derivatives derivatives() {
    return derivatives;
  }

  /** Null in the stochastic setting. */
  public @Nullable BonusCase bonusCase() {
    return bonusCase;
  }

  public boolean tookBonus() {
    return bonusCase != null && bonusCase.takesBonus();
  }

  /** Φ_t, as it stood before any restart. */
  public Potential nextPotential() {
    return nextPotential;
  }

  /** The restart test's verdict. The learner restarts on YES only. */
  public Verdict restart() {
    return restart;
  }

  public boolean restarted() {
    return restart == Verdict.YES;
  }
}
