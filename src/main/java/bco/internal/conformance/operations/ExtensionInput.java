package bco.internal.conformance.operations;

import bco.internal.algorithm.Extension;
import bco.internal.conformance.model.Domain;
import bco.internal.conformance.number.Real;
import bco.internal.conformance.operations.Outputs.ExtensionOutput;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;

/** The operation {@code extension}. */
public record ExtensionInput(BodyInput body, Rational epsilon, Vector x, Rational loss)
    implements Input<ExtensionOutput> {
  @Override
  public ExtensionOutput answer(Evaluation at) {
    Extension extension = new Extension(body.read(at), at.moved(epsilon));
    Rational overshoot = extension.overshoot(at.moved(x), at.digits()).upper();
    Rational moved = at.moved(loss);
    return new ExtensionOutput(
        overshoot,
        extension.nudge(overshoot),
        extension.extended(overshoot, moved),
        extension.nudged(overshoot, moved));
  }

  @Override
  public ExtensionOutput modelled(Modelling with) {
    Domain domain = with.domain(body, epsilon);
    Real overshoot = with.model().overshoot(domain, with.real(x));
    Real nudge = with.model().nudge(overshoot, domain.epsilon());
    return new ExtensionOutput(
        overshoot.toRational(),
        nudge.toRational(),
        overshoot.times(with.real(loss)).plus(nudge).toRational(),
        with.model().response(with.real(loss), overshoot, domain.epsilon()).toRational());
  }
}
