package bco.testing;

import static bco.testing.Givens.column;
import static bco.testing.Givens.real;

import bco.internal.conformance.model.BonusSum;
import bco.internal.conformance.model.Carried;
import bco.internal.conformance.model.Estimate;
import bco.internal.conformance.model.Model;
import bco.internal.conformance.model.Parameters;
import bco.internal.conformance.model.Phi;
import bco.internal.conformance.model.Programme;
import bco.internal.conformance.model.Residual;
import bco.internal.conformance.model.RestartObjective;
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
import bco.internal.format.TraceReader;
import bco.internal.format.TraceRound;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * A program in binary64 that follows a model, right or mistaken, and writes its trace. It shares
 * the model with the judge, so it tests the judging and not the formulas.
 */
public final class Player {
  private final Model model;
  private final Parameters parameters;
  private final List<String> lines = new ArrayList<>();
  private Carried carried;
  private StretchLog stretch;

  private Player(String header, Model model) {
    this.model = model;
    parameters = Givens.parameters(header);
    carried = new Carried(model.initial(parameters.dimension(), parameters.sigma2()), null);
    stretch = new StretchLog(parameters);
    lines.add(header);
  }

  /** Plays against a noisy slope, for this many rounds or up to a breakdown. */
  public static List<String> game(String header, Model model, long seed, int rounds) {
    Player player = new Player(header, model);
    Random random = new Random(seed);
    int dimension = player.parameters.dimension();
    RealVector slope = column(random.doubles(dimension, -2, 2).toArray());
    while (player.lines.size() <= rounds && player.canGoOn()) {
      double[] draw = DoubleStream.generate(random::nextGaussian).limit(dimension).toArray();
      player.play(column(draw), action -> slope.dot(action).near() + random.nextDouble(-3, 1));
    }
    return player.lines;
  }

  /** Plays the draws and the observed losses of another trace. */
  public static List<String> replay(List<String> trace, Model model) {
    Player player = new Player(trace.get(0), model);
    TraceReader reader = Traces.reader(trace.toArray(String[]::new));
    for (TraceRound line = reader.next(); line != null && player.canGoOn(); line = reader.next()) {
      double observed = line.get(TraceField.OBSERVED).near()[0];
      player.play(column(line.get(TraceField.W).near()), action -> observed);
    }
    return player.lines;
  }

  private boolean canGoOn() {
    return carried.potential().precision().cholesky().exists();
  }

  private void play(RealVector draw, ToDoubleFunction<RealVector> loss) {
    Phi potential =
        new Phi(carried.potential().precision().symmetricPart(0), carried.potential().linear());
    RealMatrix precision = potential.precision();
    Programme programme = model.meanProgramme(potential, parameters.domain(), stretch.ellipsoids());
    Solution found =
        QuadraticSearch.solve(programme, Solution.free(column(new double[draw.size()])));
    RealVector mean = found == null ? column(programme.minimiser(20).toDoubles()) : found.point();
    RealVector sample = mean.plus(model.offset(precision, draw));
    Real overshoot = model.overshoot(parameters.domain(), sample);
    RealVector action = model.action(sample, overshoot);
    double observed = loss.applyAsDouble(action);
    Real y = model.response(real(observed, 0), overshoot, parameters.domain().epsilon());
    RealVector offset = model.estimatedFrom(sample, action).minus(mean);
    Estimate estimate =
        Estimate.of(model, Residual.atMean(precision, offset, parameters.lambda()), y);
    stretch.add(mean, precision, sample);
    Set<TraceRound.Mark> marks = advance(potential, mean, estimate);
    Map<TraceField, FieldValue> values = new EnumMap<>(TraceField.class);
    Map.of(
            TraceField.PRECISION,
            precision.entries(),
            TraceField.MU,
            mean,
            TraceField.W,
            draw,
            TraceField.X,
            sample,
            TraceField.ACTION,
            action,
            TraceField.OBSERVED,
            column(observed),
            TraceField.Y,
            column(y.near()),
            TraceField.G,
            estimate.gradient(),
            TraceField.H,
            estimate.hessian().entries())
        .forEach((field, value) -> values.put(field, FieldValue.of(value.near())));
    lines.add(
        new TraceRound(0, lines.size(), values, marks).json(parameters.configuration()).toString());
  }

  /** Steps 7 to 9. */
  private Set<TraceRound.Mark> advance(Phi potential, RealVector mean, Estimate estimate) {
    Set<TraceRound.Mark> marks = EnumSet.noneOf(TraceRound.Mark.class);
    boolean adversarial = parameters.configuration().isAdversarial();
    BonusSum.Member round = new BonusSum.Member(mean, potential.precision());
    BonusSum bonuses = carried.bonuses();
    if (adversarial
        && model.bonusCases(bonuses, round, parameters.fmax()).iterator().next().takesBonus()) {
      marks.add(TraceRound.Mark.BONUS);
      bonuses = BonusSum.of(bonuses, round);
    }
    Phi next =
        model.updated(
            potential, mean, estimate, parameters.eta(), parameters.gamma(!marks.isEmpty()));
    carried = new Carried(next.inBinary(), bonuses);
    if (adversarial) {
      stretch.weigh(estimate.weight().near());
      if (model.restarts(objective(), parameters) == Verdict.YES) {
        marks.add(TraceRound.Mark.RESTART);
        carried = model.restarted(carried, parameters.sigma2());
        stretch = new StretchLog(parameters);
      }
    }
    return marks;
  }

  private RestartObjective objective() {
    return new RestartObjective() {
      @Override
      public Verdict isEverywhereBelow(Rational threshold) {
        return isBelowAtMean(threshold) == Verdict.NO
            ? Verdict.NO
            : new RestartSearch(stretch).decide(threshold.toDouble());
      }

      @Override
      public Verdict isBelowAtMean(Rational threshold) {
        return stretch.excess().valueAt(stretch.excess().mean()) < threshold.toDouble()
            ? Verdict.NO
            : Verdict.YES;
      }
    };
  }
}
