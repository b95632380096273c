package bco.internal.conformance.challenge;

import bco.internal.conformance.model.BonusSum;
import bco.internal.conformance.model.Carried;
import bco.internal.conformance.model.Model;
import bco.internal.conformance.model.Parameters;
import bco.internal.conformance.model.Phi;
import bco.internal.conformance.number.Arithmetic;
import bco.internal.conformance.number.RealMatrix;
import bco.internal.conformance.number.RealVector;
import bco.internal.conformance.search.RestartSearch;
import bco.internal.conformance.search.Solution;
import bco.internal.conformance.search.StretchLog;
import bco.internal.format.TraceField;
import bco.internal.format.TraceRound;
import bco.internal.format.TraceRound.Mark;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The opponent's side of a match. It keeps its own copy of the learner's state, in binary64, and
 * ends a game rather than set a restart test that is unfair to the program or slow for the judge.
 */
final class Table implements AutoCloseable {
  private static final Arithmetic BINARY = Arithmetic.BINARY64;

  /** Restart tests come no closer to θ than this share of it, or than this many tolerances. */
  private static final double RESTART_MARGIN = 1e-3;

  private static final double MARGIN_IN_TOLERANCES = 3;

  /**
   * Boxes settle a restart in good time up to this dimension, or with a few wells up to the next.
   */
  private static final int MOST_BOXED_DIMENSION = 3;

  static final int MOST_BOXED_DIMENSION_OF_WELLS = 5;

  private final Match match;
  private final Parameters parameters;
  private final boolean takesDraws;
  private final Chance chance;
  private final RootGuess root;
  private final boolean coarse;
  private final double theta;
  private int roundsLeft;
  private Carried carried;
  private StretchLog stretch;
  private int restarts;
  private boolean farPeaks;
  private boolean reportsCovariance;
  private @Nullable Turn turn;

  Table(Match match, Contestant.Greeting greeting, Chance chance, int mostRounds) {
    this.match = match;
    takesDraws = greeting.takesDraws();
    coarse = greeting.isCoarse();
    this.chance = chance;
    roundsLeft = mostRounds;
    parameters = Parameters.of(match.header().configuration(), BINARY);
    theta = parameters.threshold().toDouble();
    root = new RootGuess(dimension());
    carried = new Carried(Model.CORRECT.initial(dimension(), parameters.sigma2()), null);
    stretch = new StretchLog(parameters);
  }

  /** Plays a script to its end, or to the end of the game. */
  void play(Runnable script) {
    try {
      try {
        script.run();
      } catch (ArithmeticException lost) {
        // The program's numbers have left the opponent at a loss; the judge will say if they are
        // wrong.
      }
      if (match.isWaiting()) {
        leave();
      }
    } catch (GameOver over) {
      // The match has the result.
    }
  }

  Parameters parameters() {
    return parameters;
  }

  Chance chance() {
    return chance;
  }

  boolean takesDraws() {
    return takesDraws;
  }

  int dimension() {
    return parameters.dimension();
  }

  boolean isCoarse() {
    return coarse;
  }

  /** Whether the last answer gave Σ, from which the judge gets P with fewer digits. */
  boolean reportsCovariance() {
    return reportsCovariance;
  }

  /** √F, the radius of a focus ellipsoid in its own norm. */
  double radius() {
    return Math.sqrt(parameters.fmax().near());
  }

  /** How close to a threshold to come, as a share of it, where no search is involved. */
  double closeness() {
    return isCoarse() ? 5e-3 : 1e-8;
  }

  /** θ; infinite in the stochastic setting. */
  double theta() {
    return parameters.configuration().isAdversarial() ? theta : Double.POSITIVE_INFINITY;
  }

  /** How close to θ a restart test may come. */
  double restartMargin() {
    return Math.max(
        RESTART_MARGIN * theta, MARGIN_IN_TOLERANCES * match.judge().restartTolerance());
  }

  int restarts() {
    return restarts;
  }

  /** Φ as the next round will find it. */
  Phi potential() {
    return carried.potential();
  }

  /** Over the focus region as the next round will find it; null if the search fails. */
  @Nullable Solution minimise(Phi objective) {
    return stretch.minimise(objective, objective.linear().times(0));
  }

  int bonusCount() {
    BonusSum bonuses = carried.bonuses();
    return bonuses == null ? 0 : bonuses.members().size();
  }

