package bco.internal.conformance.challenge;

import bco.internal.conformance.model.Model;
import bco.internal.conformance.number.Arithmetic;
import bco.internal.conformance.number.RealMatrix;
import bco.internal.conformance.number.RealVector;

/**
 * Learns which square root of Σ a program uses, so that the opponent can aim its samples. Any root
 * is Cholesky's times an orthogonal matrix, and each sample shows one more direction of that.
 */
final class RootGuess {
  /** From Lᵀ(X − μ) to w. */
  private RealMatrix toDraw;

  RootGuess(int dimension) {
    toDraw = RealMatrix.diagonal(dimension, Arithmetic.BINARY64.exact(1));
  }

  /** A w of this length that should put X − μ along the direction. */
  RealVector drawAlong(RealVector direction, RealMatrix precision, double length) {
    RealVector draw = toDraw.times(Model.CORRECT.draw(precision, direction));
    return draw.times(draw.length() == 0 ? 0 : length / draw.length());
  }

  void learn(RealVector draw, RealVector offset, RealMatrix precision) {
    RealVector whitened = Model.CORRECT.draw(precision, offset);
    if (draw.length() > 0 && whitened.length() > 0) {
      toDraw = sending(sending(toDraw.transpose(), draw, whitened).transpose(), whitened, draw);
    }
  }

  /** The nearest matrix that takes the one vector to the other. */
  private static RealMatrix sending(RealMatrix map, RealVector from, RealVector to) {
    RealVector miss = to.minus(map.times(from)).times(from.dot(from).inverse());
    return map.plus(RealMatrix.ofRows(from.size(), i -> from.times(miss.get(i)))).inBinary();
  }
}
