package bco.internal.conformance.challenge;

import bco.internal.algorithm.BonusCase;
import bco.internal.conformance.model.BonusSum;
import bco.internal.conformance.model.Carried;
import bco.internal.conformance.model.Domain;
import bco.internal.conformance.model.Estimate;
import bco.internal.conformance.model.Model;
import bco.internal.conformance.model.Parameters;
import bco.internal.conformance.model.Phi;
import bco.internal.conformance.model.Residual;
import bco.internal.conformance.number.Arithmetic;
import bco.internal.conformance.number.Real;
import bco.internal.conformance.number.RealMatrix;
import bco.internal.conformance.number.RealVector;
import bco.internal.conformance.search.Excess;
import bco.internal.conformance.search.RestartSearch;
import bco.internal.conformance.search.Solution;
import bco.internal.conformance.search.StretchLog;
import org.jspecify.annotations.Nullable;

/**
 * A round between ask and tell, as the opponent sees it: what each loss would lead to.
 *
 * <p>A loss is named by its <em>strength</em> a = ηλYR/(2(1 − λ)²). With r = (X − μ)/(1 − λ) and ρ
 * = ‖r‖_P, step 8 multiplies P by 1 − 2γ_t − a across r, and by aρ² more along it. It moves μ by
 * about −2a(1 − λ)/λ times r. So a negative strength digs a well at the sample, and draws μ towards
 * it.
 */
final class Turn {
  private static final Model MODEL = Model.CORRECT;

  private final Parameters parameters;
  private final StretchLog stretch;
  private final Phi potential;
  private final RealVector mean;
  private final Residual residual;
  private final double overshoot;
  private final double ratio;
  private final double gamma;
  private final @Nullable BonusSum bonuses;

  /** The stretch must have this round already. */
  Turn(
      Parameters parameters,
      StretchLog stretch,
      Carried found,
      RealVector mean,
      RealVector sample) {
    this.parameters = parameters;
    this.stretch = stretch;
    this.mean = mean;
    potential = found.potential();
    residual = Residual.atMean(potential.precision(), sample.minus(mean), parameters.lambda());
    overshoot = MODEL.overshoot(parameters.domain(), sample).near();
    ratio = MODEL.ratio(residual).near();
    BonusSum.Member member = new BonusSum.Member(mean, potential.precision());
    boolean bonus =
        parameters.configuration().isAdversarial()
            && MODEL.bonusCases(found.bonuses(), member, parameters.fmax()).stream()
                .anyMatch(BonusCase::takesBonus);
    gamma = parameters.gamma(bonus).near();
    bonuses = bonus ? BonusSum.of(found.bonuses(), member) : found.bonuses();
  }

  /** How far K_ε reaches in a direction, in multiples of it. */
  static double reach(Domain domain, RealVector direction) {
    return 1
        / domain.shrunken().stream()
            .mapToDouble(each -> each.gauge(direction).near())
            .max()
            .orElseThrow();
  }

  RealVector mean() {
    return mean;
  }

  RealMatrix precision() {
    return potential.precision();
  }

  /** r. */
  RealVector residual() {
    return residual.value();
  }

  /** ρ. */
  double length() {
    return Math.sqrt(residual.value().dot(residual.pull()).near());
  }

  /** E as the round will leave it. */
  @Nullable BonusSum bonuses() {
    return bonuses;
  }

  /** The strength that adds this much to the gradient's component along r, in the norm of P⁻¹. */
  double strengthFor(double slope) {
    double lambda = parameters.lambda().near();
    return length() == 0 ? 0 : slope * lambda / (2 * (1 - lambda) * length());
  }

  /** The least factor by which P changes along a direction. */
  double leastFactor(double strength) {
    double across = 1 - 2 * gamma - strength;
    double along = across + strength * length() * length();
    return mean.size() == 1 ? along : Math.min(across, along);
  }

  /** The strength that changes P by this factor along r. */
  double strengthLeaving(double factor) {
    return (factor - 1 + 2 * gamma) / (length() * length() - 1);
  }

  Phi potentialAfter(double strength) {
    Real weight = Arithmetic.BINARY64.exact(weight(strength));
    Estimate estimate =
        new Estimate(weight, MODEL.gradient(residual, weight), MODEL.hessian(residual, weight));
    return MODEL
        .updated(potential, mean, estimate, parameters.eta(), Arithmetic.BINARY64.exact(gamma))
        .inBinary();
  }

  /** The next round's μ and P, unless it breaks down or the search fails. */
  BonusSum.@Nullable Member next(double strength) {
    Phi after = potentialAfter(strength);
    Solution found = after.precision().cholesky().exists() ? stretch.minimise(after, mean) : null;
    return found == null ? null : new BonusSum.Member(found.point(), after.precision());
  }

  /** The restart test's function with this round's term in it. It holds until the next call. */
  Excess excess(double strength) {
    stretch.weigh(weight(strength));
    return stretch.excess();
  }

  /** A search of {@link #excess}. */
  RestartSearch search(double strength) {
    stretch.weigh(weight(strength));
    return new RestartSearch(stretch);
  }

  /** The loss to tell; that of strength 0 if it would take a Y larger than this. */
  double observedFor(double strength, double mostY) {
    double y = Math.abs(weight(strength)) < mostY * ratio ? weight(strength) / ratio : 0;
    return (y - nudges()) / overshoot;
  }

  double strengthOf(double observed) {
    return (overshoot * observed + nudges()) * ratio / weight(1);
  }

  /** Y·R. */
  private double weight(double strength) {
    double lambda = parameters.lambda().near();
    return 2 * strength * (1 - lambda) * (1 - lambda) / (parameters.eta().near() * lambda);
  }

  private double nudges() {
    return 2 * (overshoot - 1) / parameters.domain().epsilon().near();
  }
}
