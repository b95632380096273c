package bco.internal.conformance.model;

import bco.internal.conformance.number.Real;
import bco.internal.conformance.number.RealMatrix;
import bco.internal.conformance.number.RealVector;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Vector;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The set on which a convex function, its excess, is at most 0. */
public sealed interface Constraint permits HalfSpace, QuadraticBound, NormBound {
  Real excess(RealVector x);

  /** The gradient of the excess; at a kink, one of its subgradients. */
  RealVector normal(RealVector x);

  /** The Hessian of the excess, give or take a multiple of the normal's square; null for 0. */
  @Nullable RealMatrix curvature(RealVector x);

  /** The axes along which the normal may, within tolerance of x, be anything from −1 to 1. */
  default BitSet kinks(RealVector x) {
    return new BitSet();
  }

  /** The Minkowski functional, which is negative behind a half-space. */
  Real gauge(RealVector x);

  /** The set scaled about the origin. */
  Constraint scaled(Real factor);

  /** For a focus ellipsoid, its round's place in the stretch, from 1; for the body, 0. */
  default int round() {
    return 0;
  }

  /** In exact arithmetic: null if x is in the set, and otherwise a constraint that it violates. */
  @Nullable Quadratic cut(Vector x);

  /** The same in binary64, for a search. */
  Constraint inBinary();
}
