package bco.internal.optimise;

import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Minimises ½xᵀGx − qᵀx over x ≥ 0, for G ≻ 0. */
final class NonNegativeQuadratic extends ActiveSets<Rational> {
  private final Matrix g;
  private final Vector q;
  private final int digits;

  private NonNegativeQuadratic(Matrix g, Vector q, int digits) {
    super(Rational.ZERO, Rational::compareTo);
    this.g = g;
    this.q = q;
    this.digits = digits;
  }

  static Vector minimise(Matrix g, Vector q, Vector start, int digits) {
    BitSet free = new BitSet();
    for (int i = 0; i < start.size(); i++) {
      free.set(i, start.get(i).signum() > 0);
    }
    return vector(
        new NonNegativeQuadratic(g, q, digits).search(entries(start), free, 10 * start.size()));
  }

  static Vector clamp(Vector x) {
    return vector(entries(x).stream().map(Rational.ZERO::max).toList());
  }

  @Override
  protected List<Rational> solveOn(BitSet free) {
    Vector[] rows = new Vector[q.size()];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = free.get(i) ? restrict(g.row(i), free) : Vector.unit(rows.length, i);
    }
    return entries(new RoundedSolver(Matrix.of(rows), digits).solve(restrict(q, free)));
  }

  @Override
  protected int steepestOutside(BitSet free, List<Rational> x) {
    Vector descent = q.minus(g.times(vector(x)));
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

  @Override
  protected Rational share(Rational from, Rational to) {
    return from.dividedBy(from.minus(to));
  }

  @Override
  protected Rational between(Rational from, Rational to, Rational share) {
    return from.plus(to.minus(from).times(share.round(digits))).round(digits);
  }

  private static Vector restrict(Vector v, BitSet free) {
    Vector kept = v;
    for (int i = free.nextClearBit(0); i < v.size(); i = free.nextClearBit(i + 1)) {
      kept = kept.with(i, Rational.ZERO);
    }
    return kept;
  }

  private static List<Rational> entries(Vector v) {
    return IntStream.range(0, v.size()).mapToObj(v::get).toList();
  }

  private static Vector vector(List<Rational> entries) {
    return Vector.of(entries.toArray(Rational[]::new));
  }
}
