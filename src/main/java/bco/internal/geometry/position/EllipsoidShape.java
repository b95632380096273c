package bco.internal.geometry.position;

import bco.internal.exact.Definiteness;
import bco.internal.exact.Elementary;
import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.geometry.Body;
import bco.internal.geometry.Ellipsoid;
import java.util.Optional;

/** The set (x − centre)ᵀQ(x − centre) ≤ radius², for a symmetric Q and a positive radius. */
public record EllipsoidShape(Matrix q, Vector centre, Rational radius) implements Shape {
  /** Refuses a Q that is not positive definite. */
  public EllipsoidShape {
    if (!Definiteness.of(q).isPositiveDefinite()) {
      throw Unplaceable.unbounded("q is not positive definite");
    }
  }

  @Override
  public int dimension() {
    return q.size();
  }

  @Override
  public Optional<Body> unmoved() {
    return q.form(centre).isBelow(radius.square())
        ? Optional.of(Ellipsoid.of(q, centre.dividedBy(radius).reduced()).scaled(radius))
        : Optional.empty();
  }

  /** Each position is a ball. The unit ball is its own polar, and has the variance 1/(d + 2). */
  @Override
  public Optional<Frame> frame(Method method) {
    Rational variance = Rational.of(1, dimension() + 2L);
    Rational factor = method.factorSquared(dimension(), variance, variance, Rational.ONE);
    Rational length = Elementary.sqrt(radius.square().dividedBy(factor), 20).lower();
    return Optional.of(Frame.ofForm(centre, q).times(length).shortened().at(centre));
  }

  @Override
  public Body image(Frame frame) {
    Matrix pulled = frame.axes().transpose().times(q).times(frame.axes());
    return Ellipsoid.of(pulled, Vector.zero(dimension())).scaled(radius);
  }
}
