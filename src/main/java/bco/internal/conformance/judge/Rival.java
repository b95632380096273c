package bco.internal.conformance.judge;

import bco.internal.conformance.mistakes.Mistake;
import bco.internal.conformance.mistakes.Stage;
import org.jspecify.annotations.Nullable;

/**
 * A known mistake, followed beside the correct model for as long as the program could have it.
 * While the two agree, it works only in the stage that it replaces.
 */
final class Rival {
  private final Mistake mistake;
  private final Follower follower;
  private boolean inStep;

  Rival(Mistake mistake, Follower follower) {
    this.mistake = mistake;
    this.follower = follower;
  }

  Mistake mistake() {
    return mistake;
  }

  Follower follower() {
    return follower;
  }

  /** After the correct follower, if there still is one, has begun the round. */
  void beginRound(@Nullable Follower correct) {
    follower.beginRound();
    inStep = correct != null && follower.found().equals(correct.found());
  }

  /** Whether this stage is sure to go as it does for the correct model. */
  boolean shares(Stage stage) {
    // These two rest on the program's own numbers alone.
    boolean stateless = stage == Stage.SAMPLE || stage == Stage.RESTART;
    return stage != mistake.stage() && stage != Stage.RESET && (inStep || stateless);
  }

  /** Whether a stage that the correct follower has passed is known to pass under the mistake. */
  boolean passesWith(Follower correct, Stage stage, Reported round) {
    if (shares(stage)) {
      return true;
    }
    return inStep
        && switch (stage) {
          case START -> true;
          case MEAN -> correct.work().mean().touching().isEmpty();
          case PLAY -> correct.work().overshoot().near() == 1;
          case ESTIMATE ->
              mistake == Mistake.ESTIMATE_FROM_ACTION
                  && correct.work().action().equals(round.sample());
          default -> false;
        };
  }

  /** Before a stage of its own, given the correct follower's work as that stage found it. */
  void prepare(Follower correct, Recomputed before) {
    if (inStep) {
      follower.catchUp(correct.found(), before);
    }
  }

  /** After a stage of its own. The correct follower is null if it has failed. */
  void compareWith(@Nullable Follower correct) {
    inStep &= correct != null && follower.work().leadsToTheSameAs(correct.work());
  }

  void endRound(Follower correct) {
    prepare(correct, correct.work());
  }
}
