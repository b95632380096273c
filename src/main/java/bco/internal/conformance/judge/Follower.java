package bco.internal.conformance.judge;

import bco.internal.conformance.mistakes.Stage;
import bco.internal.conformance.model.BonusSum;
import bco.internal.conformance.model.Carried;
import bco.internal.conformance.model.Estimate;
import bco.internal.conformance.model.Model;
import bco.internal.conformance.model.Parameters;
import bco.internal.conformance.model.Phi;
import bco.internal.conformance.model.Programme;
import bco.internal.conformance.model.Residual;
import bco.internal.conformance.number.Real;
import bco.internal.conformance.number.RealMatrix;
import bco.internal.conformance.number.RealVector;
import bco.internal.conformance.search.StretchLog;
import bco.internal.exact.Verdict;
import bco.internal.format.TraceField;
import bco.internal.format.TraceRound.Mark;

/**
 * Follows a program's rounds under one model, a stage at a time. Each value is recomputed from the
 * program's own P, μ, X and decisions, so differences in rounding do not build up.
 */
final class Follower {
  private final Model model;
  private final Parameters parameters;
  private final Comparison comparison;
  private final SamplerCheck sampler;
  private MeanCheck meanCheck;
  private Carried found;
  private Recomputed work;

  Follower(Model model, Parameters parameters, double solverTolerance, boolean chosenDraws) {
    this.model = model;
    this.parameters = parameters;
    comparison = new Comparison(model == Model.CORRECT);
    sampler = new SamplerCheck(model, chosenDraws, comparison);
    meanCheck = new MeanCheck(parameters, solverTolerance, comparison);
    found = new Carried(model.initial(parameters.dimension(), parameters.sigma2()), null);
    work = new Recomputed(found);
  }

  Comparison comparison() {
    return comparison;
  }

  SamplerCheck sampler() {
    return sampler;
  }

  /** What the current round found. */
  Carried found() {
    return found;
  }

  Recomputed work() {
    return work;
  }

  void relax(double solverTolerance) {
    meanCheck = new MeanCheck(parameters, solverTolerance, comparison);
  }

  void beginRound() {
    comparison.beginRound();
    found = work.carried();
    work = new Recomputed(found);
  }

  /** Takes over the work of a follower that has gone the same way so far. */
  void catchUp(Carried itsFound, Recomputed itsWork) {
    found = itsFound;
    work = itsWork.copy();
  }

  /** Any stage but the restart test, which rests on the stretch alone. */
  void run(Stage stage, Reported round, StretchLog stretch, double lastCondition) {
    switch (stage) {
      case START -> start(round, lastCondition);
      case MEAN -> {
        Phi potential = new Phi(round.precision(), found.potential().linear());
        Programme programme =
            model.meanProgramme(potential, parameters.domain(), stretch.ellipsoids());
        work.setMean(meanCheck.check(potential, programme, round.mean()));
      }
      case SAMPLE -> sampler.check(round);
      case PLAY -> play(round);
      case ESTIMATE -> estimate(round);
      case BONUS -> work.setCases(BonusDecision.check(model, parameters, found.bonuses(), round));
      case UPDATE -> update(round);
      case RESET -> work.setCarried(model.restarted(work.carried(), parameters.sigma2()));
      case RESTART -> throw new IllegalArgumentException(stage.name());
    }
  }

  /** The restart test. */
  Verdict decide(Reported round, RestartCheck restarts, boolean thorough) {
    boolean claimed = round.restarted();
    if (!parameters.configuration().isAdversarial()) {
      Objection.unlessAllowed(
          TraceField.RESTART, Verdict.NO, claimed, () -> "the stochastic setting has no restarts");
      return Verdict.NO;
    }
    Verdict due =
        model.restarts(restarts.objective(claimed, model == Model.CORRECT, thorough), parameters);
    Objection.unlessAllowed(TraceField.RESTART, due, claimed, () -> restarts.reason(!claimed));
    return due;
  }

  private void start(Reported round, double lastCondition) {
    RealMatrix expected = found.potential().precision();
    if (round.line().has(Mark.BREAKDOWN)) {
      PrecisionCheck.checkBreakdown(expected);
    } else {
      PrecisionCheck.check(expected, lastCondition, round, comparison);
    }
  }

  private void play(Reported round) {
    Real overshoot = model.overshoot(parameters.domain(), round.sample());
    RealVector action = model.action(round.sample(), overshoot);
    compare(round, TraceField.ACTION, action);
    Real observed = round.get(TraceField.OBSERVED).get(0);
    Real y = model.response(observed, overshoot, parameters.domain().epsilon());
    compare(round, TraceField.Y, RealVector.of(1, i -> y));
    work.setPlay(overshoot, action, y);
  }

  private void estimate(Reported round) {
    RealVector offset = model.estimatedFrom(round.sample(), work.action()).minus(round.mean());
    Residual residual = Residual.atMean(round.precision(), offset, parameters.lambda());
    Estimate estimate = Estimate.of(model, residual, work.y());
    compare(round, TraceField.G, estimate.gradient());
    compare(round, TraceField.H, estimate.hessian().entries());
    work.setEstimate(estimate);
  }

  private void update(Reported round) {
    Phi potential = new Phi(round.precision(), work.mean().linear());
    Real gamma = parameters.gamma(round.tookBonus());
    work.setCarried(
        new Carried(
            model.updated(potential, round.mean(), work.estimate(), parameters.eta(), gamma),
            round.tookBonus() ? BonusSum.of(found.bonuses(), round.member()) : found.bonuses()));
  }

  private void compare(Reported round, TraceField field, RealVector expected) {
    if (round.line().has(field)) {
      comparison.compare(field, expected, round.get(field));
    }
  }
}
