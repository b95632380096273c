package bco.internal.conformance.search;

import bco.internal.conformance.model.Constraint;
import bco.internal.conformance.model.FocusSet;
import bco.internal.conformance.model.HalfSpace;
import bco.internal.conformance.model.NormBound;
import bco.internal.conformance.model.Phi;
import bco.internal.conformance.model.Programme;
import bco.internal.conformance.number.Arithmetic;
import bco.internal.conformance.number.Real;
import bco.internal.conformance.number.RealMatrix;
import bco.internal.conformance.number.RealVector;
import bco.internal.exact.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Solves a {@link Programme} in binary64, by Newton's method on its optimality conditions: each
 * step minimises the Lagrangian's quadratic under the tangents of a working set of constraints.
 */
public final class QuadraticSearch {
  private static final int MOST_STEPS = 150;
  private static final int MOST_HALVINGS = 30;

  /** After a step this small, relative to the point, the next would be lost in rounding. */
  private static final double SETTLED = 1e-9;

  /** How far outside a constraint the answer may be, relative to the point and the free step. */
  private static final double OUTSIDE = 1e-14;

  private static final Arithmetic BINARY = Arithmetic.BINARY64;

  private final Phi objective;
  private final FocusSet region;
  private double freeStepLength;

  private QuadraticSearch(Programme programme) {
    objective = programme.objective().inBinary();
    region = programme.region();
  }

  /** The minimiser, or null if the steps did not settle. A start near it saves steps. */
  public static @Nullable Solution solve(Programme programme, Solution start) {
    try {
      return new QuadraticSearch(programme).from(start);
    } catch (ArithmeticException singular) {
      return null;
    }
  }

  private @Nullable Solution from(Solution start) {
    Solution current = start;
    List<Constraint> violated = violated(current.point(), 0);
    double spread = Math.min(1, 1 / Math.sqrt(objective.precision().norm()));
    for (int step = 0; step < MOST_STEPS; step++) {
      Solution next = step(current, violated);
      double scale = next.point().norm() + spread;
      if (!Double.isFinite(scale)) {
        return null;
      }
      violated = violated(next.point(), OUTSIDE * (scale + freeStepLength));
      boolean still = next.point().minus(current.point()).norm() <= SETTLED * scale;
      boolean unconstrained = next.binding().isEmpty() && current.binding().isEmpty();
      if (violated.isEmpty() && (still || unconstrained)) {
        return next;
      }
      current = damped(current, next);
    }
    return null;
  }

  /**
   * Full steps can cycle on an ℓ_p ball, whose curvature has poles or zeros. There a step is halved
   * while its second half raises the Lagrangian.
   */
  private Solution damped(Solution current, Solution next) {
    if (current.binding().stream().noneMatch(NormBound.class::isInstance)) {
      return next;
    }
    RealVector from = current.point();
    RealVector half = next.point().minus(from).times(0.5);
    for (int i = 0; i < MOST_HALVINGS && isUphill(from.plus(half), half, next); i++) {
      half = half.times(0.5);
    }
    return new Solution(from.plus(half.times(2)).inBinary(), next.binding(), next.multipliers());
  }

  private boolean isUphill(RealVector from, RealVector step, Solution aim) {
    Real rise = objective.gradient(from.plus(step.times(0.5))).dot(step);
    for (int i = 0; i < aim.binding().size(); i++) {
      Constraint constraint = aim.binding().get(i);
      Real growth = constraint.excess(from.plus(step)).minus(constraint.excess(from));
      rise = rise.plus(growth.times(aim.multipliers().get(i)));
    }
    return rise.isPositive() == Verdict.YES;
  }

  /** The constraints from which x is furthest, beyond this distance; at most d of them. */
  private List<Constraint> violated(RealVector x, double allowed) {
    record Violation(Constraint constraint, double distance) {}
    List<Violation> found = new ArrayList<>();
    for (Constraint given : region.near(x.near(), 0)) {
      Constraint constraint = given.inBinary();
      double excess = constraint.excess(x).near();
      if (excess > 0) {
        RealVector normal = constraint.normal(x);
        // The ℓ₁ ball has no curvature to follow, so its facets come in one at a time.
        Constraint kept =
            constraint instanceof NormBound ball && ball.isSumNorm()
                ? new HalfSpace(normal, ball.radius())
                : constraint;
        found.add(new Violation(kept, excess / normal.length()));
      }
    }
    return found.stream()
        .filter(violation -> violation.distance > allowed)
        .sorted(Comparator.comparing(violation -> -violation.distance))
        .limit(x.size())
        .map(Violation::constraint)
        .toList();
  }

  private Solution step(Solution current, List<Constraint> violated) {
    RealVector x = current.point();
    RealMatrix curvature = objective.precision();
    for (int i = 0; i < current.binding().size(); i++) {
      RealMatrix bend = current.binding().get(i).curvature(x);
      if (bend != null) {
        curvature = curvature.plus(bend.times(current.multipliers().get(i)));
      }
    }
    RealMatrix whiten = curvature.cholesky().inverseLower();
    RealMatrix back = whiten.transpose();
    RealVector free = back.times(whiten.times(objective.gradient(x))).negate();
    freeStepLength = free.norm();

    List<Constraint> working = new ArrayList<>(current.binding());
    working.addAll(violated);
    List<RealVector> normals = new ArrayList<>();
    double[] overshoots = new double[working.size()];
    for (Constraint constraint : working) {
      RealVector normal = constraint.normal(x);
      overshoots[normals.size()] = constraint.excess(x).plus(normal.dot(free)).near();
      normals.add(whiten.times(normal));
    }
    double[] weights = leastDistance(normals, overshoots);

    RealVector push = BINARY.exact(new double[x.size()]);
    List<Constraint> binding = new ArrayList<>();
    List<Double> multipliers = new ArrayList<>();
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] > 0) {
        push = push.plus(normals.get(i).times(weights[i]));
        binding.add(working.get(i));
        multipliers.add(weights[i]);
      }
    }
    return new Solution(x.plus(free.minus(back.times(push))).inBinary(), binding, multipliers);
  }

  /**
   * The multipliers of the shortest z with every ⟨normal, z⟩ ≥ overshoot. With the overshoots as
   * one more coordinate, that is a problem of non-negative least squares.
   */
  private static double[] leastDistance(List<RealVector> normals, double[] overshoots) {
    double[] weights = new double[normals.size()];
    double[] lengths = normals.stream().mapToDouble(RealVector::length).toArray();
    double unit = 0;
    for (int i = 0; i < weights.length; i++) {
      unit = Math.max(unit, overshoots[i] / lengths[i]);
    }
    if (!(unit > 0)) {
      return weights;
    }
    int size = normals.get(0).size();
    List<RealVector> lifted = new ArrayList<>();
    for (int i = 0; i < weights.length; i++) {
      double[] column = Arrays.copyOf(normals.get(i).near(), size + 1);
      column[size] = overshoots[i] / unit;
      lifted.add(BINARY.exact(column).times(1 / lengths[i]));
    }
    double[] up = new double[size + 1];
    up[size] = 1;
    List<Real> solved = Multipliers.of(lifted, BINARY.exact(up));
    double rest = 1;
    for (int i = 0; i < weights.length; i++) {
      rest -= solved.get(i).near() * lifted.get(i).near()[size];
    }
    if (!(rest > 0)) {
      throw new ArithmeticException("the tangents leave no room");
    }
    for (int i = 0; i < weights.length; i++) {
      weights[i] = unit * solved.get(i).near() / (rest * lengths[i]);
    }
    return weights;
  }
}
