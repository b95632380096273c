package bco.internal.conformance.operations;

import bco.internal.algorithm.Setting;
import bco.internal.conformance.model.BonusSum;
import bco.internal.conformance.model.Carried;
import bco.internal.conformance.model.Estimate;
import bco.internal.conformance.model.Model;
import bco.internal.conformance.model.Parameters;
import bco.internal.conformance.model.Phi;
import bco.internal.conformance.model.Residual;
import bco.internal.conformance.number.Real;
import bco.internal.conformance.number.RealVector;
import bco.internal.conformance.operations.Outputs.RoundDecisions;
import bco.internal.conformance.operations.Outputs.RoundValues;
import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.exact.Verdict;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Plays rounds with the steps of a model. */
final class ModelLearner {
  /** Below this exponent of R the estimate is 0, as in section 6 of specs/algorithm.md. */
  private static final double LEAST_EXPONENT = -1e4;

  private final Setup setup;
  private final Modelling with;
  private final Model model;
  private final Parameters parameters;
  private final List<PastRound> history = new ArrayList<>();
  private final Iterator<Vector> programsMeans;
  private Carried state;
  private boolean parted;

  ModelLearner(Setup setup, Modelling with) {
    this.setup = setup;
    this.with = with;
    this.model = with.model();
    this.parameters = Parameters.of(setup.read(with.at()), Modelling.ARITHMETIC);
    this.programsMeans = with.means().iterator();
    this.state = new Carried(model.initial(parameters.dimension(), parameters.sigma2()), null);
  }

  /** Goes to the middle of a stretch. */
  void resume(Matrix precision, Vector linear, List<PastRound> earlier) {
    history.addAll(earlier);
    state =
        new Carried(
            new Phi(with.real(precision), with.real(linear)),
            with.bonuses(earlier.stream().filter(PastRound::bonus).map(PastRound::pair).toList()));
  }

  Matrix precision() {
    return state.potential().precision().toMatrix();
  }

  boolean hasBrokenDown() {
    return state.potential().precision().isPositiveDefinite() != Verdict.YES;
  }

  /** Whether the program's μ was out of reach in the last round. */
  boolean hasParted() {
    return parted;
  }

  /** Steps 2 to 9. Its {@code mu} is the model's, even if the rest follows from the program's. */
  RoundValues play(Vector w, Function<Vector, Rational> observed) {
    Phi potential = state.potential();
    List<MeanAndPrecision> cuts =
        setup.focus().orElse(true) ? history.stream().map(PastRound::pair).toList() : List.of();
    Vector minimiser = with.mean(potential, parameters.domain(), cuts, parameters.fmax());
    RealVector mean = with.real(followed(minimiser));
    RealVector draw = Modelling.ARITHMETIC.rounded(RoundInput.draw(w, precision(), with.at()));
    RealVector x = mean.plus(model.offset(potential.precision(), draw));
    Real overshoot = model.overshoot(parameters.domain(), x);
    RealVector action = model.action(x, overshoot);
    Real y =
        model.response(
            with.real(observed.apply(action.toVector())), overshoot, parameters.domain().epsilon());
    RealVector sample = model.estimatedFrom(x, action);
    Estimate estimate =
        estimate(
            Residual.atMean(potential.precision(), sample.minus(mean), parameters.lambda()), y);
    MeanAndPrecision pair = new MeanAndPrecision(mean.toVector(), precision());
    boolean adversarial = setup.setting() == Setting.ADVERSARIAL;
    boolean bonus =
        adversarial
            && with.bonusCase(state.bonuses(), with.real(pair), parameters.fmax()).takesBonus();
    history.add(new PastRound(pair, sample.toVector(), y.toRational(), bonus));
    state =
        new Carried(
            model.updated(potential, mean, estimate, parameters.eta(), parameters.gamma(bonus)),
            bonus ? BonusSum.of(state.bonuses(), with.real(pair)) : state.bonuses());
    boolean restart = adversarial && new RestartInput(setup, history).modelled(with).restart();
    if (restart) {
      state = model.restarted(state, parameters.sigma2());
      history.clear();
    }
    Matrix nextPrecision = precision();
    Vector nextLinear = state.potential().linear().toVector();
    // Error bounds would compound from round to round, and in the end make ties of everything.
    state = new Carried(new Phi(with.real(nextPrecision), with.real(nextLinear)), state.bonuses());
    return new RoundValues(
        minimiser,
        x.toVector(),
        action.toVector(),
        y.toRational(),
        estimate.gradient().toVector(),
        estimate.hessian().toMatrix(),
        Optional.of(new RoundDecisions(bonus, restart)).filter(decisions -> adversarial),
        nextPrecision,
        nextLinear);
  }

  private Vector followed(Vector minimiser) {
    Vector given = programsMeans.hasNext() ? programsMeans.next() : minimiser;
    parted = Math.sqrt(given.minus(minimiser).normSquared().toDouble()) > with.reach();
    return parted ? minimiser : given;
  }

  private Estimate estimate(Residual at, Real y) {
    if (at.exponent().near() < LEAST_EXPONENT) {
      return new Estimate(y.times(0), at.pull().times(0), at.precision().times(0));
    }
    return Estimate.of(model, at, y);
  }
}
