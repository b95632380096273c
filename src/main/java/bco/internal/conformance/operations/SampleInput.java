package bco.internal.conformance.operations;

import bco.internal.algorithm.Sampler;
import bco.internal.conformance.number.RealVector;
import bco.internal.conformance.operations.Outputs.SampleOutput;
import bco.internal.exact.Definiteness;
import bco.internal.exact.Matrix;
import bco.internal.exact.Vector;

/** The operation {@code sample}. */
public record SampleInput(Vector mu, Matrix precision, Vector w) implements Input<SampleOutput> {
  @Override
  public SampleOutput answer(Evaluation at) {
    Sampler sampler = new Sampler(Definiteness.of(at.movedPrecision(precision)), at.digits());
    return new SampleOutput(sampler.sample(at.moved(mu), at.moved(w)));
  }

  @Override
  public SampleOutput modelled(Modelling with) {
    RealVector offset = with.model().offset(with.real(precision), with.real(w));
    return new SampleOutput(with.real(mu).plus(offset).toVector());
  }
}
