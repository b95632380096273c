package bco.internal.optimise.check;

import bco.internal.exact.Range;

/** The function weight · (exp(q(x)) − 1), for a quadratic q. */
public final class ExponentialTerm {
  private final /*@ spec_public @*/ Range weight;
  private final /*@ spec_public @*/ RangeQuadratic exponent;

  /*@ public normal_behavior
        ensures this.weight == weight && this.exponent == exponent;
        pure
  @*/
  public ExponentialTerm(Range weight, RangeQuadratic exponent) {
    this.weight = weight;
    this.exponent = exponent;
  }

  /*@ public behavior
        signals_only IllegalArgumentException;
        pure
  @*/
  public Range valueAt(Range[] x) {
    return weight.times(exponent.at(x).value().expm1());
  }

  /** Adds this term to a model of the box with this centre and these half-widths. */
  /*@ public behavior
        requires sum.gradient.length == centre.length && radii.length == centre.length;
        assignable sum.value, sum.gradient[*], sum.hessian[*];
        signals_only IllegalArgumentException;
  @*/
  public void addTo(TaylorModel sum, Range[] centre, double[] radii) {
    TaylorModel q = exponent.at(centre);
    addAtCentre(sum, q);
    Range[] slopes = Cells.zeros(centre.length);
    Range overBox = overBox(q, radii, slopes);
    addCurvature(sum, weight.times(overBox.exp()), slopes);
  }

  /** The range of q over the box. That of q' is written to the slopes. */
  /*@ private normal_behavior
        requires q.gradient.length == radii.length && slopes.length == radii.length;
        requires radii.length == exponent.b.length;
        assignable slopes[*];
  @*/
  private Range overBox(TaylorModel q, double[] radii, Range[] slopes) {
    Range overBox = q.value();
    /*@ maintaining 0 <= i <= radii.length && \nonnullelements(slopes);
        loop_writes i, overBox, slopes[*];
        decreases radii.length - i;
    @*/
    for (int i = 0; i < radii.length; i++) {
      Range drift = drift(i, radii);
      Range slope = q.gradient(i);
      slopes[i] = slope.plus(drift);
      overBox = overBox.plus(slope.plus(drift.times(0.5)).times(Range.of(-radii[i], radii[i])));
    }
    return overBox;
  }

  /** How far an entry of q' can move within the box. */
  /*@ private normal_behavior
        requires 0 <= axis < radii.length && radii.length == exponent.b.length;
        pure
  @*/
  private Range drift(int axis, double[] radii) {
    Range drift = Range.ZERO;
    /*@ maintaining 0 <= k <= radii.length;
        decreases radii.length - k;
    @*/
    for (int k = 0; k < radii.length; k++) {
      drift = drift.plus(exponent.hessian(axis, k).times(Range.of(-radii[k], radii[k])));
    }
    return drift;
  }

  /** The gradient is weight · exp(q) · q'. */
  /*@ private normal_behavior
        requires sum.gradient.length == q.gradient.length;
        assignable sum.value, sum.gradient[*];
  @*/
  private void addAtCentre(TaylorModel sum, TaylorModel q) {
    sum.addValue(weight.times(q.value().expm1()));
    Range scale = weight.times(q.value().exp());
    /*@ maintaining 0 <= n <= q.gradient.length && \nonnullelements(sum.gradient);
        loop_writes n, sum.gradient[*];
        decreases q.gradient.length - n;
    @*/
    for (int n = 0; n < q.dimension(); n++) {
      sum.addGradient(n, scale.times(q.gradient(n)));
    }
  }

  /** The Hessian is scale · (q'q'ᵀ + q''), where scale is weight · exp(q). */
  /*@ private normal_behavior
        requires sum.gradient.length == slopes.length && slopes.length == exponent.b.length;
        assignable sum.hessian[*];
  @*/
  private void addCurvature(TaylorModel sum, Range scale, Range[] slopes) {
    /*@ maintaining 0 <= i <= slopes.length && \nonnullelements(sum.hessian);
        loop_writes i, sum.hessian[*];
        decreases slopes.length - i;
    @*/
    for (int i = 0; i < slopes.length; i++) {
      /*@ maintaining 0 <= j <= i + 1 && \nonnullelements(sum.hessian);
          loop_writes j, sum.hessian[*];
          decreases i + 1 - j;
      @*/
      for (int j = 0; j <= i; j++) {
        Range product = i == j ? slopes[i].square() : slopes[i].times(slopes[j]);
        sum.addHessian(i, j, scale.times(product.plus(exponent.hessian(i, j))));
      }
    }
  }
}
