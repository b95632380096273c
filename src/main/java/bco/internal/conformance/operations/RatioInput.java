package bco.internal.conformance.operations;

import bco.internal.algorithm.SurrogateEstimate;
import bco.internal.conformance.model.Residual;
import bco.internal.conformance.operations.Fields.Inline;
import bco.internal.conformance.operations.Outputs.RatioOutput;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import java.util.Map;

/** The operation {@code ratio}. */
public record RatioInput(Rational lambda, @Inline MeanAndPrecision pair, Vector x, Vector z)
    implements Input<RatioOutput> {
  @Override
  public RatioOutput answer(Evaluation at) {
    return new RatioOutput(estimate(Rational.ONE, at).ratio(at.moved(z), at.digits()).midpoint());
  }

  @Override
  public RatioOutput modelled(Modelling with) {
    return new RatioOutput(with.model().ratio(residual(with)).toRational());
  }

  @Override
  public Map<String, Double> cancellingTerms(RatioOutput right) {
    return Map.of("ratio", right.ratio().toDouble() * exponentTerms());
  }

  Residual residual(Modelling with) {
    return Residual.at(
        with.real(pair.precision()),
        with.real(x.minus(pair.mu())),
        with.real(lambda),
        with.real(z.minus(pair.mu())));
  }

  SurrogateEstimate estimate(Rational y, Evaluation at) {
    return pair.estimate(x, y, at.moved(lambda), at);
  }

  /** The size of the terms in R's exponent, whose absolute error is R's relative error. */
  double exponentTerms() {
    Vector offset = x.minus(pair.mu());
    Vector scaled = offset.minus(z.minus(pair.mu()).times(lambda));
    Vector r = scaled.dividedBy(Rational.ONE.minus(lambda)).round(Evaluation.ROUGH.digits());
    double share = lambda.toDouble();
    double points =
        (Entries.size(x) + share * Entries.size(z)) / (1 - share) + Entries.size(pair.mu());
    double squares = offset.normSquared().plus(r.normSquared()).toDouble();
    return Entries.size(pair.precision()) * squares
        + Entries.size(pair.precision().times(r)) * points;
  }
}
