package bco.internal.lemmas.gaussian;

import bco.internal.exact.Quadratic;
import bco.internal.exact.Range;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The quadratic xᵀAx + bᵀx + c, with enclosed coefficients. */
final class Piece {
  private final @Nullable RangeMatrix a;
  private final Range[] b;
  private final Range c;

  private Piece(@Nullable RangeMatrix a, Range[] b, Range c) {
    this.a = a;
    this.b = b;
    this.c = c;
  }

  static Piece of(Quadratic q) {
    return new Piece(
        q.isAffine() ? null : RangeMatrix.of(q.a()), Ranges.of(q.b()), Range.of(q.c()));
  }

  /** The maximum of at least one piece. */
  static Jet highest(List<Piece> pieces, Jet[] x) {
    Jet highest = pieces.get(0).at(x);
    for (int i = 1; i < pieces.size(); i++) {
      highest = highest.max(pieces.get(i).at(x));
    }
    return highest;
  }

  Jet at(Jet[] x) {
    Jet sum = Jet.constant(c);
    for (int i = 0; i < x.length; i++) {
      sum = sum.plus(x[i].times(b[i]));
      for (int j = 0; a != null && j < x.length; j++) {
        sum = sum.plus(x[i].times(x[j]).times(a.get(i, j)));
      }
    }
    return sum;
  }

  /** The same function of the whitened coordinates. */
  Piece whitened(Gaussian law) {
    Range[] gradient = Ranges.plus(b, hessian().times(law.mean()));
    return new Piece(
        a == null ? null : a.between(law.axes()),
        law.axes().times(gradient),
        at(Jet.over(law.mean())).value());
  }

  /** c. */
  Range constant() {
    return c;
  }

  /** b. */
  Range[] linear() {
    return b;
  }

  /** 2A. */
  RangeMatrix hessian() {
    return a == null ? RangeMatrix.scalar(b.length, Range.ZERO) : a.times(Range.of(2));
  }
}
