package bco.internal.conformance.search;

import bco.internal.conformance.number.Arithmetic;
import bco.internal.conformance.number.RealMatrix;
import bco.internal.exact.Matrix;
import bco.internal.exact.Range;
import bco.internal.exact.Rational;
import bco.internal.optimise.check.ExponentialTerm;
import bco.internal.optimise.check.RangeQuadratic;
import org.jspecify.annotations.Nullable;

/**
 * η·(ŝ(y) − ŝ(μ)) for one round. It is height·(exp(q(y)) − 1), where q = log(R(y)/R(μ)) is a
 * concave quadratic. That form loses no digits when λ is tiny.
 */
final class ExcessTerm {
  private final StoredRound round;
  private final double height;
  private final double lambda;
  private final double rate;
  private @Nullable ExponentialTerm enclosure;

  /** The height is ηYR(μ)/λ. */
  ExcessTerm(StoredRound round, double height, double lambda) {
    this.round = round;
    this.height = height;
    this.lambda = lambda;
    rate = lambda / ((1 - lambda) * (1 - lambda));
  }

  StoredRound round() {
    return round;
  }

  double valueAt(double[] y) {
    double[] shift = Doubles.minus(y, round.mean());
    return height * StrictMath.expm1(exponent(shift, Doubles.times(round.precision(), shift)));
  }

  /**
   * Adds the gradient at y, and a curvature with which the term's quadratic at y stays below it on
   * the round's focus ellipsoid. With a reach of null the curvature is the Hessian.
   *
   * @param reach √F
   */
  void expand(double[] y, @Nullable Double reach, double[] gradient, double[] curvature) {
    double[] precision = round.precision();
    double[] shift = Doubles.minus(y, round.mean());
    double[] bent = Doubles.times(precision, shift);
    double size = height * StrictMath.exp(exponent(shift, bent));
    double[] slope = round.pull().clone();
    Doubles.add(slope, -lambda, bent);
    Doubles.add(gradient, size * rate, slope);

    // With s the step from y: q moves by δ = ℓ − bowl·‖s‖²_P/2, and exp δ = 1 + δ + ψ(δ)·δ²/2.
    double bowl = rate * lambda;
    double radius = reach == null ? 0 : reach + Math.sqrt(Math.max(0, Doubles.dot(shift, bent)));
    double[] residual = round.offset().clone();
    Doubles.add(residual, -lambda, shift);
    double mostLinear = rate * Math.sqrt(Math.max(0, Doubles.dot(residual, slope))) * radius;
    double mostBowl = bowl * radius * radius / 2;
    // ψ lies between exp(min(δ, 0)) and exp(max(δ, 0)), and δ² between ℓ² ∓ these multiples of
    // ‖s‖².
    double psi = StrictMath.exp(height > 0 ? -mostLinear - mostBowl : mostLinear);
    double cross = height > 0 ? -bowl * mostLinear : bowl * (mostLinear + mostBowl / 2);
    Doubles.addOuter(curvature, size * psi * rate * rate, slope);
    Doubles.add(curvature, size * (psi * cross - bowl), precision);
  }

  /** Where the term is least, if it is a well. */
  double @Nullable [] bottom() {
    if (height > 0) {
      return null;
    }
    double[] centre = round.mean().clone();
    Doubles.add(centre, 1 / lambda, round.offset());
    return centre;
  }

  /** The term for the search by boxes. */
  ExponentialTerm enclosure() {
    if (enclosure == null) {
      Arithmetic binary = Arithmetic.BINARY64;
      int size = round.mean().length;
      Matrix bowl =
          new RealMatrix(size, binary.exact(round.precision())).times(-lambda / 2).toMatrix();
      RangeQuadratic exponent =
          new RangeQuadratic(
              binary.exact(round.mean()).toVector(),
              bowl,
              binary.exact(round.pull()).toVector(),
              Rational.ZERO,
              Range.of(rate));
      enclosure = new ExponentialTerm(Range.of(height), exponent);
    }
    return enclosure;
  }

  private double exponent(double[] shift, double[] bent) {
    return rate * (Doubles.dot(shift, round.pull()) - lambda / 2 * Doubles.dot(shift, bent));
  }
}
