package example;

import static example.Linear.dot;
import static example.Linear.form;
import static example.Linear.minus;
import static example.Linear.outer;
import static example.Linear.plus;
import static example.Linear.times;

/** Step 5: one round's estimate ŝ of the surrogate loss. */
final class Estimate {
  private final double[] mu;
  private final double[][] precision;
  private final double y;
  private final double lambda;

  /** r(μ). */
  private final double[] residual;

  /** log R(μ). R itself may underflow at μ and yet be large elsewhere. */
  private final double logRatio;

  Estimate(double[] mu, double[][] precision, double[] x, double y, double lambda) {
    this.mu = mu;
    this.precision = precision;
    this.y = y;
    this.lambda = lambda;
    residual = times(1 / (1 - lambda), minus(x, mu));
    logRatio =
        -mu.length * Math.log1p(-lambda) - lambda * (2 - lambda) * form(precision, residual) / 2;
  }

  double[] mu() {
    return mu;
  }

  /** Where r = 0, which is the top of R. */
  double[] peak() {
    return plus(mu, (1 - lambda) / lambda, residual);
  }

  /** ŝ(μ) − ŝ(z). With a small λ, subtracting the two values would lose digits. */
  double drop(double[] z) {
    double rise = rise(z);
    double larger = scaledRatio(Math.max(rise, 0));
    return Math.signum(rise) * larger * Math.expm1(-Math.abs(rise)) / lambda;
  }

  double[] gradient(double[] z) {
    return times(scaledRatio(rise(z)) / (1 - lambda), times(precision, minus(residual, shift(z))));
  }

  /** At μ. */
  double[][] hessian() {
    return times(
        lambda * scaledRatio(0) / ((1 - lambda) * (1 - lambda)),
        plus(outer(times(precision, residual)), -1, precision));
  }

  /** Y·R where log R is this much above its value at μ, kept finite. */
  private double scaledRatio(double rise) {
    return y * Math.exp(Math.min(logRatio + rise, 400));
  }

  /** log R(z) − log R(μ). */
  private double rise(double[] z) {
    double[] shift = shift(z);
    return dot(plus(residual, -0.5, shift), times(precision, shift));
  }

  /** r(μ) − r(z). */
  private double[] shift(double[] z) {
    return times(lambda / (1 - lambda), minus(z, mu));
  }
}
