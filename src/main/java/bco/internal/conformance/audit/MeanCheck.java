package bco.internal.conformance.audit;

import bco.internal.conformance.audit.Formulas.Potential;
import bco.internal.exact.Verdict;
import bco.internal.format.TraceField;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Step 2. A mean passes if it meets the optimality conditions within tolerance, which stays fair
 * where nearly equal constraints make the minimiser itself ill-conditioned. Only a mean that fails
 * is compared with the certified minimiser.
 */
final class MeanCheck {
  /** What a solver may lose, in roundings of the mean: with no constraint active, and with some. */
  private static final double FREE_ALLOWANCE = 32;

  private static final double CONSTRAINED_ALLOWANCE = 1024;

  private final Formulas formulas;
  private final Region region;
  private final Judge judge;

  MeanCheck(Formulas formulas, Region region, Judge judge) {
    this.formulas = formulas;
    this.region = region;
    this.judge = judge;
  }

  /** Checks μ, and returns the better known of b and, if μ is interior, −Pμ. */
  Column check(Potential potential, Square covariance, Column found) {
    Column linear = potential.linear();
    if (formulas.mistake == Mistake.RADIAL_PROJECTION) {
      Column free = free(potential, covariance);
      judge.compare(TraceField.MU, free.times(formulas.overshoot(free).inverse()), found);
      return linear;
    }
    double scale = found.largest(Real::size) + formulas.eta.near() * Math.sqrt(covariance.norm());
    Column loose = found.withBound(constrainedAllowance(formulas.arithmetic) * scale);
    double margin = found.size() * loose.get(0).tolerance() * formulas.arithmetic.unit();
    List<Constraint> active = new ArrayList<>();
    double outside = 0;
    for (Constraint constraint : region.near(found, 2 * margin)) {
      Real excess = constraint.excess(loose);
      if (excess.isPositive() != Verdict.NO) {
        active.add(constraint);
        outside = Math.max(outside, excess.signum() * excess.inUnits() / excess.tolerance());
      }
    }
    Column mean = active.isEmpty() ? found.withBound(FREE_ALLOWANCE * scale) : loose;
    Potential objective =
        formulas.mistake == Mistake.EUCLIDEAN_PROJECTION
            ? new Potential(
                Square.diagonal(found.size(), formulas.arithmetic.exact(1)),
                free(potential, covariance).negate())
            : potential;
    Column step = newtonStep(objective, active, mean);
    double ratio = Math.max(outside, step.largest(Real::inUnits) / step.largest(Real::tolerance));
    if (ratio <= 1 || formulas.mistake != Mistake.NONE) {
      judge.measured(TraceField.MU, ratio, step.largest(Real::tolerance));
    } else {
      int digits = formulas.arithmetic.context().getPrecision();
      Column expected = Column.rounded(formulas.arithmetic, region.minimiser(potential, digits));
      judge.compare(TraceField.MU, expected.withBound(step.largest(Real::bound)), found);
    }
    Column implied = potential.precision().times(mean).negate();
    boolean sharper = implied.largest(Real::bound) < linear.largest(Real::bound);
    return active.isEmpty() && sharper ? implied : linear;
  }

  /** u^−¼ within the two limits, since a short arithmetic has few digits to spare. */
  static double constrainedAllowance(Arithmetic arithmetic) {
    double spare = Math.pow(arithmetic.unit(), -0.25);
    return Math.max(FREE_ALLOWANCE, Math.min(CONSTRAINED_ALLOWANCE, spare));
  }

  /** The Newton step of the Lagrangian, with the multipliers that balance the gradient best. */
  private static Column newtonStep(Potential objective, List<Constraint> active, Column mean) {
    Square curvature = objective.precision();
    Column gradient = curvature.times(mean).plus(objective.linear());
    List<Column> normals = active.stream().map(constraint -> constraint.normal(mean)).toList();
    for (Map.Entry<Integer, Real> multiplier :
        Cone.weights(normals, gradient.negate()).entrySet()) {
      Real weight = multiplier.getValue().withBound(0);
      gradient = gradient.plus(normals.get(multiplier.getKey()).times(weight));
      Square shape = active.get(multiplier.getKey()).shape();
      curvature = shape == null ? curvature : curvature.plus(shape.times(weight));
    }
    return curvature.definiteInverse().times(gradient);
  }

  /** −P⁻¹b. The step of refinement brings in P's bounds. */
  private static Column free(Potential potential, Square covariance) {
    Column guess = covariance.times(potential.linear()).negate().withBound(0);
    return guess.minus(
        covariance.times(potential.precision().times(guess).plus(potential.linear())));
  }
}
