package bco.internal.lemmas.direct;

import bco.internal.algorithm.Potential;
import bco.internal.algorithm.Round;
import bco.internal.algorithm.Tuning;
import bco.internal.environment.Step;
import bco.internal.exact.Interval;
import bco.internal.exact.Matrix;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.lemmas.Check;
import bco.internal.lemmas.Kind;
import bco.internal.lemmas.Premises;
import bco.internal.lemmas.Run;
import bco.internal.lemmas.Tally;
import bco.internal.optimise.check.ConvexObjective;
import bco.internal.optimise.check.Minimum;
import java.util.List;
import java.util.Map;

/**
 * Theorem 39 with f̂_t = q̂_t + ♭_t/η, for every x in K_t and every prefix of a stretch.
 *
 * <p>Each f̂_t vanishes at μ_t, so the theorem says that Φ_t(x) + 2η²Σ‖g_u‖²_{u⋆} ≥ 0 on K_t. Φ_t
 * is rebuilt here, with its constant. proofs-notes/leader.md derives both ends of the enclosure.
 */
final class LeaderCheck implements Check {
  private static final int DIGITS = 12;

  private final Tally tally =
      new Tally(
          "thm:ftrl2",
          "regret",
          Kind.DETERMINISTIC,
          "eta sum (f_u(mu_u) - f_u(x)) <= |x|^2/(2 sigma^2) + 2 eta^2 sum |g_u|^2_u* on K_t");
  private final Tuning tuning;
  private final Quadratic regulariser;
  private Quadratic potential;
  private Interval stability = Interval.of(Rational.ZERO);

  /** The most that the theorem can lose because the means are rounded minimisers. */
  private Rational allowance = Rational.ZERO;

  LeaderCheck(Run run) {
    tuning = run.tuning();
    regulariser =
        Potential.initial(run.dimension(), tuning.sigma2()).doubled().times(Rational.HALF);
    potential = regulariser;
    if (run.convexBody() != Premises.MET) {
      tally.undecided("The multipliers belong to an oracle's cuts, which are not certified.");
    }
    tally.given(run.convexBody());
  }

  @Override
  public void watch(Step step) {
    Round round = step.round();
    Vector mean = round.estimate().mean();
    Vector slope = round.derivatives().gradient().times(tuning.eta());
    Rational oldTrace = potential.a().trace();
    potential =
        potential.plus(curved(round)).plus(Quadratic.affine(slope, slope.dot(mean).negate()));
    ConvexObjective objective = new ConvexObjective(potential);
    if (objective.curvature().isPositiveDefinite()) {
      Minimum minimum = round.proposal().minimum();
      stability = stability.plus(objective.curvature().inverseForm(slope, DIGITS));
      Rational leverage = objective.flatness().times(oldTrace).plus(Rational.ONE);
      allowance = allowance.plus(minimum.gap().times(leverage)).enclose(DIGITS).upper();
      Rational value = potential.valueAt(mean);
      Interval least = Interval.of(floor(objective, minimum), value.plus(allowance));
      tally.margin(
          round.number(),
          least.plus(stability),
          () -> Map.of("x", mean, "potential", value, "stability", stability));
    } else {
      tally.note("A round that leaves an indefinite potential is outside the theorem.");
    }
    if (round.restarted()) {
      potential = regulariser;
      stability = Interval.of(Rational.ZERO);
      allowance = Rational.ZERO;
    }
  }

  @Override
  public List<Tally> tallies() {
    return List.of(tally);
  }

  /** (η/4)‖x − μ‖²_H + ♭(x). */
  private Quadratic curved(Round round) {
    Matrix shape = round.derivatives().hessian().times(tuning.eta().times(Rational.HALF.square()));
    if (round.tookBonus()) {
      shape = shape.minus(round.estimate().precision().times(tuning.gamma()));
    }
    return Quadratic.around(round.estimate().mean(), shape, Rational.ZERO);
  }

  /** A lower bound on Φ_t over K_t, by duality with the multipliers of μ_t, which are for 2Φ. */
  private static Rational floor(ConvexObjective objective, Minimum minimum) {
    Quadratic lagrangian = objective.function();
    Quadratic[] constraints = minimum.constraints();
    for (int i = 0; i < constraints.length; i++) {
      Rational multiplier = minimum.multipliers().get(i).times(Rational.HALF);
      lagrangian = lagrangian.plus(constraints[i].times(multiplier));
    }
    Vector slope = lagrangian.gradientAt(minimum.point()).times(Rational.HALF);
    Rational fall = objective.curvature().inverseForm(slope, DIGITS).upper();
    return lagrangian.valueAt(minimum.point()).minus(fall);
  }
}
