package bco.internal.conformance.operations;

import bco.internal.algorithm.Learner;
import bco.internal.algorithm.SurrogateEstimate;
import bco.internal.conformance.operations.Fields.Inline;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import java.util.ArrayList;
import java.util.List;

/** An entry of a history. */
public record PastRound(@Inline MeanAndPrecision pair, Vector x, Rational y, boolean bonus) {
  /** Tells the learner this history, and returns its estimates. */
  static List<SurrogateEstimate> recall(List<PastRound> history, Learner learner, Evaluation at) {
    Rational lambda = learner.configuration().tuning().lambda();
    List<SurrogateEstimate> estimates = new ArrayList<>();
    for (PastRound round : history) {
      SurrogateEstimate estimate = round.pair.estimate(round.x, round.y, lambda, at);
      learner.stretch().remember(estimate, round.bonus);
      estimates.add(estimate);
    }
    return estimates;
  }
}
