package bco.internal.lemmas;

import bco.internal.environment.Step;
import java.util.List;

/** Watches a run from outside, and keeps a tally for each claim that it tests. */
public interface Check {
  /** Takes in the next round. A round that {@code restarted()} is the last of its stretch. */
  void watch(Step step);

  /** Called once, after the last round. There may have been none, or a breakdown. */
  default void finish() {}

  /** The same tallies at every call, whatever has been watched. */
  List<Tally> tallies();
}
