package bco.internal.lemmas.gaussian;

import bco.internal.exact.Range;
import bco.internal.exact.Verdict;
import java.util.function.DoublePredicate;

/**
 * A symmetric matrix M, enclosed as lower ⪯ M ⪯ upper. Unlike an enclosure of the entries, this one
 * does not widen when the coordinates change. The two ends carry rounding errors only.
 */
public record LoewnerInterval(RangeMatrix lower, RangeMatrix upper) {
  private static final int HALVINGS = 40;

  public static LoewnerInterval of(RangeMatrix thin) {
    return new LoewnerInterval(thin, thin);
  }

  /** For a semidefinite M with wide entries: their errors move to the diagonal, by Gershgorin. */
  public static LoewnerInterval ofSemidefinite(RangeMatrix wide) {
    int size = wide.size();
    RangeMatrix middle = new RangeMatrix(size, (i, j) -> Range.of(wide.get(i, j).midpoint()));
    RangeMatrix error = RangeMatrix.scalar(size, Range.of(wide.minus(middle).norm().upper()));
    RangeMatrix lower = middle.minus(error);
    return new LoewnerInterval(
        lower.trace().lower() > 0 ? lower : RangeMatrix.scalar(size, Range.ZERO),
        middle.plus(error));
  }

  public LoewnerInterval plus(LoewnerInterval other) {
    return new LoewnerInterval(lower.plus(other.lower), upper.plus(other.upper));
  }

  public LoewnerInterval minus(LoewnerInterval other) {
    return new LoewnerInterval(lower.minus(other.upper), upper.minus(other.lower));
  }

  /** For a factor that is at least 0. */
  public LoewnerInterval times(Range factor) {
    return new LoewnerInterval(lower.times(factor), upper.times(factor));
  }

  /** RMRᵀ. */
  public LoewnerInterval between(RangeMatrix basis) {
    return new LoewnerInterval(lower.between(basis), upper.between(basis));
  }

  public Range trace() {
    return lower.trace().hull(upper.trace());
  }

  /** The operator norm. */
  public Range norm() {
    double least = 0;
    for (int i = 0; i < lower.size(); i++) {
      least = Math.max(least, lower.get(i, i).hull(upper.get(i, i)).abs().lower());
    }
    return Range.of(least, lower.norm().max(upper.norm()).upper());
  }

  /** The largest c with M ⪰ cB, for positive definite M and B: the least of xᵀMx / xᵀBx. */
  public Range leastRatioTo(LoewnerInterval b) {
    Range axial = Range.of(Double.POSITIVE_INFINITY);
    for (int i = 0; i < lower.size(); i++) {
      Range top = lower.get(i, i).hull(upper.get(i, i));
      axial = Ranges.min(axial, top.dividedBy(b.lower.get(i, i).hull(b.upper.get(i, i))));
    }
    double start = lower.get(0, 0).dividedBy(b.upper.get(0, 0)).upper();
    return Range.of(
        bisect(0, Math.max(0, start), c -> test(lower, c, b.upper) == Verdict.YES),
        bisect(axial.upper(), 0, c -> test(upper, c, b.lower) == Verdict.NO));
  }

  /** The least c with M ⪯ cB, for positive definite M and B. */
  public Range greatestRatioTo(LoewnerInterval b) {
    Range inverse = b.leastRatioTo(this);
    return Range.of(
        Math.max(0, Math.nextDown(1 / inverse.upper())), Math.nextUp(1 / inverse.lower()));
  }

  private static Verdict test(RangeMatrix a, double c, RangeMatrix b) {
    return a.minus(b.times(Range.of(c))).isPositiveDefinite();
  }

  /** Moves a valid bound towards a goal, through confirmed values only. */
  private static double bisect(double valid, double goal, DoublePredicate confirmed) {
    double good = valid;
    double bad = goal;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (good + bad) / 2;
      if (confirmed.test(middle)) {
        good = middle;
      } else {
        bad = middle;
      }
    }
    return good;
  }
}
