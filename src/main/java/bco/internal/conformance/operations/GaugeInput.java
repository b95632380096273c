package bco.internal.conformance.operations;

import bco.internal.conformance.number.RealVector;
import bco.internal.conformance.operations.Outputs.GaugeOutput;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;

/** The operation {@code gauge}. */
public record GaugeInput(BodyInput body, Vector x) implements Input<GaugeOutput> {
  @Override
  public GaugeOutput answer(Evaluation at) {
    return new GaugeOutput(body.read(at).gauge(at.moved(x), at.digits()).midpoint());
  }

  @Override
  public GaugeOutput modelled(Modelling with) {
    RealVector point = with.real(x);
    return new GaugeOutput(
        with.domain(body, Rational.ZERO).whole().stream()
            .map(constraint -> constraint.gauge(point).toRational())
            .reduce(Rational.ZERO, Rational::max));
  }
}
