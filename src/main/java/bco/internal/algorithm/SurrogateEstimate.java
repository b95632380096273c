package bco.internal.algorithm;

import bco.internal.exact.Elementary;
import bco.internal.exact.Interval;
import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;

/*@ model import bco.internal.exact.Reals; @*/
/*@ model import bco.internal.optimise.check.Forms; @*/

/**
 * One round's estimate of the surrogate loss, ŝ(z) = Y·(1 + (R(z) − 1)/λ) (Section 4).
 *
 * <p>To keep divisions out of the vectors it works with e(z) = X − λz − (1 − λ)μ, which is 1 − λ
 * times the offset r(z) of specs/algorithm.md.
 */
/*@ pure @*/
public final class SurrogateEstimate {
  /** An exponent may be as large as 10⁴, and its absolute error counts. */
  private static final int EXPONENT_GUARD_DIGITS = 6;

  /** An entry of ŝ'' in which more digits cancel is worked out again, from the exact Pe. */
  private static final int CANCELLING_DIGITS = 4;

  private final /*@ spec_public @*/ Vector mean;
  private final /*@ spec_public @*/ Matrix precision;
  private final /*@ spec_public @*/ Vector sample;
  private final /*@ spec_public @*/ Rational y;
  private final /*@ spec_public @*/ Rational lambda;
  private final /*@ spec_public @*/ Rational keep;
  private final /*@ spec_public @*/ Rational volume;

  /*@ public invariant 0 < lambda.value < 1 && keep.value == 1 - lambda.value;
      public invariant keep.value * keep.value > 0 && volume.value > 0;
      public invariant precision.size == mean.size && sample.size == mean.size;
  @*/

  /*@ // trusted: SurrogateEstimate.offsetAt(z, l) is a vector with the entries of X − lz − (1 −
      // l)μ.
      public normal_behavior
        ensures \result != null && \result == offsetAt(z, l) && \result.size == mean.size;
        ensures (\forall int i; 0 <= i < mean.size;
            \result.at(i) == sample.at(i) - mean.at(i) - l * (z.at(i) - mean.at(i)));
      public model heap_free helper Vector offsetAt(Vector z, \real l);
  @*/

  // exp(½‖X − μ‖²_P − ½s/(1 − λ)²).
  /*@ public normal_behavior
        requires keep.value * keep.value > 0;
        ensures \result == Reals.exp((precision.bilinear(offsetAt(mean, 0), offsetAt(mean, 0)) -
            s / (keep.value * keep.value)) / 2);
      public model heap_free helper \real density(\real s);
  @*/

  // R(z).
  /*@ public normal_behavior
        requires keep.value * keep.value > 0 && volume.value > 0;
        ensures \result == density(precision.bilinear(offsetAt(z, lambda.value),
            offsetAt(z, lambda.value))) / volume.value;
      public model heap_free helper \real ratioAt(Vector z);
  @*/

  /*@ public normal_behavior
        requires 0 < lambda.value < 1 && precision.size == mean.size && sample.size == mean.size;
        ensures this.mean == mean && this.precision == precision && this.sample == sample;
        ensures this.y == y && this.lambda == lambda;
        ensures volume.value == Reals.power(keep.value, mean.size);
  @*/
  public SurrogateEstimate(
      Vector mean, Matrix precision, Vector sample, Rational y, Rational lambda) {
    this.mean = mean;
    this.precision = precision;
    this.sample = sample;
    this.y = y;
    this.lambda = lambda;
    this.keep = Rational.ONE.minus(lambda);
    this.volume = keep.pow(mean.size());
  }

  /** μ_t. */
  /*@ public normal_behavior ensures \result == mean; @*/
  public Vector mean() {
    return mean;
  }

  /** Σ_t⁻¹. */
  /*@ public normal_behavior ensures \result == precision; @*/
  public Matrix precision() {
    return precision;
  }

  /** X_t. */
  /*@ public normal_behavior ensures \result == sample; @*/
  public Vector sample() {
    return sample;
  }

  /** Y_t. */
  /*@ public normal_behavior ensures \result == y; @*/
  public Rational y() {
    return y;
  }

  /*@ public normal_behavior ensures \result == lambda; @*/
  public Rational lambda() {
    return lambda;
  }

  /** R(z) = (1 − λ)^−d · exp(½‖X − μ‖²_P − ½‖r(z)‖²_P). */
  /*@ public behavior
        requires z.size == mean.size && 0 < digits <= 1000000;
        ensures \result.has(ratioAt(z));
  @*/
  public Interval ratio(Vector z, int digits) {
    Vector offset = offset(z);
    /*@ assert Forms.equal(precision, offset, offsetAt(z, lambda.value)); @*/
    return densityRatio(precision.form(offset), digits).dividedBy(volume).outward(digits);
  }

  /** ŝ(z). */
  /*@ public behavior
        requires z.size == mean.size && 0 < digits <= 1000000;
        ensures \result.has(((ratioAt(z) - 1) / lambda.value + 1) * y.value);
  @*/
  public Interval value(Vector z, int digits) {
    return ratio(z, digits).minus(Rational.ONE).dividedBy(lambda).plus(Rational.ONE).times(y);
  }

