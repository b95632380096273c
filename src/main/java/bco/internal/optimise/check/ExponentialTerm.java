package bco.internal.optimise.check;

import bco.internal.exact.Range;

/** The function weight · (exp(q(x)) − 1), for a quadratic q. */
public final class ExponentialTerm {
  private final Range weight;
  private final RangeQuadratic exponent;

  public ExponentialTerm(Range weight, RangeQuadratic exponent) {
    this.weight = weight;
    this.exponent = exponent;
  }

  public Range valueAt(Range[] x) {
    return weight.times(exponent.at(x).value().expm1());
  }

  /** Adds this term to a model. Its Hessian is weight · exp(q) · (q'q'ᵀ + q''). */
  public void addTo(TaylorModel model, Range[] centre, double[] radii) {
    TaylorModel q = exponent.at(centre);
    model.addValue(weight.times(q.value().expm1()));
    Range scale = weight.times(q.value().exp());
    Range[] slopes = new Range[centre.length];
    Range overBox = q.value();
    for (int i = 0; i < centre.length; i++) {
      model.addGradient(i, scale.times(q.gradient(i)));
      Range drift = Range.ZERO;
      for (int j = 0; j < centre.length; j++) {
        drift = drift.plus(exponent.hessian(i, j).times(Range.of(-radii[j], radii[j])));
      }
      slopes[i] = q.gradient(i).plus(drift);
      overBox =
          overBox.plus(q.gradient(i).plus(drift.times(0.5)).times(Range.of(-radii[i], radii[i])));
    }
    Range scaleOverBox = weight.times(overBox.exp());
    for (int i = 0; i < centre.length; i++) {
      for (int j = 0; j <= i; j++) {
        Range product = i == j ? slopes[i].square() : slopes[i].times(slopes[j]);
        model.addHessian(i, j, scaleOverBox.times(product.plus(exponent.hessian(i, j))));
      }
    }
  }
}
