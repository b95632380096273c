package bco.internal.environment;

import bco.internal.exact.Matrix;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Vector;

/**
 * The Lovász extension of a submodular function, at the point map·y + shift. On [0, 1]^d it is the
 * mean of F over the level sets at a uniform level, so one such value is an unbiased observation.
 */
public record LovaszLoss(SetFunction function, Matrix map, Vector shift) implements Loss {
  /** The extension in the cube's own coordinates. */
  public static LovaszLoss of(SetFunction function) {
    int dimension = function.dimension();
    return new LovaszLoss(function, Matrix.identity(dimension), Vector.zero(dimension));
  }

  @Override
  public Quadratic pieceAt(Vector y) {
    return function.greedyPiece(map.times(y).plus(shift)).after(map, shift);
  }

  @Override
  public LovaszLoss after(Matrix inner, Vector innerShift) {
    return new LovaszLoss(function, map.times(inner), map.times(innerShift).plus(shift));
  }
}
