package bco;

import java.math.BigDecimal;
import java.util.List;

/**
 * The potential's Hessian is not positive definite, so there is no next action. Outside the paper's
 * tuning this can happen; a smaller eta or lambda makes it less likely. If a loss was far outside
 * [0, 1], which is the likelier cause, the message names it.
 */
public final class BreakdownException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The round that could not be played. */
  private final int round;

  /** The direction's entries. */
  private final BigDecimal[] witness;

  BreakdownException(int round, List<BigDecimal> witness, String advice) {
    super(
        "breakdown in round "
            + round
            + ": the precision matrix is not positive definite; "
            + advice);
    this.round = round;
    this.witness = witness.toArray(new BigDecimal[0]);
  }

  /** {@return the round that could not be played, counted from 1} */
  public int round() {
    return round;
  }

  /**
   * Gives a direction along which the curvature is not positive.
   *
   * @return a direction in the positioned coordinates, which are those of a trace and of {@code bco
   *     position}; they are the problem's own only if its body is used as it is
   */
  public List<BigDecimal> witness() {
    return List.of(witness);
  }
}
