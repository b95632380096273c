package bco.internal.optimise;

import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import java.util.BitSet;

/** Minimises ½xᵀGx − qᵀx over x ≥ 0, for G ≻ 0, by Lawson and Hanson's active sets. */
final class NonNegativeQuadratic {
  private NonNegativeQuadratic() {}

  static Vector minimise(Matrix g, Vector q, Vector start, int digits) {
    Vector x = start;
    BitSet free = new BitSet();
    for (int i = 0; i < x.size(); i++) {
      free.set(i, x.get(i).signum() > 0);
    }
    // Rounding can make the sets cycle, so the steps are counted; the caller checks the result.
    for (int step = 0; step < 10 * x.size(); step++) {
      Vector target = solveOn(free, g, q, digits);
      int blocking = firstToReachZero(x, target);
      if (blocking >= 0) {
        Vector moved = x.plus(target.minus(x).times(share(x, target, blocking).round(digits)));
        x = clamp(moved.with(blocking, Rational.ZERO).round(digits));
        free.clear(blocking);
        continue;
      }
      x = target;
      int entering = steepestOutside(free, q.minus(g.times(x)));
      if (entering < 0) {
        break;
      }
      free.set(entering);
    }
    return x;
  }

  static Vector clamp(Vector x) {
    Vector clamped = x;
    for (int i = 0; i < x.size(); i++) {
      clamped = clamped.with(i, x.get(i).max(Rational.ZERO));
    }
    return clamped;
  }

  /** The minimiser with the entries outside {@code free} held at zero. */
  private static Vector solveOn(BitSet free, Matrix g, Vector q, int digits) {
    Vector[] rows = new Vector[q.size()];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = free.get(i) ? restrict(g.row(i), free) : Vector.unit(rows.length, i);
    }
    return new RoundedSolver(Matrix.of(rows), digits).solve(restrict(q, free));
  }

  private static Vector restrict(Vector v, BitSet free) {
    Vector kept = v;
    for (int i = free.nextClearBit(0); i < v.size(); i = free.nextClearBit(i + 1)) {
      kept = kept.with(i, Rational.ZERO);
    }
    return kept;
  }

  private static int firstToReachZero(Vector x, Vector target) {
    int first = -1;
    for (int i = 0; i < x.size(); i++) {
      if (target.get(i).signum() < 0
          && (first < 0 || share(x, target, i).isBelow(share(x, target, first)))) {
        first = i;
      }
    }
    return first;
  }

  /** How much of the way to the target entry i can go before it is zero. */
  private static Rational share(Vector x, Vector target, int i) {
    return x.get(i).dividedBy(x.get(i).minus(target.get(i)));
  }

  private static int steepestOutside(BitSet free, Vector descent) {
    int steepest = -1;
    Rational slope = Rational.ZERO;
    for (int i = free.nextClearBit(0); i < descent.size(); i = free.nextClearBit(i + 1)) {
      if (slope.isBelow(descent.get(i))) {
        steepest = i;
        slope = descent.get(i);
      }
    }
    return steepest;
  }
}
