package bco.internal.conformance.operations;

import bco.internal.algorithm.Bonus;
import bco.internal.algorithm.SurrogateEstimate;
import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import java.util.List;

/** What specs/protocol.md calls a pair. */
public record MeanAndPrecision(Vector mu, Matrix precision) {
  SurrogateEstimate estimate(Vector x, Rational y, Rational lambda, Evaluation at) {
    return new SurrogateEstimate(
        at.moved(mu), at.movedPrecision(precision), at.moved(x), at.moved(y), lambda);
  }

  /** The bonuses of these rounds. */
  static Bonus bonuses(List<MeanAndPrecision> rounds, int dimension, Evaluation at) {
    Bonus bonuses = Bonus.none(dimension);
    for (MeanAndPrecision round : rounds) {
      bonuses = bonuses.with(at.moved(round.mu), at.movedPrecision(round.precision));
    }
    return bonuses;
  }
}
