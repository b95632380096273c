package bco;

import java.math.BigDecimal;
import java.util.List;

/**
 * The potential's Hessian is not positive definite, so there is no next action. Outside the paper's
 * tuning this can happen; a smaller eta or lambda makes it less likely.
 */
public final class BreakdownException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The round that could not be played. */
  private final int round;

  /** The direction's entries. */
  private final BigDecimal[] witness;

  BreakdownException(int round, List<BigDecimal> witness) {
    super("breakdown in round " + round + ": the precision matrix is not positive definite");
    this.round = round;
    this.witness = witness.toArray(new BigDecimal[0]);
  }

  /** {@return the round that could not be played, counted from 1} */
  public int round() {
    return round;
  }

  /**
   * {@return a direction in the positioned coordinates along which the curvature is not positive}
   */
  public List<BigDecimal> witness() {
    return List.of(witness);
  }
}
