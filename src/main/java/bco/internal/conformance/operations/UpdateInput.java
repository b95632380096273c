package bco.internal.conformance.operations;

import bco.internal.algorithm.Derivatives;
import bco.internal.algorithm.Potential;
import bco.internal.conformance.model.Estimate;
import bco.internal.conformance.model.Phi;
import bco.internal.conformance.operations.Outputs.UpdateOutput;
import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;

/** The operation {@code update}. Its gamma is γ_t, which may be 0. */
public record UpdateInput(
    Matrix precision, Vector linear, Vector mu, Vector g, Matrix h, Rational eta, Rational gamma)
    implements Input<UpdateOutput> {
  @Override
  public UpdateOutput answer(Evaluation at) {
    Derivatives derivatives = new Derivatives(at.moved(g), at.moved(h));
    Potential next =
        new Potential(at.moved(precision), at.moved(linear))
            .updated(at.moved(mu), derivatives, at.moved(eta), at.moved(gamma));
    return new UpdateOutput(next.precision(), next.linear());
  }

  @Override
  public UpdateOutput modelled(Modelling with) {
    Phi potential = new Phi(with.real(precision), with.real(linear));
    // Step 8 does not look at the weight.
    Estimate estimate = new Estimate(with.real(Rational.ZERO), with.real(g), with.real(h));
    Phi next =
        with.model().updated(potential, with.real(mu), estimate, with.real(eta), with.real(gamma));
    return new UpdateOutput(next.precision().toMatrix(), next.linear().toVector());
  }
}
