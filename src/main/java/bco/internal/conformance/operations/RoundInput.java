package bco.internal.conformance.operations;

import bco.internal.algorithm.Configuration;
import bco.internal.algorithm.Learner;
import bco.internal.algorithm.Potential;
import bco.internal.algorithm.Round;
import bco.internal.conformance.operations.Fields.Inline;
import bco.internal.conformance.operations.Outputs.RoundDecisions;
import bco.internal.conformance.operations.Outputs.RoundOutput;
import bco.internal.conformance.operations.Outputs.RoundValues;
import bco.internal.exact.Definiteness;
import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The operation {@code round}. */
public record RoundInput(
    @Inline Setup setup,
    Matrix precision,
    Vector linear,
    List<PastRound> history,
    Vector w,
    Rational observed)
    implements Input<RoundOutput> {
  @Override
  public RoundOutput answer(Evaluation at) {
    Learner learner = setup.learner(at);
    PastRound.recall(history, learner, at);
    Potential potential = new Potential(at.moved(precision), at.moved(linear));
    if (!Definiteness.of(potential.precision()).isPositiveDefinite()) {
      return new RoundOutput(true, Optional.empty());
    }
    learner.setPotential(potential);
    learner.ask(draw(at.moved(w), potential.precision(), at));
    Round round = learner.tell(at.moved(observed));
    Potential next = round.restarted() ? initial(learner) : round.nextPotential();
    return new RoundOutput(
        false,
        Optional.of(
            new RoundValues(
                round.estimate().mean(),
                round.estimate().sample(),
                round.proposal().action(),
                round.estimate().y(),
                round.derivatives().gradient(),
                round.derivatives().hessian(),
                decisions(round),
                next.precision(),
                next.linear())));
  }

  @Override
  public RoundOutput modelled(Modelling with) {
    ModelLearner learner = new ModelLearner(setup, with);
    learner.resume(precision, linear, history);
    return learner.hasBrokenDown()
        ? new RoundOutput(true, Optional.empty())
        : new RoundOutput(false, Optional.of(learner.play(w, action -> observed)));
  }

  @Override
  public Map<String, Double> cancellingTerms(RoundOutput right) {
    RoundValues values = right.values().orElseThrow();
    MeanAndPrecision pair = new MeanAndPrecision(values.mu(), precision);
    double exponent =
        new RatioInput(setup.tuning().lambda(), pair, values.x(), values.mu()).exponentTerms();
    return Map.of(
        "g", Entries.size(values.g()) * exponent,
        "h", Entries.size(values.h()) * exponent,
        "nextPrecision", Entries.size(values.nextPrecision()) * exponent,
        "nextLinear", Entries.size(values.nextLinear()) * exponent);
  }

  /** A breakdown is the failure of 0 ≺ P, so it has as many answers as that comparison. */
  @Override
  public Set<Boolean> closeAnswers(double slack) {
    return new LoewnerInput(Matrix.zero(w.size()), precision).closeAnswers(slack);
  }

  /** Rounding X, whose size is about 1, changes X − μ as much as moving w by √‖P‖ roundings. */
  static Vector draw(Vector w, Matrix precision, Evaluation at) {
    return at.moved(w, Math.sqrt(Entries.size(precision)));
  }

  static Potential initial(Learner learner) {
    Configuration configuration = learner.configuration();
    return Potential.initial(configuration.dimension(), configuration.tuning().sigma2());
  }

  static Optional<RoundDecisions> decisions(Round round) {
    return Optional.ofNullable(round.bonusCase())
        .map(
            found -> new RoundDecisions(found.takesBonus(), RestartInput.decided(round.restart())));
  }
}
