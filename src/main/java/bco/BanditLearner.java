package bco;

/**
 * Your own implementation of the algorithm, playing one game of {@link Crosscheck#challenge}. The
 * steps are those of specs/algorithm.md.
 *
 * <p>The two methods are called in turn, on the thread that called the challenge. A game may end
 * after either. Throwing an exception or returning null is a deviation.
 */
public interface BanditLearner {
  /**
   * Plays steps 1 to 4, up to the action.
   *
   * @param w the draw, which may be 0 or very long. The sample is μ + Rw for any R with
   *     RR<sup>T</sup> = Σ. With {@link ChallengeOptions#ownDraws} it is empty.
   * @return the Gaussian, the sample and the action, or {@link Move#breakdown}
   */
  Move ask(double[] w);

  /**
   * Plays the rest of the round.
   *
   * @param observed the action's loss plus noise; finite, but perhaps far outside [0, 1]
   * @return whether the round took a bonus, and whether it ended with a restart
   */
  Decisions tell(double observed);
}
