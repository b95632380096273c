package bco.internal.environment;

import bco.internal.exact.Definiteness;
import bco.internal.exact.Matrix;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import java.util.Collections;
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
    List<Rational> values = valuesAt(x);
    return pieces.get(values.indexOf(Collections.max(values)));
  }

  @Override
  public Rational valueAt(Vector x) {
    return Collections.max(valuesAt(x));
  }

  @Override
  public PiecewiseLoss after(Matrix map, Vector shift) {
    return new PiecewiseLoss(pieces.stream().map(piece -> piece.after(map, shift)).toList());
  }

  private List<Rational> valuesAt(Vector x) {
    return pieces.stream().map(piece -> piece.valueAt(x)).toList();
  }

  private static boolean isConvex(Quadratic piece) {
    return piece.isAffine() || Definiteness.of(piece.a()).isPositiveSemidefinite();
  }
}
