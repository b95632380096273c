package bco.internal.conformance.audit;

import bco.internal.conformance.audit.Formulas.Estimate;
import bco.internal.conformance.audit.Formulas.Potential;
import bco.internal.exact.Verdict;
import bco.internal.format.BadInput;
import bco.internal.format.TraceField;
import bco.internal.format.TraceRound;
import bco.internal.optimise.SearchFailure;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows a trace through specs/algorithm.md, under one mistake or none. */
final class Replay {
  /** A restart test that cannot be settled is costly, so after this many they are skipped. */
  private static final int MOST_UNDECIDED = 3;

  /** Beyond this, it is the conditioning and not the arithmetic that has used up the digits. */
  static final double ILL_CONDITIONED = 1e3;

  private final Formulas formulas;
  private final Judge judge;
  private final SamplerCheck sampler;
  private State state;
  private Region region;
  private RestartCheck restarts;
  private int restartTestsLeft;
  private @Nullable Finding doubt;

  /**
   * All that a replay needs to go on after some rounds.
   *
   * @param condition of the last precision, which is what inverting it may have cost
   */
  record State(
      int rounds,
      Potential potential,
      double condition,
      @Nullable Bonuses bonuses,
      @Nullable Played last) {
    static State initial(Formulas formulas) {
      return new State(0, formulas.initial(), 1, null, null);
    }
  }

  Replay(Formulas formulas, State start, boolean testsRestarts) {
    this.formulas = formulas;
    judge = new Judge(formulas.arithmetic, formulas.configuration.dimension());
    sampler = new SamplerCheck(formulas, judge);
    state = start;
    region = new Region(formulas);
    restarts = new RestartCheck(formulas, region);
    restartTestsLeft = testsRestarts ? MOST_UNDECIDED : 0;
    Played.stretch(start.last).forEach(this::remember);
  }

  State state() {
    return state;
  }

  Judge judge() {
    return judge;
  }

  SamplerCheck sampler() {
    return sampler;
  }

  /** The first thing that could not be decided, but did not stop the replay. */
  @Nullable Finding doubt() {
    return doubt;
  }

  /** Checks the next round. After a finding the replay cannot go on. */
  @Nullable Finding check(TraceRound line) {
    judge.begin(state.rounds + 1);
    try {
      play(line);
      return null;
    } catch (Judge.Stop stop) {
      return stop.finding;
    } catch (ArithmeticException | NumberFormatException | SearchFailure failure) {
      return judge.undecided(null, "the round cannot be recomputed: " + failure.getMessage());
    }
  }

  private void play(TraceRound line) {
    checkNumber(line.number());
    Square precision = precision(line);
    Square covariance = covariance(precision);
    double condition = precision.norm() * covariance.norm();
    if (condition > ILL_CONDITIONED && precision.isPositiveDefinite() != Verdict.YES) {
      doubt(TraceField.PRECISION, "it is singular within its tolerance, so little can be checked");
    }
    Column mean = read(line, TraceField.MU);
    Column linear =
        new MeanCheck(formulas, region, judge)
            .check(new Potential(precision, state.potential.linear()), covariance, mean);
    Column draw = line.has(TraceField.W) ? read(line, TraceField.W) : null;
    Column sample = read(line, TraceField.X);
    sampler.check(precision, covariance, mean, sample, draw);

    Real overshoot = formulas.overshoot(sample);
    Column action = formulas.action(sample, overshoot);
    compare(line, TraceField.ACTION, action);
    Real y = formulas.response(read(line, TraceField.OBSERVED).get(0), overshoot);
    compare(line, TraceField.Y, new Column(1, i -> y));
    Column used = formulas.mistake == Mistake.ESTIMATE_FROM_ACTION ? action : sample;
    Estimate estimate = formulas.estimate(precision, used.minus(mean), y);
    compare(line, TraceField.G, estimate.gradient());
    compare(line, TraceField.H, estimate.hessian().entries());

    Bonuses bonuses = checkBonus(line.bonus(), new Bonuses.Taken(mean, precision));
    Potential next =
        formulas.updated(new Potential(precision, linear), mean, estimate, line.bonus());
    Played played = null;
    if (formulas.configuration.hasFocus()) {
      played = new Played(mean, precision, sample, estimate.weight(), state.last);
      remember(played);
    }
    checkRestart(line.restart());
    state = new State(state.rounds + 1, next, condition, bonuses, played);
    if (line.restart()) {
      restart();
    }
  }

