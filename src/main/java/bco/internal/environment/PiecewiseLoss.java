package bco.internal.environment;

import bco.internal.exact.Definiteness;
import bco.internal.exact.Matrix;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Vector;
import java.util.List;

/** A loss whose pieces are listed: one for a quadratic loss, affine ones for a max-affine loss. */
public record PiecewiseLoss(List<Quadratic> pieces) implements Loss {
  public PiecewiseLoss {
    pieces = List.copyOf(pieces);
    if (pieces.isEmpty() || !pieces.stream().allMatch(PiecewiseLoss::isConvex)) {
      throw new IllegalArgumentException("a loss needs at least one piece, and all must be convex");
    }
  }

  public static PiecewiseLoss of(Quadratic... pieces) {
    return new PiecewiseLoss(List.of(pieces));
  }

  @Override
  public Quadratic pieceAt(Vector x) {
    Quadratic highest = pieces.get(0);
    for (Quadratic piece : pieces.subList(1, pieces.size())) {
      highest = highest.valueAt(x).isBelow(piece.valueAt(x)) ? piece : highest;
    }
    return highest;
  }

  @Override
  public PiecewiseLoss after(Matrix map, Vector shift) {
    return new PiecewiseLoss(pieces.stream().map(piece -> piece.after(map, shift)).toList());
  }

  private static boolean isConvex(Quadratic piece) {
    return piece.isAffine() || Definiteness.of(piece.a()).isPositiveSemidefinite();
  }
}
