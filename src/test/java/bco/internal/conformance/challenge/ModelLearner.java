package bco.internal.conformance.challenge;

import bco.internal.conformance.model.BonusSum;
import bco.internal.conformance.model.Carried;
import bco.internal.conformance.model.Estimate;
import bco.internal.conformance.model.Model;
import bco.internal.conformance.model.Parameters;
import bco.internal.conformance.model.Phi;
import bco.internal.conformance.model.Programme;
import bco.internal.conformance.model.Residual;
import bco.internal.conformance.model.RestartObjective;
import bco.internal.conformance.number.Arithmetic;
import bco.internal.conformance.number.Real;
import bco.internal.conformance.number.RealMatrix;
import bco.internal.conformance.number.RealVector;
import bco.internal.conformance.search.QuadraticSearch;
import bco.internal.conformance.search.RestartSearch;
import bco.internal.conformance.search.Solution;
import bco.internal.conformance.search.StretchLog;
import bco.internal.exact.Rational;
import bco.internal.exact.Verdict;
import bco.internal.format.FieldValue;
import bco.internal.format.TraceField;
import bco.internal.format.TraceHeader;
import bco.internal.format.TraceRound;
import bco.internal.format.TraceRound.Mark;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A learner made of the judge's own parts, so that it can have any known mistake. It shows that the
 * opponent gets where it wants to. The example clients show that the judge is right.
 */
class ModelLearner implements Contestant {
  private static final Arithmetic BINARY = Arithmetic.BINARY64;

  final List<TraceHeader> games = new ArrayList<>();
  private final Model model;
  private final boolean takesDraws;
  private final Chance chance = new Chance(7);
  private Parameters parameters;
  private Carried carried;
  private StretchLog stretch;
  private RealVector mean;
  private RealVector sample;

  ModelLearner(Model model, boolean takesDraws) {
    this.model = model;
    this.takesDraws = takesDraws;
  }

  @Override
  public Greeting hello() {
    return new Greeting("binary64", takesDraws);
  }

  @Override
  public boolean start(TraceHeader game) {
    games.add(game);
    parameters = Parameters.of(game.configuration(), BINARY);
    carried = new Carried(model.initial(parameters.dimension(), parameters.sigma2()), null);
    stretch = new StretchLog(parameters);
    return true;
  }

  @Override
  public TraceRound ask(int round, double[] draw) {
    RealMatrix precision = carried.potential().precision();
    if (!precision.cholesky().exists()) {
      return new TraceRound(0, round, Map.of(), Set.of(Mark.BREAKDOWN));
    }
    Programme programme =
        model.meanProgramme(carried.potential(), parameters.domain(), stretch.ellipsoids());
    Solution found =
        QuadraticSearch.solve(programme, Solution.free(programme.objective().freeMinimiser()));
    mean = found == null ? BINARY.rounded(programme.minimiser(17)).inBinary() : found.point();
    RealVector w = draw == null ? chance.normal(mean.size()) : BINARY.exact(draw);
    sample = mean.plus(model.offset(precision, w)).inBinary();
    RealVector action = model.action(sample, model.overshoot(parameters.domain(), sample));
    return new TraceRound(
        0,
        round,
        Map.of(
            TraceField.PRECISION, FieldValue.of(precision.entries().near()),
            TraceField.MU, FieldValue.of(mean.near()),
            TraceField.X, FieldValue.of(sample.near()),
            TraceField.ACTION, FieldValue.of(action.near())),
        Set.of());
  }

  @Override
  public TraceRound tell(int round, double observed) {
    RealMatrix precision = carried.potential().precision();
    Real overshoot = model.overshoot(parameters.domain(), sample);
    Real y = model.response(BINARY.exact(observed), overshoot, parameters.domain().epsilon());
    RealVector offset = model.estimatedFrom(sample, model.action(sample, overshoot)).minus(mean);
    Estimate estimate =
        Estimate.of(model, Residual.atMean(precision, offset, parameters.lambda()), y);
    stretch.add(mean, precision, sample);
    boolean adversarial = parameters.configuration().isAdversarial();
    BonusSum.Member member = new BonusSum.Member(mean, precision);
    boolean bonus =
        adversarial
            && Collections.min(model.bonusCases(carried.bonuses(), member, parameters.fmax()))
                .takesBonus();
    Phi next =
        model.updated(
            carried.potential(), mean, estimate, parameters.eta(), parameters.gamma(bonus));
    carried =
        new Carried(
            next.inBinary(), bonus ? BonusSum.of(carried.bonuses(), member) : carried.bonuses());
    Set<Mark> marks = bonus ? EnumSet.of(Mark.BONUS) : EnumSet.noneOf(Mark.class);
    if (adversarial && restarts(estimate.weight())) {
      marks.add(Mark.RESTART);
      carried = model.restarted(carried, parameters.sigma2());
      stretch = new StretchLog(parameters);
    }
    return new TraceRound(0, round, Map.of(), marks);
  }

  private boolean restarts(Real weight) {
    stretch.weigh(weight.near());
    RestartObjective objective =
        new RestartObjective() {
          @Override
          public Verdict isEverywhereBelow(Rational threshold) {
            return isBelowAtMean(threshold) == Verdict.NO
                ? Verdict.NO
                : new RestartSearch(stretch).staysAbove(threshold.toDouble());
          }

          @Override
          public Verdict isBelowAtMean(Rational threshold) {
            return stretch.excess().valueAt(mean.near()) < threshold.toDouble()
                ? Verdict.NO
                : Verdict.YES;
          }
        };
    return model.restarts(objective, parameters) != Verdict.NO;
  }
}
