package bco.internal.environment;

import bco.internal.algorithm.Breakdown;
import bco.internal.algorithm.Round;
import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.optimise.Minimiser;

/**
 * Repeats a run with twice the digits, and measures how many the two share. Two values share k
 * digits if they differ by less than 10^−k of the larger of 1 and the largest entry of their vector
 * or row.
 */
public final class DigitCheck {
  private final Simulation finer;
  private int shared;

  public DigitCheck(Problem problem, int digits) {
    finer = new Simulation(problem, 2 * digits);
    // Where minimisers have fewer digits, both runs share their error, and agreeing shows nothing.
    int attainable =
        problem.configuration().body().attainableDigits(digits + Minimiser.SLACK_DIGITS);
    shared = attainable - Minimiser.SLACK_DIGITS;
  }

  /** At most the digits shown, and 0 once the two runs have taken different branches. */
  public int sharedDigits() {
    return shared;
  }

  public void watch(Round round) {
    if (shared == 0) {
      return;
    }
    try {
      compare(round, finer.next().round());
    } catch (Breakdown onlyInTheFinerRun) {
      shared = 0;
    }
  }

  private void compare(Round round, Round other) {
    compare(round.estimate().mean(), other.estimate().mean());
    compare(round.estimate().precision(), other.estimate().precision());
    compare(round.estimate().sample(), other.estimate().sample());
    compare(round.proposal().action(), other.proposal().action());
    compare(Vector.of(round.observed()), Vector.of(other.observed()));
    compare(Vector.of(round.estimate().y()), Vector.of(other.estimate().y()));
    compare(round.derivatives().gradient(), other.derivatives().gradient());
    compare(round.derivatives().hessian(), other.derivatives().hessian());
    if (round.tookBonus() != other.tookBonus() || round.restarted() != other.restarted()) {
      shared = 0;
    }
  }

  private void compare(Matrix matrix, Matrix other) {
    for (int i = 0; i < matrix.size(); i++) {
      compare(matrix.row(i), other.row(i));
    }
  }

  private void compare(Vector vector, Vector other) {
    Rational difference = vector.minus(other).maxNorm();
    Rational scale = other.maxNorm().max(Rational.ONE);
    while (shared > 0 && scale.isAtMost(difference.timesPowerOfTen(shared))) {
      shared--;
    }
  }
}
