package bco.internal.algorithm;

import bco.internal.exact.Vector;
import bco.internal.exact.Verdict;
import bco.internal.geometry.Body;
import bco.internal.optimise.Minimiser;
import bco.internal.optimise.check.ConvexObjective;
import bco.internal.optimise.check.Minimum;

/** What the learner remembers of the rounds since its last restart, apart from the potential. */
public final class Stretch {
  private final /*@ spec_public @*/ Configuration configuration;
  private final /*@ spec_public @*/ FocusRegion region;
  private final /*@ spec_public @*/ Minimiser minimiser;
  private final /*@ spec_public @*/ RestartTest restartTest;
  private /*@ spec_public @*/ Bonus bonuses;
  private /*@ spec_public @*/ int length;

  /*@ public invariant region.dim == configuration.body.dim &&
          region.shrunkenBody.dim == region.dim;
      public invariant minimiser.domain == region && bonuses.centre.size == region.dim;
      public invariant bonuses.count <= length;
  @*/

  /** A stretch with no rounds yet, over K_ε. */
  /*@ public normal_behavior
        requires shrunkenBody.dim == configuration.body.dim;
        ensures this.configuration == configuration && region.shrunkenBody == shrunkenBody;
        ensures length == 0 && bonuses.count == 0 && restartTest.witness == null;
        ensures restartTest.eta == configuration.tuning.eta;
        ensures restartTest.coefficient == configuration.restartRule.coefficient;
        pure
  @*/
  public Stretch(Configuration configuration, Body shrunkenBody) {
    this.configuration = configuration;
    this.region = new FocusRegion(shrunkenBody);
    this.minimiser = new Minimiser(region);
    this.restartTest =
        new RestartTest(configuration.tuning().eta(), configuration.restartRule().coefficient());
    this.bonuses = Bonus.none(configuration.dimension());
  }

  /** The minimiser over the focus region, given a candidate for the one over all of ℝ^d. */
  /*@ public behavior
        // partial: it says only that the point is in K_ε; Minimum.certify bounds its gap.
        assignable \nothing;
        ensures \result.point.size == region.dim && region.has(\result.point);
  @*/
  public Minimum minimise(ConvexObjective objective, Vector free, int digits) {
    return minimiser.minimise(objective, free, configuration.body().attainableDigits(digits));
  }

  /** Takes in a round: its focus ellipsoid, its bonus if it took one, and its estimate. */
  /*@ public behavior
        // partial: it says only what happens to the length and the bonuses.
        requires round.mean.size == region.dim && length < Integer.MAX_VALUE;
        assignable length, bonuses, region.ellipsoids.newest, restartTest.witnessSum;
        ensures length == \old(length) + 1 && (!bonus ==> bonuses == \old(bonuses));
        ensures bonus ==> bonuses.count == \old(bonuses.count) + 1;
        ensures bonus ==> CentreLemmas.adds(bonuses.sum, \old(bonuses.sum), round.precision,
            round.mean);
  @*/
  public void remember(SurrogateEstimate round, boolean bonus) {
    length++;
    if (configuration.hasFocus()) {
      region.narrow(round.mean(), round.precision(), configuration.tuning().fmax());
    }
    if (bonus) {
      bonuses = bonuses.with(round.mean(), round.precision());
    }
    if (configuration.isAdversarial()) {
      restartTest.record(round);
    }
  }

  /** Whether a restart is due after the round last remembered. */
  /*@ public behavior
        // partial: it says nothing of binary64 values.
        requires round.mean.size == region.dim;
        assignable restartTest.witness, restartTest.witnessRanges, restartTest.witnessSum;
        ensures configuration.setting != Setting.ADVERSARIAL ==> \result == Verdict.NO;
  @*/
  public Verdict decideRestart(SurrogateEstimate round) {
    if (!configuration.isAdversarial()) {
      return Verdict.NO;
    }
    return restartTest.decide(
        region, round.mean(), round.precision(), configuration.restartRule().threshold());
  }

  /*@ public normal_behavior ensures \result == region; pure @*/
  public FocusRegion region() {
    return region;
  }

  /*@ public normal_behavior ensures \result == restartTest; pure @*/
  public RestartTest restartTest() {
    return restartTest;
  }

  /*@ public normal_behavior ensures \result == bonuses; pure @*/
  public Bonus bonuses() {
    return bonuses;
  }

  /** The number of rounds remembered. */
  /*@ public normal_behavior ensures \result == length; pure @*/
  public int length() {
    return length;
  }
}
