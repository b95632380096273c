package bco.internal.conformance.model;

import bco.internal.conformance.number.Arithmetic;
import bco.internal.conformance.number.Real;
import bco.internal.conformance.number.RealMatrix;
import bco.internal.conformance.number.RealVector;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Vector;
import org.jspecify.annotations.Nullable;

/** ‖x − centre‖²_shape ≤ level: an ellipsoidal body, or the focus ellipsoid of a round. */
public record QuadraticBound(RealMatrix shape, RealVector centre, Real level, int round)
    implements Constraint {
  @Override
  public Real excess(RealVector x) {
    return shape.form(x.minus(centre)).minus(level);
  }

  @Override
  public RealVector normal(RealVector x) {
    return shape.times(x.minus(centre)).times(2);
  }

  @Override
  public RealMatrix curvature(RealVector x) {
    return shape.times(2);
  }

  @Override
  public Real gauge(RealVector x) {
    Real alpha = level.minus(shape.form(centre));
    Real beta = centre.dot(shape.times(x));
    return beta.times(beta).plus(alpha.times(shape.form(x))).sqrt().minus(beta).over(alpha);
  }

  @Override
  public Constraint scaled(Real factor) {
    return new QuadraticBound(
        shape, centre.times(factor), level.times(factor).times(factor), round);
  }

  @Override
  public @Nullable Quadratic cut(Vector x) {
    Quadratic exact = Quadratic.around(centre.toVector(), shape.toMatrix(), level.toRational());
    return exact.valueAt(x).signum() > 0 ? exact : null;
  }

  @Override
  public Constraint inBinary() {
    Real near = Arithmetic.BINARY64.exact(level.near());
    return new QuadraticBound(shape.inBinary(), centre.inBinary(), near, round);
  }
}