  /** From now on, a restart may have to be refuted by a peak that no climb from μ reaches. */
  void allowFarPeaks() {
    farPeaks = true;
  }

  /** Asks with a standard normal draw. */
  Turn ask() {
    return ask(chance.normal(dimension()));
  }

  /**
   * Asks for a sample with this ρ, in any direction. A program that draws for itself takes no wish.
   */
  Turn ask(double length) {
    return ask(chance.direction(dimension()).times(length * keep()));
  }

  /** Asks for a sample with this ρ, along a direction. */
  Turn ask(RealVector direction, double length) {
    return ask(root.drawAlong(direction, potential().precision(), length * keep()));
  }

  /** Asks with this very w. */
  Turn ask(RealVector draw) {
    if (roundsLeft-- == 0) {
      throw new GameOver();
    }
    double[] sent = DoubleStream.of(draw.near()).map(this::sendable).toArray();
    turn = null;
    TraceRound line = match.ask(takesDraws ? sent : null);
    if (line.values().values().stream().anyMatch(value -> value.notFinite() != null)) {
      throw new ArithmeticException("a value is not finite");
    }
    RealVector mean = BINARY.exact(line.get(TraceField.MU).near());
    RealVector sample = BINARY.exact(line.get(TraceField.X).near());
    RealMatrix written =
        new RealMatrix(dimension(), BINARY.exact(line.get(TraceField.PRECISION).near()));
    reportsCovariance = line.has(Mark.COVARIANCE);
    RealMatrix precision =
        (reportsCovariance ? written.cholesky().inverse() : written).symmetricPart(0);
    root.learn(BINARY.exact(sent), sample.minus(mean), precision);
    stretch.add(mean, precision, sample);
    Carried found = new Carried(new Phi(precision, potential().linear()), carried.bonuses());
    turn = new Turn(parameters, stretch, found, mean, sample);
    return turn;
  }

  /** Tells the loss of this strength. */
  void tell(double strength) {
    tellLoss(Objects.requireNonNull(turn).observedFor(strength, mostY()));
  }

  void tellLoss(double observed) {
    Turn now = Objects.requireNonNull(turn);
    double sent = sendable(observed);
    double strength = now.strengthOf(sent);
    if (!Double.isFinite(strength) || !isFair(now, strength)) {
      leave();
    }
    boolean restarted = match.tell(sent).has(Mark.RESTART);
    carried = new Carried(now.potentialAfter(strength), now.bonuses());
    if (restarted) {
      restarts++;
      carried = Model.CORRECT.restarted(carried, parameters.sigma2());
      stretch.close();
      stretch = new StretchLog(parameters);
    }
  }

  @Override
  public void close() {
    stretch.close();
  }

  private boolean isFair(Turn now, double strength) {
    double margin = restartMargin() / 2;
    if (theta() == Double.POSITIVE_INFINITY
        || now.excess(strength).valueAt(now.mean().near()) < theta - margin) {
      return true;
    }
    RestartSearch search = now.search(strength);
    if (search.fromMean().value() < theta - margin) {
      return true;
    }
    return switch (search.staysAbove(theta + margin)) {
      case YES -> true;
      case NO -> farPeaks && search.best().value() < theta - margin;
      case UNDECIDED ->
          dimension() <= (farPeaks ? MOST_BOXED_DIMENSION_OF_WELLS : MOST_BOXED_DIMENSION);
    };
  }

  /** Ends the game, with a loss that tips the restart test well away from a restart. */
  private void leave() {
    Turn now = turn;
    double observed = 0;
    if (now != null && theta() < Double.POSITIVE_INFINITY) {
      double strength = now.length() == 0 ? 1 : now.strengthFor(radius());
      boolean up =
          now.search(strength).fromMean().value() < now.search(-strength).fromMean().value();
      observed = sendable(now.observedFor(up ? strength : -strength, mostY()));
    }
    match.tell(Double.isFinite(observed) ? observed : 0);
    throw new GameOver();
  }

  /** A program in binary32 must be able to hold what it is sent. */
  private double sendable(double value) {
    return isCoarse() ? (float) value : value;
  }

  /** Far from where the program could overflow. */
  private double mostY() {
    return isCoarse() ? 1e15 : 1e80;
  }

  private double keep() {
    return 1 - parameters.lambda().near();
  }
}
