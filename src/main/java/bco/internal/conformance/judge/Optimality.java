package bco.internal.conformance.judge;

import bco.internal.conformance.model.Constraint;
import bco.internal.conformance.model.Programme;
import bco.internal.conformance.number.Arithmetic;
import bco.internal.conformance.number.Real;
import bco.internal.conformance.number.RealMatrix;
import bco.internal.conformance.number.RealVector;
import bco.internal.conformance.search.Multipliers;
import bco.internal.exact.Verdict;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * How well a point meets the optimality conditions of step 2. That stays a fair measure where
 * nearly equal constraints make the minimiser itself ill-conditioned.
 *
 * @param point the point, with the bound that a solver is allowed
 * @param touching the constraints that are active within tolerance
 * @param binding how many of them have a positive multiplier
 * @param step the Newton step of the Lagrangian, whose tolerance is that of μ
 * @param ratio the larger of the step and the worst violation, each over its tolerance
 */
record Optimality(
    RealVector point, List<Constraint> touching, int binding, RealVector step, double ratio) {
  /** What a solver may lose, in roundings of the mean: with no constraint active, and with some. */
  private static final double FREE_ALLOWANCE = 32;

  private static final double CONSTRAINED_ALLOWANCE = 1024;

  /** The scale is the size of the numbers from which a program computes μ. */
  static Optimality of(Programme programme, RealVector found, double scale) {
    Arithmetic arithmetic = found.arithmetic();
    RealVector loose = found.withBound(constrainedAllowance(arithmetic) * scale);
    double margin = found.size() * loose.tolerance() * arithmetic.unit();
    List<Constraint> touching = new ArrayList<>();
    double outside = 0;
    for (Constraint constraint : programme.region().near(found.near(), 2 * margin)) {
      Real excess = constraint.excess(loose);
      if (excess.isPositive() != Verdict.NO) {
        touching.add(constraint);
        outside = Math.max(outside, excess.signum() * excess.inUnits() / excess.tolerance());
      }
    }
    RealVector point = touching.isEmpty() ? found.withBound(FREE_ALLOWANCE * scale) : loose;

    RealMatrix curvature = programme.objective().precision();
    RealVector gradient = programme.objective().gradient(point);
    BitSet kinks = touching.isEmpty() ? new BitSet() : touching.get(0).kinks(point);
    List<RealVector> normals = touching.stream().map(each -> each.normal(point)).toList();
    List<Real> weights =
        Multipliers.of(
            normals.stream().map(normal -> without(kinks, normal)).toList(),
            without(kinks, gradient).negate());
    int binding = 0;
    for (int i = 0; i < weights.size(); i++) {
      Real weight = weights.get(i);
      if (weight.signum() > 0) {
        binding++;
        RealVector normal = i == 0 ? without(kinks, normals.get(i)) : normals.get(i);
        gradient = gradient.plus(normal.times(weight));
        RealMatrix bend = touching.get(i).curvature(point);
        curvature = bend == null ? curvature : curvature.plus(bend.times(weight));
      }
    }
    gradient = kinks.isEmpty() ? gradient : absorbed(gradient, kinks, weights.get(0));
    RealVector step = curvature.cholesky().inverse().times(gradient);
    double ratio = Math.max(outside, step.inUnits() / step.tolerance());
    return new Optimality(point, touching, binding, step, ratio);
  }

  /** u^−¼ within the two limits, since a short arithmetic has few digits to spare. */
  static double constrainedAllowance(Arithmetic arithmetic) {
    double spare = Math.pow(arithmetic.unit(), -0.25);
    return Math.max(FREE_ALLOWANCE, Math.min(CONSTRAINED_ALLOWANCE, spare));
  }

  private static RealVector without(BitSet axes, RealVector v) {
    Real zero = v.arithmetic().exact(0);
    return axes.isEmpty() ? v : RealVector.of(v.size(), i -> axes.get(i) ? zero : v.get(i));
  }

  /** Along a kink of the body, its normal takes up any slope up to the body's multiplier. */
  private static RealVector absorbed(RealVector gradient, BitSet kinks, Real multiplier) {
    Real zero = gradient.arithmetic().exact(0);
    return RealVector.of(
        gradient.size(),
        i -> {
          Real slope = gradient.get(i);
          return kinks.get(i)
              ? slope.abs().minus(multiplier).max(zero).times(slope.signum())
              : slope;
        });
  }
}
