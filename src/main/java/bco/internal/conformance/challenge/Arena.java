package bco.internal.conformance.challenge;

import bco.internal.algorithm.Setting;
import bco.internal.conformance.judge.Coverage;
import bco.internal.format.Json;
import bco.internal.geometry.Body;
import org.jspecify.annotations.Nullable;

/**
 * One setting and dimension, all of whose branches are to be taken.
 *
 * @param body the one body to play on, if the user gave one
 * @param lengthy whether it also gets the games of many rounds, which one dimension is enough for
 */
public record Arena(Setting setting, int dimension, @Nullable Body body, boolean lengthy) {
  boolean isAdversarial() {
    return setting == Setting.ADVERSARIAL;
  }

  /** Coverage before any round. */
  Coverage uncovered() {
    return Coverage.before(isAdversarial(), dimension, true);
  }

  @Override
  public String toString() {
    return Json.word(setting) + ", d = " + dimension;
  }
}
