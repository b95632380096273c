package bco.internal.algorithm;

import bco.internal.exact.Elementary;
import bco.internal.exact.Interval;
import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;

/**
 * One round's estimate of the surrogate loss, ŝ(z) = Y·(1 + (R(z) − 1)/λ) (Section 4).
 *
 * <p>To keep divisions out of the vectors it works with e(z) = X − λz − (1 − λ)μ, which is 1 − λ
 * times the offset r(z) of specs/algorithm.md.
 */
public final class SurrogateEstimate {
  /** An exponent may be as large as 10⁴, and its absolute error counts. */
  private static final int EXPONENT_GUARD_DIGITS = 6;

  /*@ public invariant 0 < lambda.value < 1; @*/
  private final /*@ spec_public @*/ Vector mean;
  private final /*@ spec_public @*/ Matrix precision;
  private final /*@ spec_public @*/ Vector sample;
  private final /*@ spec_public @*/ Rational y;
  private final /*@ spec_public @*/ Rational lambda;
  private final /*@ spec_public @*/ Rational keep;

  /*@ requires 0 < lambda.value < 1 && mean.size() == precision.size() == sample.size(); @*/
  public SurrogateEstimate(
      Vector mean, Matrix precision, Vector sample, Rational y, Rational lambda) {
    this.mean = mean;
    this.precision = precision;
    this.sample = sample;
    this.y = y;
    this.lambda = lambda;
    this.keep = Rational.ONE.minus(lambda);
  }

  /** μ_t. */
  public Vector mean() {
    return mean;
  }

  /** Σ_t⁻¹. */
  public Matrix precision() {
    return precision;
  }

  /** X_t. */
  public Vector sample() {
    return sample;
  }

  /** Y_t. */
  public Rational y() {
    return y;
  }

  public Rational lambda() {
    return lambda;
  }

  /** R(z) = (1 − λ)^−d · exp(½‖X − μ‖²_P − ½‖r(z)‖²_P). */
  /*@ ensures \result.lower().value >= 0; @*/
  public Interval ratio(Vector z, int digits) {
    return densityRatio(precision.form(offset(z)), digits)
        .dividedBy(keep.pow(mean.size()))
        .outward(digits);
  }

  /** ŝ(z). */
  public Interval value(Vector z, int digits) {
    return ratio(z, digits).minus(Rational.ONE).dividedBy(lambda).plus(Rational.ONE).times(y);
  }

  /**
   * ŝ'(z) = YR/(1 − λ)² · Pe and ŝ''(z) = λYR/(1 − λ)⁴ · (PeeᵀP − (1 − λ)²P). The vector and the
   * matrix are exact, so each entry has only the relative error of its factor.
   */
  public Derivatives derivatives(Vector z, int digits) {
    Vector offset = offset(z);
    Vector image = precision.times(offset);
    Rational keepSquared = keep.square();
    Rational density = densityRatio(offset.dot(image), digits).lower();
    Rational factor = y.times(density).dividedBy(keep.pow(mean.size() + 4)).round(digits);
    Matrix shape = Matrix.outer(image).minus(precision.times(keepSquared));
    return new Derivatives(
        image.times(factor.times(keepSquared)).round(digits),
        shape.times(factor.times(lambda)).round(digits));
  }

  private Vector offset(Vector z) {
    return sample.minus(mean).minus(z.minus(mean).times(lambda));
  }

  /** exp(½‖X − μ‖²_P − ½‖e‖²_P/(1 − λ)²), given ‖e‖²_P. */
  private Interval densityRatio(Rational offsetSquared, int digits) {
    Rational drawn = precision.form(sample.minus(mean));
    Rational exponent = drawn.minus(offsetSquared.dividedBy(keep.square())).times(Rational.HALF);
    return Elementary.exp(exponent.enclose(digits + EXPONENT_GUARD_DIGITS), digits);
  }
}
