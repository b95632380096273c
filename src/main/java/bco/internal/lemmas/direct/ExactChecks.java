package bco.internal.lemmas.direct;

import bco.internal.lemmas.Check;
import bco.internal.lemmas.Run;
import bco.internal.lemmas.StoppingTime;
import java.util.List;

/** The checks that need no Gaussian integral. */
public final class ExactChecks {
  private ExactChecks() {}

  public static List<Check> of(Run run, StoppingTime tau) {
    return List.of(
        new RegretCheck(run),
        new ExtensionCheck(run),
        new ClosedFormCheck(run),
        new BonusCheck(run, tau),
        new TailCheck(run, tau),
        new RatioCheck(run),
        new LeaderCheck(run));
  }
}
