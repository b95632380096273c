package bco.internal.conformance.operations;

import bco.internal.algorithm.Learner;
import bco.internal.algorithm.Stretch;
import bco.internal.algorithm.SurrogateEstimate;
import bco.internal.conformance.mistakes.Mistake;
import bco.internal.conformance.model.Parameters;
import bco.internal.conformance.model.RestartObjective;
import bco.internal.conformance.operations.Fields.Inline;
import bco.internal.conformance.operations.Outputs.RestartOutput;
import bco.internal.conformance.operations.Setup.ExplicitTuning;
import bco.internal.exact.Interval;
import bco.internal.exact.Rational;
import bco.internal.exact.Verdict;
import java.util.List;
import java.util.Set;

/** The operation {@code restart}. The last entry of the history is round t. */
public record RestartInput(@Inline Setup setup, List<PastRound> history)
    implements Input<RestartOutput>, RestartObjective {
  @Override
  public RestartOutput answer(Evaluation at) {
    return new RestartOutput(decided(isEverywhereBelow(threshold())));
  }

  @Override
  public RestartOutput modelled(Modelling with) {
    Parameters parameters = Parameters.of(setup.read(with.at()), Modelling.ARITHMETIC);
    Verdict restart = with.model().restarts(this, parameters);
    // A mistake can make the test hopeless, which must not hide the values before it.
    return new RestartOutput(
        with.model() instanceof Mistake ? restart == Verdict.YES : decided(restart));
  }

  @Override
  public Set<Boolean> closeAnswers(double slack) {
    ExplicitTuning tuning = setup.tuning();
    Rational coefficient = setup.read(Evaluation.ROUGH).restartRule().coefficient();
    double terms = coefficient.times(tuning.fmax()).toDouble();
    int digits = Evaluation.ROUGH.digits();
    for (SurrogateEstimate s : estimates()) {
      Interval ratios = s.ratio(s.mean(), digits).plus(s.ratio(last().pair().mu(), digits));
      terms +=
          s.y().abs().times(ratios.upper().plus(Rational.ONE)).dividedBy(s.lambda()).toDouble();
    }
    return Input.either(
        slack * tuning.eta().toDouble() * terms,
        s -> decided(isEverywhereBelow(threshold().plus(s))));
  }

  @Override
  public Verdict isEverywhereBelow(Rational threshold) {
    Learner learner = setup.learner(Evaluation.ROUGH);
    SurrogateEstimate last =
        PastRound.recall(history, learner, Evaluation.ROUGH).get(history.size() - 1);
    Stretch stretch = learner.stretch();
    return stretch.restartTest().decide(stretch.region(), last.mean(), last.precision(), threshold);
  }

  @Override
  public Verdict isBelowAtMean(Rational threshold) {
    return excessAtMean() >= threshold.toDouble() ? Verdict.YES : Verdict.NO;
  }

  /** θ. */
  public Rational threshold() {
    return setup.read(Evaluation.ROUGH).restartRule().threshold();
  }

  public PastRound last() {
    return history.get(history.size() - 1);
  }

  /** η·Σ_u (ŝ_u(μ_t) − ŝ_u(μ_u)), which is at least −G. */
  public double excessAtMean() {
    int digits = Evaluation.ROUGH.digits();
    Rational sum = Rational.ZERO;
    for (SurrogateEstimate s : estimates()) {
      Interval rise = s.value(last().pair().mu(), digits).minus(s.value(s.mean(), digits));
      sum = sum.plus(rise.midpoint().round(digits));
    }
    return sum.times(setup.tuning().eta()).toDouble();
  }

  static boolean decided(Verdict restart) {
    UnsuitableInput.unless(restart != Verdict.UNDECIDED, "the restart test is undecided");
    return restart == Verdict.YES;
  }

  private List<SurrogateEstimate> estimates() {
    return PastRound.recall(history, setup.learner(Evaluation.ROUGH), Evaluation.ROUGH);
  }
}
