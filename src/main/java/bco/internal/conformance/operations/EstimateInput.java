package bco.internal.conformance.operations;

import bco.internal.algorithm.Derivatives;
import bco.internal.algorithm.SurrogateEstimate;
import bco.internal.conformance.model.Estimate;
import bco.internal.conformance.model.Residual;
import bco.internal.conformance.number.Real;
import bco.internal.conformance.operations.Fields.Inline;
import bco.internal.conformance.operations.Outputs.EstimateOutput;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import java.util.Map;

/** The operation {@code estimate}. */
public record EstimateInput(@Inline RatioInput point, Rational y) implements Input<EstimateOutput> {
  @Override
  public EstimateOutput answer(Evaluation at) {
    SurrogateEstimate estimate = point.estimate(y, at);
    Vector z = at.moved(point.z());
    Derivatives derivatives = estimate.derivatives(z, at.digits());
    return new EstimateOutput(
        estimate.value(z, at.digits()).midpoint(), derivatives.gradient(), derivatives.hessian());
  }

  @Override
  public EstimateOutput modelled(Modelling with) {
    Residual at = point.residual(with);
    Real loss = with.real(y);
    Estimate estimate = Estimate.of(with.model(), at, loss);
    Real value = loss.plus(estimate.weight().minus(loss).over(at.lambda()));
    return new EstimateOutput(
        value.toRational(), estimate.gradient().toVector(), estimate.hessian().toMatrix());
  }

  @Override
  public Map<String, Double> cancellingTerms(EstimateOutput right) {
    double exponent = point.exponentTerms();
    double ratio = point.answer(Evaluation.ROUGH).ratio().toDouble();
    return Map.of(
        "value", y.abs().toDouble() * (1 + ratio * (1 + exponent)) / point.lambda().toDouble(),
        "gradient", Entries.size(right.gradient()) * exponent,
        "hessian", Entries.size(right.hessian()) * exponent);
  }
}
