package bco.internal.lemmas.direct;

import bco.internal.algorithm.Round;
import bco.internal.algorithm.SurrogateEstimate;
import bco.internal.environment.Step;
import bco.internal.environment.Theory;
import bco.internal.exact.Elementary;
import bco.internal.exact.Interval;
import bco.internal.exact.Rational;
import bco.internal.lemmas.Check;
import bco.internal.lemmas.Kind;
import bco.internal.lemmas.Premises;
import bco.internal.lemmas.Run;
import bco.internal.lemmas.StoppingTime;
import bco.internal.lemmas.Tally;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The events that bound what was drawn: E1, those of Lemmas 15 and 16, and E4's first half. */
final class TailCheck implements Check {
  private static final int DIGITS = 12;
  private static final String EACH_ROUND = "Each round may fail with probability delta.";

  private final Tally sample =
      tally("event:gaussian", "sample", "|X - mu|^2_P <= d L")
          .note("The premise on L is L >= (8/3) log(2/delta), from Lemma 15.");
  private final Tally draw =
      tally("lem:gaussian-norm", "draw", "|w|^2 <= (8/3) d log(2/delta)").note(EACH_ROUND);
  private final Tally noise =
      tally("lem:subgaussian", "noise", "noise^2 <= log(2/delta)").note(EACH_ROUND);
  private final Tally observed = tally("event:f-squared", "observed", "sum Y^2 <= 100 n L^2");
  private final StoppingTime tau;
  private final Rational dimension;
  private final Rational hundredHorizons;
  private final Interval noiseBound;
  private final Interval drawBound;
  private final Interval sampleBound;
  private final Interval squaresBound;
  private final Premises samplePremises;
  private final Premises observedPremises;
  private Rational squares = Rational.ZERO;
  private @Nullable Rational mostSquares;

  TailCheck(Run run, StoppingTime tau) {
    this.tau = tau;
    Theory theory = run.problem().theory();
    dimension = Rational.of(run.dimension());
    hundredHorizons = theory.horizon().times(100);
    noiseBound = Elementary.log(Rational.TWO.dividedBy(theory.delta()), DIGITS);
    drawBound = noiseBound.times(Rational.of(8L * run.dimension(), 3)).outward(DIGITS);
    sampleBound = run.logFactor().times(dimension);
    squaresBound = run.logFactor().square().times(hundredHorizons);
    Premises largeL = Premises.of(Tally.isNonNegative(sampleBound.minus(drawBound)));
    samplePremises = run.gaussianDraws().and(largeL);
    observedPremises = run.paperTuning().and(run.subgaussianNoise());
    draw.given(run.gaussianDraws());
    noise.given(run.subgaussianNoise());
  }

  @Override
  public void watch(Step step) {
    Round round = step.round();
    SurrogateEstimate estimate = round.estimate();
    Rational distance = estimate.precision().form(estimate.sample().minus(estimate.mean()));
    compare(sample.given(samplePremises.and(tau.coversLastRound())), round, distance, sampleBound);
    sample.needsL(distance.dividedBy(dimension));
    compare(draw, round, round.proposal().draw().normSquared(), drawBound);
    Rational error = round.observed().minus(step.loss().valueAt(round.proposal().action()));
    compare(noise, round, error.square(), noiseBound);
    squares = squares.plus(estimate.y().square());
    mostSquares = mostSquares == null ? squares : mostSquares.max(squares);
    observed.given(observedPremises.and(tau.coversLastRound()));
    compare(observed, round, squares, squaresBound);
    if (round.restarted()) {
      squares = Rational.ZERO;
    }
  }

  @Override
  public void finish() {
    if (mostSquares != null) {
      observed.needsL(Elementary.sqrt(mostSquares.dividedBy(hundredHorizons), DIGITS).upper());
    }
  }

  @Override
  public List<Tally> tallies() {
    return List.of(sample, draw, noise, observed);
  }

  private static void compare(Tally tally, Round round, Rational value, Interval bound) {
    tally.margin(round.number(), bound.minus(value), () -> Map.of("value", value, "bound", bound));
  }

  private static Tally tally(String id, String name, String claim) {
    return new Tally(id, name, Kind.HIGH_PROBABILITY, claim);
  }
}
