package bco.internal.conformance.mistakes;

import bco.internal.algorithm.BonusCase;
import bco.internal.conformance.model.BonusSum;
import bco.internal.conformance.model.Carried;
import bco.internal.conformance.model.Domain;
import bco.internal.conformance.model.Ellipsoids;
import bco.internal.conformance.model.Estimate;
import bco.internal.conformance.model.FocusSet;
import bco.internal.conformance.model.Model;
import bco.internal.conformance.model.Parameters;
import bco.internal.conformance.model.Phi;
import bco.internal.conformance.model.Programme;
import bco.internal.conformance.model.Residual;
import bco.internal.conformance.model.RestartObjective;
import bco.internal.conformance.number.Real;
import bco.internal.conformance.number.RealMatrix;
import bco.internal.conformance.number.RealVector;
import bco.internal.exact.Verdict;
import bco.internal.format.Json;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Each known mistake is the model with one step replaced. specs/mistakes.md lists them. */
public enum Mistake implements Model {
  INITIAL_COVARIANCE(
      Stage.START, "each stretch starts with P = sigma2 * I, not I / sigma2", "sigma2 is not 1") {
    @Override
    public Phi initial(int dimension, Real sigma2) {
      return super.initial(dimension, sigma2.inverse());
    }
  },
  NO_PROJECTION(
      Stage.MEAN,
      "mu is the free minimiser, even outside the focus region",
      "the free minimiser is outside the focus region") {
    @Override
    public Programme meanProgramme(Phi potential, Domain domain, Ellipsoids focus) {
      return new Programme(potential, FocusSet.EVERYWHERE);
    }
  },
  RADIAL_PROJECTION(
      Stage.MEAN,
      "mu is the free minimiser divided by its overshoot, whatever the ellipsoids",
      "the free minimiser is outside the focus region") {
    @Override
    public Programme meanProgramme(Phi potential, Domain domain, Ellipsoids focus) {
      RealVector free = potential.freeMinimiser();
      return new Programme(
          Phi.distanceFrom(action(free, overshoot(domain, free))), FocusSet.EVERYWHERE);
    }
  },
  EUCLIDEAN_PROJECTION(
      Stage.MEAN,
      "the free minimiser is projected in the Euclidean norm, not that of P",
      "the free minimiser is outside the focus region") {
    @Override
    public Programme meanProgramme(Phi potential, Domain domain, Ellipsoids focus) {
      return super.meanProgramme(Phi.distanceFrom(potential.freeMinimiser()), domain, focus);
    }
  },
  UNSHRUNK_MEAN(
      Stage.MEAN,
      "mu is minimised over K, not K_eps, cut by the ellipsoids",
      "mu is on the boundary of K_eps") {
    @Override
    public Programme meanProgramme(Phi potential, Domain domain, Ellipsoids focus) {
      return new Programme(potential, new FocusSet(domain.whole(), focus));
    }
  },
  NO_FOCUS(Stage.MEAN, "mu ignores the focus ellipsoids", "mu is on a focus ellipsoid") {
    @Override
    public Programme meanProgramme(Phi potential, Domain domain, Ellipsoids focus) {
      return super.meanProgramme(potential, domain, Ellipsoids.NONE);
    }
  },
  LATEST_FOCUS_ONLY(
      Stage.MEAN,
      "mu respects only the latest focus ellipsoid",
      "mu is on an older focus ellipsoid") {
    @Override
    public Programme meanProgramme(Phi potential, Domain domain, Ellipsoids focus) {
      return super.meanProgramme(potential, domain, focus.latest());
    }
  },
  PRECISION_AS_COVARIANCE(
      Stage.SAMPLE, "X - mu is L w, so it has covariance P, not its inverse", "P is not I") {
    @Override
    public RealVector offset(RealMatrix precision, RealVector draw) {
      return precision.times(super.offset(precision, draw));
    }

    @Override
    public RealVector draw(RealMatrix precision, RealVector offset) {
      return precision.cholesky().inverseLower().times(offset);
    }
  },
  COVARIANCE_AS_ROOT(
      Stage.SAMPLE, "w is multiplied by the covariance, not by its square root", "P is not I") {
    @Override
    public RealVector offset(RealMatrix precision, RealVector draw) {
      return precision.cholesky().inverse().times(draw);
    }

    @Override
    public RealVector draw(RealMatrix precision, RealVector offset) {
      return precision.times(offset);
    }
  },
  TRANSPOSED_FACTOR(
      Stage.SAMPLE,
      "w is multiplied by the inverse of Cholesky's L, not of its transpose",
      "P is not diagonal") {
    @Override
    public RealVector offset(RealMatrix precision, RealVector draw) {
      return precision.cholesky().inverseLower().times(draw);
    }

    @Override
    public RealVector draw(RealMatrix precision, RealVector offset) {
      return precision.cholesky().upper().transpose().times(offset);
    }
  },
  UNSHRUNK_GAUGE(
      Stage.PLAY,
      "the overshoot is measured against K, not K_eps, in A, Y and v",
      "X is outside K_eps") {
    @Override
    public Real overshoot(Domain domain, RealVector x) {
      return super.overshoot(new Domain(domain.whole(), domain.whole(), domain.epsilon()), x);
    }
  },
  UNPROJECTED_ACTION(
      Stage.PLAY,
      "X is played even outside K_eps; the formula for Y is unchanged",
      "X is outside K_eps") {
    @Override
    public RealVector action(RealVector sample, Real overshoot) {
      return sample;
    }
  },
  SINGLE_NUDGE(Stage.PLAY, "Y adds the nudge v, not 2v", "X is outside K_eps") {
    @Override
    public Real response(Real observed, Real overshoot, Real epsilon) {
      return overshoot.times(observed).plus(nudge(overshoot, epsilon));
    }
  },
  NO_NUDGE(Stage.PLAY, "Y lacks the nudge 2v", "X is outside K_eps") {
    @Override
    public Real response(Real observed, Real overshoot, Real epsilon) {
      return overshoot.times(observed);
    }
  },
  NUDGE_WITHOUT_EPSILON(Stage.PLAY, "the nudge is not divided by epsilon", "X is outside K_eps") {
    @Override
    public Real nudge(Real overshoot, Real epsilon) {
      return overshoot.plus(-1);
    }
  },
  UNSCALED_LOSS(
      Stage.PLAY, "Y does not multiply the observed loss by the overshoot", "X is outside K_eps") {
    @Override
    public Real response(Real observed, Real overshoot, Real epsilon) {
      return observed.plus(nudge(overshoot, epsilon).times(2));
    }
  },
  ESTIMATE_FROM_ACTION(
      Stage.ESTIMATE, "the estimate uses the action A, not the sample X", "X is outside K_eps") {
    @Override
    public RealVector estimatedFrom(RealVector sample, RealVector action) {
      return action;
    }
  },
  RATIO_NO_PREFACTOR(Stage.ESTIMATE, "the ratio R lacks the factor (1 - lambda)^-d", "Y is not 0") {
    @Override
    public Real ratio(Residual at) {
      return at.exponent().exp();
    }
  },
  RATIO_POWER_ONE(
      Stage.ESTIMATE, "the ratio R has (1 - lambda)^-1, not (1 - lambda)^-d", "Y is not 0") {
    @Override
    public Real ratio(Residual at) {
      return at.exponent().exp().times(at.stretch(1));
    }
  },
  RATIO_NO_HALF(Stage.ESTIMATE, "the exponent of the ratio R lacks its factor 1/2", "Y is not 0") {
    @Override
    public Real ratio(Residual at) {
      return super.ratio(at).times(at.exponent().exp());
    }
  },
  GRADIENT_LAMBDA_POWER(Stage.ESTIMATE, "g divides by 1 - lambda once, not twice", "Y is not 0") {
    @Override
    public RealVector gradient(Residual at, Real weight) {
      return at.pull().times(weight);
    }
  },
  HESSIAN_NO_LAMBDA(Stage.ESTIMATE, "H lacks its leading factor lambda", "Y is not 0") {
    @Override
    public RealMatrix hessian(Residual at, Real weight) {
      return super.hessian(at, weight.over(at.lambda()));
    }
  },
  HESSIAN_UNSCALED_RESIDUAL(
      Stage.ESTIMATE, "H has X - mu in place of r in P r r' P; R is unchanged", "Y is not 0") {
    @Override
    public RealMatrix hessian(Residual at, Real weight) {
      RealMatrix square = RealMatrix.outer(at.precision().times(at.offset()));
      return square.minus(at.precision()).times(at.hessianFactor(weight));
    }
  },
  HESSIAN_NO_CENTRING(Stage.ESTIMATE, "H lacks the term -P", "Y is not 0") {
    @Override
    public RealMatrix hessian(Residual at, Real weight) {
      return RealMatrix.outer(at.pull()).times(at.hessianFactor(weight));
    }
  },
  BONUS_INCLUDES_CURRENT(
      Stage.BONUS,
      "the bonus test counts the current round among the earlier bonuses, so none is ever taken",
      "a bonus is due") {
    @Override
    public Set<BonusCase> bonusCases(@Nullable BonusSum earlier, BonusSum.Member round, Real fmax) {
      return switch (isCapped(BonusSum.of(earlier, round), fmax)) {
        case YES -> Set.of(BonusCase.SPREAD);
        case NO -> Set.of(BonusCase.COVERED);
        case UNDECIDED -> Set.of(BonusCase.SPREAD, BonusCase.COVERED);
      };
    }
  },
  BONUS_NO_CAP(
      Stage.BONUS,
      "the bonus test skips its first case, the cap at F/24",
      "case 1 applies, and so would 2 or 3") {
    @Override
    public Verdict isCapped(BonusSum earlier, Real fmax) {
      return Verdict.NO;
    }
  },
  LOEWNER_ENTRYWISE(
      Stage.BONUS,
      "the bonus test compares P and S entry by entry",
      "the entries of P and S mislead") {
    @Override
    public Verdict exceeds(RealMatrix a, RealMatrix b) {
      RealVector excess = a.minus(b).entries();
      Real largest = excess.get(0);
      for (int i = 1; i < excess.size(); i++) {
        largest = largest.max(excess.get(i));
      }
      return largest.isPositive();
    }
  },
  LOEWNER_TOTAL_ORDER(
      Stage.BONUS,
      "the second case of the bonus test needs P - S positive definite",
      "P and S are not comparable") {
    @Override
    public Verdict exceeds(RealMatrix a, RealMatrix b) {
      return a.minus(b).isPositiveDefinite();
    }
  },
  BONUS_NO_DISTANCE(
      Stage.BONUS, "the bonus test skips its third case, the distance F/3", "case 3 applies") {
    @Override
    public Verdict hasMoved(BonusSum earlier, BonusSum.Member round, Real fmax) {
      return Verdict.NO;
    }
  },
  FULL_HESSIAN_STEP(
      Stage.UPDATE, "the update adds eta * H, not eta * H / 2, in both P and b", "H is not 0") {
    @Override
    public Phi updated(Phi potential, RealVector mean, Estimate estimate, Real eta, Real gamma) {
      Estimate doubled =
          new Estimate(estimate.weight(), estimate.gradient(), estimate.hessian().times(2));
      return super.updated(potential, mean, doubled, eta, gamma);
    }
  },
  BONUS_HALF(
      Stage.UPDATE, "a bonus has gamma, not 2 * gamma, in both P and b", "a bonus is taken") {
    @Override
    public Phi updated(Phi potential, RealVector mean, Estimate estimate, Real eta, Real gamma) {
      return super.updated(potential, mean, estimate, eta, gamma.times(0.5));
    }
  },
  GRADIENT_SIGN(Stage.UPDATE, "the update subtracts eta * g from the linear term", "g is not 0") {
    @Override
    public Phi updated(Phi potential, RealVector mean, Estimate estimate, Real eta, Real gamma) {
      Estimate flipped =
          new Estimate(estimate.weight(), estimate.gradient().negate(), estimate.hessian());
      return super.updated(potential, mean, flipped, eta, gamma);
    }
  },
  UNCENTRED_HESSIAN(Stage.UPDATE, "the Hessian term is centred at 0, not at mu", "mu is not 0") {
    @Override
    public Phi updated(Phi potential, RealVector mean, Estimate estimate, Real eta, Real gamma) {
      Phi right = super.updated(potential, mean, estimate, eta, gamma);
      RealVector centring = estimate.hessian().times(mean).times(eta.times(0.5));
      return new Phi(right.precision(), right.linear().plus(centring));
    }
  },
  UNCENTRED_BONUS(
      Stage.UPDATE, "the bonus is centred at 0, not at mu", "a bonus is taken where mu is not 0") {
    @Override
    public Phi updated(Phi potential, RealVector mean, Estimate estimate, Real eta, Real gamma) {
      Phi right = super.updated(potential, mean, estimate, eta, gamma);
      if (gamma.signum() == 0) {
        return right;
      }
      RealVector centring = potential.precision().times(mean).times(gamma.times(2));
      return new Phi(right.precision(), right.linear().minus(centring));
    }
  },
  NO_RESTART(Stage.RESTART, "it never restarts", "a restart is due") {
    @Override
    public Verdict restarts(RestartObjective objective, Parameters parameters) {
      return Verdict.NO;
    }
  },
  RESTART_THRESHOLD_16(
      Stage.RESTART,
      "theta is too large by gamma * F / 32, so the printed form has gamma * F / 16",
      "a restart is due by less than gamma * F / 32") {
    @Override
    public Verdict restarts(RestartObjective objective, Parameters parameters) {

      return objective.isEverywhereBelow(
          parameters.threshold().plus(parameters.printedThreshold()));
    }
  },
  RESTART_AT_MEAN(
      Stage.RESTART,
      "the restart test looks at mu alone, not at the whole focus region",
      "mu alone would call for a restart") {
    @Override
    public Verdict restarts(RestartObjective objective, Parameters parameters) {
      return objective.isBelowAtMean(parameters.threshold());
    }
  },
  RESTART_KEEPS_POTENTIAL(
      Stage.RESET,
      "a restart leaves P and b as step 8 made them, and resets the rest",
      "a round follows a restart") {
    @Override
    public Carried restarted(Carried old, Real sigma2) {
      return new Carried(old.potential(), null);
    }
  },
  RESTART_KEEPS_BONUSES(
      Stage.RESET,
      "a restart does not forget the earlier bonuses, and resets the rest",
      "a round follows a restart") {
    @Override
    public Carried restarted(Carried old, Real sigma2) {
      return new Carried(super.restarted(old, sigma2).potential(), old.bonuses());
    }
  };

