package bco;

import bco.internal.format.TraceField;
import bco.internal.format.TraceRound.Mark;

/** What a {@link BanditLearner} answers to {@code ask}. The arrays are copied at once. */
public final class Move {
  private final RoundPart part;

  private Move(RoundPart part) {
    this.part = part;
  }

  /**
   * Gives the move of a learner that keeps the precision.
   *
   * @param mu the mean
   * @param precision the rows of P, the inverse of the covariance, as the round finds it
   * @param x the sample
   * @param action the point that is played
   * @return the move
   */
  public static Move withPrecision(double[] mu, double[][] precision, double[] x, double[] action) {
    return of(RoundPart.EMPTY, mu, precision, x, action);
  }

  /**
   * Gives the move of a learner that keeps the covariance.
   *
   * @param mu the mean
   * @param covariance the rows of Σ, as the round finds it
   * @param x the sample
   * @param action the point that is played
   * @return the move
   */
  public static Move withCovariance(
      double[] mu, double[][] covariance, double[] x, double[] action) {
    return of(RoundPart.EMPTY.markedIf(true, Mark.COVARIANCE), mu, covariance, x, action);
  }

  /** {@return the answer that the precision is not positive definite, which ends the game} */
  public static Move breakdown() {
    return new Move(RoundPart.EMPTY.markedIf(true, Mark.BREAKDOWN));
  }

  RoundPart part() {
    return part;
  }

  private static Move of(
      RoundPart marked, double[] mu, double[][] matrix, double[] x, double[] action) {
    return new Move(
        marked
            .with(TraceField.MU, mu)
            .with(TraceField.PRECISION, matrix)
            .with(TraceField.X, x)
            .with(TraceField.ACTION, action));
  }
}
