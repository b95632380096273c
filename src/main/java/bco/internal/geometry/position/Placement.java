package bco.internal.geometry.position;

import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.geometry.Body;
import bco.internal.geometry.Polytope;
import java.util.Collections;

/**
 * An exact change of coordinates y = T(x − c), and the body that it makes of the user's.
 *
 * @param matrix T
 * @param inverse T⁻¹, whose entries are short decimals
 * @param shift c, whose entries are decimals
 * @param body {T(x − c) : x in the user's body}
 */
public record Placement(Matrix matrix, Matrix inverse, Vector shift, Body body) {
  /** The body, used as it is. */
  public static Placement identity(Body body) {
    Matrix identity = Matrix.identity(body.dimension());
    return new Placement(identity, identity, Vector.zero(body.dimension()), body);
  }

  /** [0, 1]^d as [−1, 1]^d. */
  public static Placement unitCube(int dimension) {
    Matrix identity = Matrix.identity(dimension);
    return new Placement(
        identity.times(Rational.TWO),
        identity.times(Rational.HALF),
        Vector.of(Collections.nCopies(dimension, Rational.HALF).toArray(Rational[]::new)),
        Polytope.box(dimension, Rational.ONE));
  }

  /** T(x − c). */
  public Vector toPositioned(Vector x) {
    return matrix.times(x.minus(shift)).reduced();
  }

  /** T⁻¹y + c. */
  public Vector toUser(Vector y) {
    return inverse.times(y).plus(shift);
  }

  public boolean isIdentity() {
    return shift.isZero() && inverse.equals(Matrix.identity(shift.size()));
  }
}
