package bco.internal.environment;

import bco.internal.exact.Matrix;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;

/** A convex loss: the maximum of finitely many convex quadratics. */
public interface Loss {
  /** The quadratic that equals the loss at x and is nowhere above it. */
  Quadratic pieceAt(Vector x);

  default Rational valueAt(Vector x) {
    return pieceAt(x).valueAt(x);
  }

  /** The loss y ↦ ℓ(My + shift), for a change of coordinates. */
  Loss after(Matrix map, Vector shift);
}