  private final Stage stage;
  private final String description;
  private final String showsWhen;

  Mistake(Stage stage, String description, String showsWhen) {
    this.stage = stage;
    this.description = description;
    this.showsWhen = showsWhen;
  }

  public String id() {
    return Json.word(this);
  }

  /** The one part of a round in which it differs from the correct model. */
  public Stage stage() {
    return stage;
  }

  /** What a program with this mistake does. */
  public String description() {
    return description;
  }

  /** What a round must have for the mistake to show. */
  public String showsWhen() {
    return showsWhen;
  }

  /** Whether it differs from the correct model in any run of this kind. */
  public boolean canOccur(boolean adversarial, int dimension, boolean focus) {
    return switch (this) {
      case EUCLIDEAN_PROJECTION, TRANSPOSED_FACTOR, RATIO_POWER_ONE -> dimension > 1;
      case RADIAL_PROJECTION -> dimension > 1 || focus;
      case NO_FOCUS, LATEST_FOCUS_ONLY -> focus;
      case LOEWNER_ENTRYWISE, LOEWNER_TOTAL_ORDER -> adversarial && dimension > 1;
      case BONUS_HALF, UNCENTRED_BONUS -> adversarial;
      default -> adversarial || !Set.of(Stage.BONUS, Stage.RESTART, Stage.RESET).contains(stage);
    };
  }
}
