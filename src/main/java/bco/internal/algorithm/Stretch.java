package bco.internal.algorithm;

import bco.internal.exact.Verdict;
import bco.internal.geometry.Body;
import bco.internal.optimise.Minimiser;
import bco.internal.optimise.check.ConvexObjective;
import bco.internal.optimise.check.Minimum;

/** What the learner remembers of the rounds since its last restart, apart from the potential. */
public final class Stretch {
  private final Configuration configuration;
  private final FocusRegion region;
  private final Minimiser minimiser;
  private final RestartTest restartTest;
  private Bonus bonuses;
  private int length;

  /** A stretch with no rounds yet, over K_ε. */
  public Stretch(Configuration configuration, Body shrunkenBody) {
    this.configuration = configuration;
    this.region = new FocusRegion(shrunkenBody);
    this.minimiser = new Minimiser(region);
    this.restartTest =
        new RestartTest(configuration.tuning().eta(), configuration.restartRule().coefficient());
    this.bonuses = Bonus.none(configuration.dimension());
  }

  /** The minimiser over the focus region. */
  public Minimum minimise(ConvexObjective objective, int digits) {
    return minimiser.minimise(objective, configuration.body().attainableDigits(digits));
  }

  /** Takes in a round: its focus ellipsoid, its bonus if it took one, and its estimate. */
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
  public Verdict decideRestart(SurrogateEstimate round) {
    if (!configuration.isAdversarial()) {
      return Verdict.NO;
    }
    return restartTest.decide(
        region, round.mean(), round.precision(), configuration.restartRule().threshold());
  }

  public FocusRegion region() {
    return region;
  }

  public RestartTest restartTest() {
    return restartTest;
  }

  public Bonus bonuses() {
    return bonuses;
  }

  /** The number of rounds remembered. */
  public int length() {
    return length;
  }
}
