package bco.internal.conformance.operations;

import bco.internal.algorithm.Extension;
import bco.internal.conformance.model.Domain;
import bco.internal.conformance.number.Real;
import bco.internal.conformance.operations.Outputs.ActionOutput;
import bco.internal.exact.Interval;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;

/** The operation {@code action}. */
public record ActionInput(BodyInput body, Rational epsilon, Vector x, Rational observed)
    implements Input<ActionOutput> {
  @Override
  public ActionOutput answer(Evaluation at) {
    Extension extension = new Extension(body.read(at), at.moved(epsilon));
    Vector sample = at.moved(x);
    Interval overshoot = extension.overshoot(sample, at.digits());
    return new ActionOutput(
        extension.action(sample, overshoot, at.digits()),
        extension.nudged(overshoot.upper(), at.moved(observed)));
  }

  @Override
  public ActionOutput modelled(Modelling with) {
    Domain domain = with.domain(body, epsilon);
    Real overshoot = with.model().overshoot(domain, with.real(x));
    return new ActionOutput(
        with.model().action(with.real(x), overshoot).toVector(),
        with.model().response(with.real(observed), overshoot, domain.epsilon()).toRational());
  }
}