  /**
   * ŝ'(z) = YR/(1 − λ)² · Pe and ŝ''(z) = λYR/(1 − λ)⁴ · (PeeᵀP − (1 − λ)²P). Each entry has a
   * relative error of a few last places, however much cancels in it.
   */
  /*@ public behavior
        // partial: it says nothing of the values of the entries, which are rounded.
        requires z.size == mean.size && 0 < digits <= 1000000;
        ensures \result.gradient.size == mean.size && \result.hessian.size == mean.size;
        ensures \result.hessian.symmetric();
  @*/
  public Derivatives derivatives(Vector z, int digits) {
    Vector offset = offset(z);
    Vector image = precision.times(offset);
    Rational offsetSquared = offset.dot(image);
    // At μ, where the learner asks, the offset is X − μ itself.
    Rational drawn = z.minus(mean).isZero() ? offsetSquared : precision.form(sample.minus(mean));
    Rational density = Elementary.expBelow(exponent(drawn, offsetSquared), digits);
    Rational keepSquared = keep.square();
    Rational factor = y.times(density).dividedBy(volume.times(keepSquared.square())).round(digits);
    Vector shortImage = image.round(digits + CANCELLING_DIGITS + 2);
    return new Derivatives(
        shortImage.times(factor.times(keepSquared)).round(digits),
        hessian(image, shortImage, factor.times(lambda), digits));
  }

  /**
   * factor·(vvᵀ − (1 − λ)²P), rounded. The rounded v serves unless too much cancels, and the
   * entries below the diagonal are copies.
   */
  /*@ private normal_behavior
        // partial: it says of the entries only that they are symmetric.
        requires v.size == mean.size && shortV.size == v.size && digits > 0;
        ensures \result.size == v.size && \result.symmetric();
  @*/
  private Matrix hessian(Vector v, Vector shortV, Rational factor, int digits) {
    Rational keepSquared = keep.square();
    /*@ nullable @*/ Vector[] rows = new Vector[v.size()];
    /*@ maintaining 0 <= i <= rows.length;
        maintaining (\forall int k; 0 <= k < i; rows[k] != null && rows[k].size == v.size);
        maintaining (\forall int k, l; 0 <= l < k < i; rows[k].at(l) == rows[l].at(k));
        loop_writes i, rows[*];
        decreases rows.length - i;
    @*/
    for (int i = 0; i < rows.length; i++) {
      Vector row = v;
      /*@ maintaining 0 <= j <= rows.length && row.size == v.size;
          maintaining (\forall int l; 0 <= l < j && l < i; row.at(l) == rows[l].at(i));
          loop_writes j, row;
          decreases rows.length - j;
      @*/
      for (int j = 0; j < rows.length; j++) {
        if (j < i) {
          row = row.with(j, rows[j].get(i));
        } else {
          Rational curvature = precision.get(i, j).times(keepSquared);
          Rational shape = shortV.get(i).times(shortV.get(j)).minus(curvature);
          if (shape.signum() == 0
              || shape.magnitude() < curvature.magnitude() - CANCELLING_DIGITS) {
            shape = v.get(i).times(v.get(j)).minus(curvature);
          }
          row = row.with(j, shape.times(factor).round(digits));
        }
      }
      rows[i] = row;
    }
    return Matrix.of(rows);
  }

  /*@ private normal_behavior
        requires z.size == mean.size;
        ensures \result.size == mean.size;
        ensures (\forall int i; 0 <= i < mean.size;
            \result.at(i) == sample.at(i) - mean.at(i) - lambda.value * (z.at(i) - mean.at(i)));
  @*/
  private Vector offset(Vector z) {
    return sample.minus(mean).minus(z.minus(mean).times(lambda));
  }

  /** exp(½‖X − μ‖²_P − ½‖e‖²_P/(1 − λ)²), given ‖e‖²_P. */
  /*@ private behavior
        requires 0 < digits <= 1000000;
        ensures \result.has(density(offsetSquared.value));
  @*/
  private Interval densityRatio(Rational offsetSquared, int digits) {
    Vector step = sample.minus(mean);
    /*@ assert Forms.equal(precision, step, offsetAt(mean, 0)); @*/
    Rational exponent = exponent(precision.form(step), offsetSquared);
    Interval around = exponent.enclose(digits + EXPONENT_GUARD_DIGITS);
    /*@ assert density(offsetSquared.value) == Reals.exp(exponent.value);
        assert Reals.expIncreases(around.lower.value, exponent.value);
        assert Reals.expIncreases(exponent.value, around.upper.value);
    @*/
    return Elementary.exp(around, digits);
  }

  /*@ private normal_behavior
        ensures \result.value == (drawn.value - offsetSquared.value / (keep.value * keep.value)) / 2;
  @*/
  private Rational exponent(Rational drawn, Rational offsetSquared) {
    return drawn.minus(offsetSquared.dividedBy(keep.square())).times(Rational.HALF);
  }
}
