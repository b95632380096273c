package bco;

import bco.internal.format.TraceField;
import bco.internal.format.TraceRound.Mark;

/** What a {@link BanditLearner} answers to {@code tell}. */
public final class Decisions {
  private final RoundPart part;

  private Decisions(RoundPart part) {
    this.part = part;
  }

  /**
   * Gives a round's two decisions. In the stochastic setting both are false.
   *
   * @param bonus whether step 7 took a bonus
   * @param restart whether step 9 ended the stretch
   * @return the answer
   */
  public static Decisions of(boolean bonus, boolean restart) {
    return new Decisions(
        RoundPart.EMPTY.markedIf(bonus, Mark.BONUS).markedIf(restart, Mark.RESTART));
  }

  /**
   * Adds the round's estimate, so that an error in it is found there and not in the next round's
   * mean or precision. The arrays are copied at once.
   *
   * @param y the extended loss Y of step 4
   * @param g the gradient of step 5
   * @param h the rows of the Hessian of step 5
   * @return a new answer
   */
  public Decisions withEstimate(double y, double[] g, double[][] h) {
    return new Decisions(
        part.with(TraceField.Y, new double[] {y}).with(TraceField.G, g).with(TraceField.H, h));
  }

  RoundPart part() {
    return part;
  }
}
