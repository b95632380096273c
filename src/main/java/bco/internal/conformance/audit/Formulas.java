package bco.internal.conformance.audit;

import bco.internal.algorithm.Configuration;
import bco.internal.algorithm.Tuning;
import java.util.List;

/** The closed formulas of specs/algorithm.md with their error bounds, under one mistake or none. */
final class Formulas {
  final Configuration configuration;
  final Arithmetic arithmetic;
  final Mistake mistake;
  final Real eta;
  final Real lambda;
  final Real fmax;

  /** The constraints of K. */
  final List<Constraint> body;

  /** The constraints of K_ε. */
  final List<Constraint> shrunken;

  private final Real one;
  private final Real sigma2;
  private final Real epsilon;
  private final Real gamma;

  /** Φ(x) = ½xᵀPx + bᵀx. */
  record Potential(Square precision, Column linear) {}

  /** Step 5 at z = μ; the weight is Y·R(μ). */
  record Estimate(Real weight, Column gradient, Square hessian) {}

  Formulas(Configuration configuration, Arithmetic arithmetic, Mistake mistake) {
    this.configuration = configuration;
    this.arithmetic = arithmetic;
    this.mistake = mistake;
    Tuning tuning = configuration.tuning();
    one = arithmetic.exact(1);
    eta = arithmetic.rounded(tuning.eta());
    lambda = arithmetic.rounded(tuning.lambda());
    fmax = arithmetic.rounded(tuning.fmax());
    sigma2 = arithmetic.rounded(tuning.sigma2());
    epsilon = arithmetic.rounded(tuning.epsilon());
    gamma = arithmetic.rounded(tuning.gamma());
    body = Constraint.of(configuration.body(), arithmetic);
    Real shrink = one.minus(epsilon);
    shrunken = body.stream().map(constraint -> constraint.scaled(shrink)).toList();
  }

  Potential initial() {
    int dimension = configuration.dimension();
    Real diagonal = mistake == Mistake.INITIAL_COVARIANCE ? sigma2 : sigma2.inverse();
    return new Potential(
        Square.diagonal(dimension, diagonal), new Column(dimension, i -> arithmetic.exact(0)));
  }

  /** Step 3 backwards: the w that gives this X − μ, if the root is Cholesky's. */
  Column draw(Square precision, Square covariance, Column offset) {
    return switch (mistake) {
      case PRECISION_AS_COVARIANCE ->
          precision.factor().transpose().times(covariance.times(offset));
      case COVARIANCE_AS_ROOT -> precision.times(offset);
      case TRANSPOSED_FACTOR -> precision.factor().times(offset);
      default -> precision.factor().transpose().times(offset);
    };
  }

  /** π₊(x). */
  Real overshoot(Column x) {
    Real overshoot = one;
    for (Constraint constraint : mistake == Mistake.UNSHRUNK_GAUGE ? body : shrunken) {
      overshoot = overshoot.max(constraint.gauge(x));
    }
    return overshoot;
  }

  Column action(Column sample, Real overshoot) {
    return mistake == Mistake.UNPROJECTED_ACTION ? sample : sample.times(overshoot.inverse());
  }

  /** Y. */
  Real response(Real observed, Real overshoot) {
    Real scaled = mistake == Mistake.UNSCALED_LOSS ? observed : overshoot.times(observed);
    Real beyond = overshoot.minus(one);
    return switch (mistake) {
      case NO_NUDGE -> scaled;
      case SINGLE_NUDGE -> scaled.plus(beyond.over(epsilon));
      case NUDGE_WITHOUT_EPSILON -> scaled.plus(beyond.times(2));
      default -> scaled.plus(beyond.over(epsilon).times(2));
    };
  }

  /** Step 5, from P, X − μ and Y. */
  Estimate estimate(Square precision, Column offset, Real y) {
    Real stretch = one.minus(lambda).inverse();
    Column residual = offset.times(stretch);
    Column pull = precision.times(residual);
    Real exponent = precision.form(offset).minus(residual.dot(pull));
    Real weight = y.times(exponent.times(mistake == Mistake.RATIO_NO_HALF ? 1 : 0.5).exp());
    int power = mistake == Mistake.RATIO_POWER_ONE ? 1 : offset.size();
    for (int i = 0; i < power && mistake != Mistake.RATIO_NO_PREFACTOR; i++) {
      weight = weight.times(stretch);
    }
    Real slope = weight.times(stretch);
    Real curve = slope.times(stretch).times(mistake == Mistake.HESSIAN_NO_LAMBDA ? one : lambda);
    Square shape =
        Square.outer(mistake == Mistake.HESSIAN_UNSCALED_RESIDUAL ? precision.times(offset) : pull);
    return new Estimate(
        weight,
        pull.times(mistake == Mistake.GRADIENT_LAMBDA_POWER ? weight : slope),
        (mistake == Mistake.HESSIAN_NO_CENTRING ? shape : shape.minus(precision)).times(curve));
  }

  /** Step 8. */
  Potential updated(Potential potential, Column mean, Estimate estimate, boolean bonus) {
    Square curve =
        estimate.hessian.times(eta.times(mistake == Mistake.FULL_HESSIAN_STEP ? 1 : 0.5));
    Column slope = estimate.gradient.times(mistake == Mistake.GRADIENT_SIGN ? eta.negate() : eta);
    Square precision = potential.precision.plus(curve);
    Column step = mistake == Mistake.UNCENTRED_HESSIAN ? slope : slope.minus(curve.times(mean));
    if (bonus) {
      Square relief = potential.precision.times(gamma.times(mistake == Mistake.BONUS_HALF ? 1 : 2));
      precision = precision.minus(relief);
      step = mistake == Mistake.UNCENTRED_BONUS ? step : step.plus(relief.times(mean));
    }
    return new Potential(precision, potential.linear.plus(step));
  }
}
