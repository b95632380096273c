package bco.internal.conformance.model;

import bco.internal.algorithm.BonusCase;
import bco.internal.conformance.number.Real;
import bco.internal.conformance.number.RealMatrix;
import bco.internal.conformance.number.RealVector;
import bco.internal.exact.Verdict;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One round, a method for each step. The methods keep no state, so any one can be replaced. */
public interface Model {
  Model CORRECT = new Model() {};

  /** Φ at the start of a stretch. */
  default Phi initial(int dimension, Real sigma2) {
    RealVector zero = sigma2.arithmetic().exact(new double[dimension]);
    return new Phi(RealMatrix.diagonal(dimension, sigma2.inverse()), zero);
  }

  /** Step 2: what μ minimises, and where. */
  default Programme meanProgramme(Phi potential, Domain domain, Ellipsoids focus) {
    return new Programme(potential, new FocusSet(domain.shrunken(), focus));
  }

  /** Step 3: X − μ. */
  default RealVector offset(RealMatrix precision, RealVector draw) {
    return precision.cholesky().inverseLower().transpose().times(draw);
  }

  /** Step 3 backwards: the w that gives this X − μ. */
  default RealVector draw(RealMatrix precision, RealVector offset) {
    return precision.cholesky().upper().times(offset);
  }

  /** Step 4: π₊(x). */
  default Real overshoot(Domain domain, RealVector x) {
    Real overshoot = x.arithmetic().exact(1);
    for (Constraint constraint : domain.shrunken()) {
      overshoot = overshoot.max(constraint.gauge(x));
    }
    return overshoot;
  }

  /** Step 4: A. */
  default RealVector action(RealVector sample, Real overshoot) {
    return sample.times(overshoot.inverse());
  }

  /** Step 4: v. */
  default Real nudge(Real overshoot, Real epsilon) {
    return overshoot.plus(-1).over(epsilon);
  }

  /** Step 4: Y. */
  default Real response(Real observed, Real overshoot, Real epsilon) {
    return overshoot.times(observed).plus(nudge(overshoot, epsilon).times(2));
  }

  /** Step 5: the point that stands for X. */
  default RealVector estimatedFrom(RealVector sample, RealVector action) {
    return sample;
  }

  /** Step 5: R(z). */
  default Real ratio(Residual at) {
    return at.exponent().exp().times(at.stretch(at.offset().size()));
  }

  /** Step 5: ŝ'(z), where the weight is Y·R(z). */
  default RealVector gradient(Residual at, Real weight) {
    return at.pull().times(weight.times(at.stretch(1)));
  }

  /** Step 5: ŝ''(z), where the weight is Y·R(z). */
  default RealMatrix hessian(Residual at, Real weight) {
    return RealMatrix.outer(at.pull()).minus(at.precision()).times(at.hessianFactor(weight));
  }

  /** Step 7: whether c ≥ F/24. */
  default Verdict isCapped(BonusSum earlier, Real fmax) {
    return earlier.spread().times(24).minus(fmax).isPositive();
  }

  /** Step 7: whether a ⪯ b is false. */
  default Verdict exceeds(RealMatrix a, RealMatrix b) {
    return switch (b.minus(a).isPositiveDefinite()) {
      case YES -> Verdict.NO;
      case NO -> Verdict.YES;
      case UNDECIDED -> Verdict.UNDECIDED;
    };
  }

  /** Step 7: whether ‖μ − z‖²_P ≥ F/3. */
  default Verdict hasMoved(BonusSum earlier, BonusSum.Member round, Real fmax) {
    return earlier.distance(round).times(3).minus(fmax).isPositive();
  }

  /** Step 7: the case that applies; more than one where a comparison is within its tolerance. */
  default Set<BonusCase> bonusCases(@Nullable BonusSum earlier, BonusSum.Member round, Real fmax) {
    if (earlier == null) {
      return EnumSet.of(BonusCase.SHARPER);
    }
    Set<BonusCase> cases = EnumSet.noneOf(BonusCase.class);
    if (!settles(isCapped(earlier, fmax), BonusCase.SPREAD, cases)
        && !settles(exceeds(round.precision(), earlier.total()), BonusCase.SHARPER, cases)
        && !settles(hasMoved(earlier, round, fmax), BonusCase.MOVED, cases)) {
      cases.add(BonusCase.COVERED);
    }
    return cases;
  }

  /** Step 8, with γ_t, which is 0 without a bonus. */
  default Phi updated(Phi potential, RealVector mean, Estimate estimate, Real eta, Real gamma) {
    RealMatrix curve = estimate.hessian().times(eta.times(0.5));
    RealMatrix precision = potential.precision().plus(curve);
    RealVector step = estimate.gradient().times(eta).minus(curve.times(mean));
    if (gamma.signum() != 0) {
      RealMatrix relief = potential.precision().times(gamma.times(2));
      precision = precision.minus(relief);
      step = step.plus(relief.times(mean));
    }
    return new Phi(precision, potential.linear().plus(step));
  }

  /** Step 9: whether G ≤ −θ. */
  default Verdict restarts(RestartObjective objective, Parameters parameters) {
    return objective.isEverywhereBelow(parameters.threshold());
  }

  /** Step 9: what the next stretch starts with. */
  default Carried restarted(Carried old, Real sigma2) {
    return new Carried(initial(old.potential().linear().size(), sigma2), null);
  }

  private static boolean settles(Verdict applies, BonusCase which, Set<BonusCase> cases) {
    if (applies != Verdict.NO) {
      cases.add(which);
    }
    return applies == Verdict.YES;
  }
}