  private void checkNumber(int found) {
    if (found != state.rounds + 1) {
      throw judge.deviation(
          TraceField.T,
          "rounds count from 1, in order, without gaps, and go on counting after a restart",
          new Finding.Values(state.rounds + 1, found, null, null));
    }
  }

  private Square precision(TraceRound line) {
    Column found = read(line, TraceField.PRECISION);
    Column expected = state.potential.precision().entries();
    double condition = Math.max(state.condition, state.potential.precision().condition());
    double bound = expected.largest(Real::bound) + condition * expected.largest(Real::size);
    judge.compare(TraceField.PRECISION, expected.withBound(bound), found);
    return Square.symmetric(formulas.configuration.dimension(), found);
  }

  /** Step 1. */
  private Square covariance(Square precision) {
    Square covariance = precision.inverse();
    if (covariance != null) {
      return covariance;
    }
    if (precision.isPositiveDefinite() == Verdict.NO) {
      throw judge.deviation(
          TraceField.PRECISION,
          "it is not positive definite: the run breaks down here, and the trace must stop");
    }
    throw new Judge.Stop(judge.undecided(TraceField.PRECISION, "it is singular as printed"));
  }

  private @Nullable Bonuses checkBonus(boolean found, Bonuses.Taken round) {
    Bonuses earlier = state.bonuses;
    Verdict due = Verdict.NO;
    if (formulas.configuration.isAdversarial()
        && formulas.mistake != Mistake.BONUS_INCLUDES_CURRENT) {
      due = earlier == null ? Verdict.YES : earlier.isDue(round, formulas.fmax, formulas.mistake);
    }
    judge.decide(TraceField.BONUS, due, found, () -> bonusReason(round));
    return found ? Bonuses.of(earlier == null ? List.of() : earlier.taken(), round) : earlier;
  }

  private String bonusReason(Bonuses.Taken round) {
    if (!formulas.configuration.isAdversarial()) {
      return "the stochastic setting has no bonuses";
    }
    return state.bonuses == null
        ? "the first round of a stretch always takes a bonus"
        : state.bonuses.reason(round, formulas.fmax);
  }

  private void checkRestart(boolean found) {
    if (!formulas.configuration.isAdversarial()) {
      judge.decide(
          TraceField.RESTART, Verdict.NO, found, () -> "the stochastic setting has no restarts");
    } else if (restartTestsLeft > 0) {
      Verdict due = restarts.isDue(found);
      judge.decide(TraceField.RESTART, due, found, () -> restarts.reason(!found));
      if (due == Verdict.UNDECIDED) {
        restartTestsLeft--;
        doubt(TraceField.RESTART, "the search for the global maximum did not settle the test");
      }
    }
  }

  private void restart() {
    boolean keepsPotential = formulas.mistake == Mistake.RESTART_KEEPS_POTENTIAL;
    Bonuses kept = formulas.mistake == Mistake.RESTART_KEEPS_BONUSES ? state.bonuses : null;
    Potential potential = keepsPotential ? state.potential : formulas.initial();
    state = new State(state.rounds, potential, 1, kept, null);
    region = new Region(formulas);
    restarts = new RestartCheck(formulas, region);
  }

  private void remember(Played round) {
    region.narrow(round);
    if (formulas.configuration.isAdversarial()) {
      restarts.add(round);
    }
  }

  private void doubt(TraceField field, String reason) {
    doubt = doubt == null ? judge.undecided(field, reason) : doubt;
  }

  private void compare(TraceRound line, TraceField field, Column expected) {
    if (line.has(field)) {
      judge.compare(field, expected, read(line, field));
    }
  }

  /** A field's entries, each as uncertain as one rounding of the largest. */
  private Column read(TraceRound line, TraceField field) {
    List<BigDecimal> entries = line.numbers().get(field);
    if (entries == null) {
      String text = BadInput.quote(String.valueOf(line.notFinite().get(field)));
      throw judge.deviation(field, "it holds " + text + ", which is not a finite number");
    }
    Column values = new Column(entries.size(), i -> formulas.arithmetic.rounded(entries.get(i)));
    return values.withBound(values.largest(Real::size));
  }
}
