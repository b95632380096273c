package bco.internal.algorithm;

import bco.internal.exact.Rational;
import bco.internal.exact.Verdict;
import org.jspecify.annotations.Nullable;

/** A finished round, for those who watch a run. */
/*@ pure @*/
public final class Round {
  private final /*@ spec_public @*/ int number;
  private final /*@ spec_public @*/ Proposal proposal;
  private final /*@ spec_public @*/ Rational observed;
  private final /*@ spec_public @*/ SurrogateEstimate estimate;
  private final /*@ spec_public @*/ Derivatives derivatives;
  private final /*@ spec_public nullable @*/ @Nullable BonusCase bonusCase;
  private final /*@ spec_public @*/ Potential nextPotential;
  private final /*@ spec_public @*/ Verdict restart;

  /*@ public normal_behavior
        ensures this.number == number && this.proposal == proposal && this.observed == observed;
        ensures this.estimate == estimate && this.derivatives == derivatives;
        ensures this.bonusCase == bonusCase && this.nextPotential == nextPotential;
        ensures this.restart == restart;
  @*/
  public Round(
      int number,
      Proposal proposal,
      Rational observed,
      SurrogateEstimate estimate,
      Derivatives derivatives,
      /*@ nullable @*/ @Nullable BonusCase bonusCase,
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
  /*@ public normal_behavior ensures \result == number; @*/
  public int number() {
    return number;
  }

  /*@ public normal_behavior ensures \result == proposal; @*/
  public Proposal proposal() {
    return proposal;
  }

  /** ℓ_t(A_t) + noise. */
  /*@ public normal_behavior ensures \result == observed; @*/
  public Rational observed() {
    return observed;
  }

  /** ŝ_t, which also holds μ_t, Σ_t⁻¹, X_t and Y_t. */
  /*@ public normal_behavior ensures \result == estimate; @*/
  public SurrogateEstimate estimate() {
    return estimate;
  }

  /** g_t and H_t. */
  /*@ public normal_behavior ensures \result == derivatives; @*/
  public Derivatives derivatives() {
    return derivatives;
  }

  /** Null in the stochastic setting. */
  /*@ public normal_behavior ensures \result == bonusCase; @*/
  public /*@ nullable @*/ @Nullable BonusCase bonusCase() {
    return bonusCase;
  }

  /*@ public normal_behavior
        ensures \result <==> bonusCase == BonusCase.SHARPER || bonusCase == BonusCase.MOVED;
  @*/
  public boolean tookBonus() {
    return bonusCase != null && bonusCase.takesBonus();
  }

  /** Φ_t, as it stood before any restart. */
  /*@ public normal_behavior ensures \result == nextPotential; @*/
  public Potential nextPotential() {
    return nextPotential;
  }

  /** The restart test's verdict. The learner restarts on YES only. */
  /*@ public normal_behavior ensures \result == restart; @*/
  public Verdict restart() {
    return restart;
  }

  /*@ public normal_behavior ensures \result <==> restart == Verdict.YES; @*/
  public boolean restarted() {
    return restart == Verdict.YES;
  }
}
