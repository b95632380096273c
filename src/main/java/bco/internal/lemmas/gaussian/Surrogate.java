package bco.internal.lemmas.gaussian;

import bco.internal.exact.Range;
import java.util.Random;

/**
 * The surrogate s(z) = (1 − 1/λ)·E f(X) + E f((1 − λ)X + λz)/λ of Section 4, at one point z.
 * Derivatives are in the whitened coordinates of X.
 */
public final class Surrogate {
  private static final int MOST_EFFORT = 8;

  private final ExtendedLoss f;
  private final Gaussian law;
  private final Range lambda;
  private final Range keep;
  private final Gaussian mixed;
  private final int effort;
  private final GaussianMoments moments;

  /** At z = μ + offset. */
  public Surrogate(ExtendedLoss f, Gaussian law, Range lambda, Range[] offset, int effort) {
    this(f, law, lambda, law.moved(Ranges.times(offset, lambda), Range.ONE.minus(lambda)), effort);
  }

  private Surrogate(ExtendedLoss f, Gaussian law, Range lambda, Gaussian mixed, int effort) {
    this.f = f;
    this.law = law;
    this.lambda = lambda;
    this.keep = Range.ONE.minus(lambda);
    this.mixed = mixed;
    this.effort = effort;
    this.moments = f.moments(mixed, effort);
  }

  /** The same surrogate with four times the work. */
  public Surrogate refined() {
    return new Surrogate(f, law, lambda, mixed, effort + 2);
  }

  /** What {@link #refined} costs at most; infinite if it cannot help, or would need much memory. */
  public double refinementCost() {
    return f.allowsCubature() && effort < MOST_EFFORT
        ? f.cost(effort + 2)
        : Double.POSITIVE_INFINITY;
  }

  /** s(z), given the moments of f under the law of X. The errors grow as 1/λ. */
  public Range value(GaussianMoments plain) {
    return plain.mean().plus(moments.mean().minus(plain.mean()).dividedBy(lambda));
  }

  /**
   * s(μ), for z = μ, however small λ is. The function h(c) = E f(μ + c(X − μ)) is convex, with
   * h'(c) = tr E g''/c, so its slope between 1 − λ and 1 lies between those at the two ends.
   */
  public Range valueAtMean(GaussianMoments plain) {
    Range slope = moments.hessian().trace().dividedBy(keep).hull(plain.hessian().trace());
    return Ranges.meet(value(plain), moments.mean().minus(slope.times(keep)));
  }

  /** s'(z) = E f'((1 − λ)X + λz). */
  public Range[] gradient() {
    return Ranges.times(moments.gradient(), Range.ONE.dividedBy(keep));
  }

  /** s''(z) = λ·E f''((1 − λ)X + λz). */
  public RangeMatrix hessian() {
    return moments.hessian().times(lambda.dividedBy(keep.square()));
  }

  /** s''(z) in the original coordinates; at μ it is H̄. */
  public LoewnerInterval originalHessian() {
    return LoewnerInterval.ofSemidefinite(hessian()).between(law.root());
  }

  /**
   * A guess at s''(z) in the original coordinates, which is no bound. It is the middle of the
   * enclosure where there is cubature, and otherwise the mean over some pairs of opposite draws.
   */
  public RangeMatrix guessedHessian(Random random, int pairs) {
    int size = law.dimension();
    RangeMatrix guess = moments.hessian();
    if (!f.allowsCubature()) {
      guess = RangeMatrix.scalar(size, Range.ZERO);
      Range centre = f.over(mixed.mean());
      for (int pair = 0; pair < pairs; pair++) {
        Range[] w = Ranges.vector(size, i -> Range.of(random.nextGaussian()));
        Range opposite = f.over(mixed.pointAt(Ranges.times(w, Range.of(-1))));
        Range rise = f.over(mixed.pointAt(w)).plus(opposite).times(0.5).minus(centre);
        RangeMatrix kernel =
            new RangeMatrix(size, (i, j) -> w[i].times(w[j]).minus(Range.of(i == j ? 1 : 0)));
        guess = guess.plus(kernel.times(rise.times(1.0 / pairs)));
      }
    }
    RangeMatrix scaled = guess.times(lambda.dividedBy(keep.square()));
    return new RangeMatrix(size, (i, j) -> Range.of(scaled.get(i, j).midpoint()))
        .between(law.root());
  }
}
