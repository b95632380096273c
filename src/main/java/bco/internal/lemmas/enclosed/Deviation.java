package bco.internal.lemmas.enclosed;

import bco.internal.algorithm.Derivatives;
import bco.internal.algorithm.Round;
import bco.internal.algorithm.SurrogateEstimate;
import bco.internal.exact.Interval;
import bco.internal.exact.Range;
import bco.internal.exact.Rational;
import bco.internal.geometry.Roundness;
import bco.internal.lemmas.gaussian.ExtendedLoss;
import bco.internal.lemmas.gaussian.Gaussian;
import bco.internal.lemmas.gaussian.GaussianMoments;
import bco.internal.lemmas.gaussian.RangeMatrix;
import bco.internal.lemmas.gaussian.Ranges;
import bco.internal.lemmas.gaussian.Surrogate;
import java.util.function.Function;

/**
 * How one round's estimates differ from their means, over boxes of points x. With u = Lᵀ(x − μ),
 * the surrogate s is bounded below by its tangent at μ, and above by f (Lemma 24).
 */
final class Deviation {
  private static final int DIGITS = 20;

  private final ExtendedLoss f;
  private final Gaussian law;
  private final Range value;
  private final Range[] gradient;
  private final Range[] gradientError;
  private final RangeMatrix hessianError;
  private final Range[] draw;
  private final Range estimateAtMean;
  private final Range weight;
  private final Range lambda;

  /** From s at μ, and the moments of f under the round's law. */
  Deviation(Round round, ExtendedLoss f, Gaussian law, Surrogate surrogate, GaussianMoments plain) {
    this.f = f;
    this.law = law;
    value = surrogate.valueAtMean(plain);
    gradient = surrogate.gradient();
    Derivatives estimated = round.derivatives();
    gradientError = Ranges.minus(law.axes().times(Ranges.of(estimated.gradient())), gradient);
    hessianError =
        RangeMatrix.of(estimated.hessian()).between(law.axes()).minus(surrogate.hessian());
    SurrogateEstimate estimate = round.estimate();
    draw = law.root().transpose().times(Ranges.of(estimate.sample().minus(estimate.mean())));
    lambda = Range.of(estimate.lambda());
    // R − 1 is about λ, so R needs that many more digits.
    Interval ratio = estimate.ratio(estimate.mean(), DIGITS - (int) estimate.lambda().magnitude());
    Range y = Range.of(estimate.y());
    estimateAtMean = y.times(Range.of(ratio.minus(Rational.ONE)).dividedBy(lambda).plus(Range.ONE));
    weight = y.times(Range.of(ratio)).dividedBy(lambda);
  }

  /** ‖x − μ‖² in the norm of Σ⁻¹. */
  Range distanceSquared(Range[] box) {
    return Ranges.normSquared(law.whitened(box));
  }

  /** A box around the points of B(2(d + 1)) within this squared distance. */
  Range[] box(Range radiusSquared) {
    Range reach = Ranges.plusOrMinus(Range.of(Roundness.outerRadius(law.dimension())));
    RangeMatrix steps = law.axes().transpose();
    return Ranges.vector(
        law.dimension(),
        i -> {
          Range half = Ranges.normSquared(steps.row(i)).times(radiusSquared).sqrt();
          return Ranges.meet(reach, law.mean()[i].plus(Ranges.plusOrMinus(half)));
        });
  }

  /** The tangent of s at μ. */
  Range tangent(Range[] box) {
    return value.plus(Ranges.dot(gradient, law.whitened(box)));
  }

  /** ŝ(x) − s(x), where ŝ(x) − ŝ(μ) = YR(μ)/λ · (exp(λ(wᵀu − λ‖u‖²/2)/(1 − λ)²) − 1). */
  Range surrogate(Range[] box, Function<ExtendedLoss, Range> lossOverBox) {
    Range[] u = law.whitened(box);
    Range exponent = Ranges.dot(draw, u).minus(Ranges.normSquared(u).times(lambda).times(0.5));
    Range rate = lambda.dividedBy(Range.ONE.minus(lambda).square());
    Range estimate = estimateAtMean.plus(weight.times(exponent.times(rate).expm1()));
    return estimate.minus(value.plus(Ranges.dot(gradient, u)).hull(lossOverBox.apply(f)));
  }

  /** q̂(x) − q(x). */
  Range quadratic(Range[] box) {
    Range[] u = law.whitened(box);
    return Ranges.dot(gradientError, u).plus(Ranges.dot(u, hessianError.times(u)).times(0.25));
  }
}
