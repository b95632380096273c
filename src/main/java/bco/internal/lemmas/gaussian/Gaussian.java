package bco.internal.lemmas.gaussian;

import bco.internal.exact.Definiteness;
import bco.internal.exact.Matrix;
import bco.internal.exact.Range;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;

/**
 * The law N(μ, Σ), as that of μ + L⁻ᵀW, where W is standard normal and Σ⁻¹ = LLᵀ. The entries of W
 * are the whitened coordinates.
 */
public final class Gaussian {
  private final Range[] mean;
  private final RangeMatrix axes;
  private final RangeMatrix root;
  private final RangeMatrix colouring;
  private final RangeMatrix whitening;
  private final Range spread;

  private Gaussian(Range[] mean, RangeMatrix axes, RangeMatrix root, Range spread) {
    this.mean = mean;
    this.axes = axes;
    this.root = root;
    this.colouring = axes.transpose();
    this.whitening = root.transpose();
    this.spread = spread;
  }

  /** From μ, a positive definite Σ⁻¹ and its factorisation. */
  public static Gaussian of(Vector mean, Matrix precision, Definiteness factorisation) {
    int size = mean.size();
    Range[][] axes = new Range[size][];
    Range[][] columns = new Range[size][];
    for (int k = 0; k < size; k++) {
      // Scaled in exact arithmetic, since a direction may be too long for binary64.
      Vector direction = factorisation.direction(k);
      Rational length = direction.get(k);
      Range weight = Range.of(factorisation.weight(k).dividedBy(length.square()));
      Range scale = Range.ONE.dividedBy(weight.sqrt());
      axes[k] = Ranges.times(Ranges.of(direction.dividedBy(length)), scale);
      columns[k] = Ranges.times(Ranges.of(precision.times(direction).dividedBy(length)), scale);
    }
    LoewnerInterval identity = LoewnerInterval.of(RangeMatrix.scalar(size, Range.ONE));
    return new Gaussian(
        Ranges.of(mean),
        new RangeMatrix(size, (i, j) -> axes[i][j]),
        new RangeMatrix(size, (i, j) -> columns[j][i]),
        identity.greatestRatioTo(LoewnerInterval.of(RangeMatrix.of(precision))).sqrt());
  }

  public int dimension() {
    return mean.length;
  }

  public Range[] mean() {
    return mean.clone();
  }

  /** L⁻¹. Row k is the step in x for a unit step in w_k, so it whitens gradients and Hessians. */
  public RangeMatrix axes() {
    return axes;
  }

  /** L, which takes whitened gradients and Hessians back. */
  public RangeMatrix root() {
    return root;
  }

  /** √‖Σ‖. */
  public Range spread() {
    return spread;
  }

  /** L⁻ᵀw. */
  Range[] step(Range[] w) {
    return colouring.times(w);
  }

  /** The point μ + L⁻ᵀw. */
  public Range[] pointAt(Range[] w) {
    return Ranges.plus(mean, step(w));
  }

  /** Lᵀ(x − μ), whose length is ‖x − μ‖ in the norm of Σ⁻¹. */
  public Range[] whitened(Range[] x) {
    return whitening.times(Ranges.minus(x, mean));
  }

  /** N(μ + shift, factor²·Σ). */
  public Gaussian moved(Range[] shift, Range factor) {
    return new Gaussian(
        Ranges.plus(mean, shift),
        axes.times(factor),
        root.times(Range.ONE.dividedBy(factor)),
        spread.times(factor));
  }

  /** An enclosure, loose below, of E[‖W‖^2m; ‖W‖ > radius]. */
  public Range tail(int m, double radius) {
    // It is d(d + 2)… times a chi-square tail with d + 2m degrees. Rounding those up to an even
    // number makes the tail a finite Poisson sum.
    Range half = Range.of(radius).square().times(0.5);
    Range term = half.negate().exp();
    Range chance = Range.ZERO;
    for (int k = 1; k <= (dimension() + 1) / 2 + m; k++) {
      chance = chance.plus(term);
      term = term.times(half).dividedBy(Range.of(k));
    }
    for (int k = 0; k < m; k++) {
      chance = chance.times(dimension() + 2.0 * k);
    }
    return Range.of(0, chance.upper());
  }
}
