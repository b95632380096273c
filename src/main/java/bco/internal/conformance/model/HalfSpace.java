package bco.internal.conformance.model;

import bco.internal.conformance.number.Arithmetic;
import bco.internal.conformance.number.Real;
import bco.internal.conformance.number.RealMatrix;
import bco.internal.conformance.number.RealVector;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Vector;
import org.jspecify.annotations.Nullable;

/** ⟨direction, x⟩ ≤ level. */
public record HalfSpace(RealVector direction, Real level) implements Constraint {
  @Override
  public Real excess(RealVector x) {
    return direction.dot(x).minus(level);
  }

  @Override
  public RealVector normal(RealVector x) {
    return direction;
  }

  @Override
  public @Nullable RealMatrix curvature(RealVector x) {
    return null;
  }

  @Override
  public Real gauge(RealVector x) {
    return direction.dot(x).over(level);
  }

  @Override
  public Constraint scaled(Real factor) {
    return new HalfSpace(direction, level.times(factor));
  }

  @Override
  public @Nullable Quadratic cut(Vector x) {
    Quadratic exact = Quadratic.affine(direction.toVector(), level.toRational().negate());
    return exact.valueAt(x).signum() > 0 ? exact : null;
  }

  @Override
  public Constraint inBinary() {
    return new HalfSpace(direction.inBinary(), Arithmetic.BINARY64.exact(level.near()));
  }
}
