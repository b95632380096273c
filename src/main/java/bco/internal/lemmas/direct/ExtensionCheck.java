package bco.internal.lemmas.direct;

import bco.internal.algorithm.Round;
import bco.internal.environment.Step;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.exact.Verdict;
import bco.internal.geometry.Body;
import bco.internal.geometry.Polytope;
import bco.internal.lemmas.Check;
import bco.internal.lemmas.Kind;
import bco.internal.lemmas.Run;
import bco.internal.lemmas.Tally;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Chooses the points at which the {@link ExtensionClaims} are tested, with each round's loss. */
final class ExtensionCheck implements Check {
  /** Points are generated in each of this many first rounds, and then once in so many. */
  private static final int GENERATION_PERIOD = 128;

  private final Tally played =
      new Tally(
          "lem:extend",
          "played",
          Kind.DETERMINISTIC,
          "A is in K_eps; if X is too, then A = X and Y is the observed value");
  private final Run run;
  private final ExtensionClaims claims;
  private final Straddles straddles;

  ExtensionCheck(Run run) {
    this.run = run;
    played.given(run.convexBody());
    this.claims = new ExtensionClaims(run);
    this.straddles = new Straddles(run.extension().shrunkenBody());
  }

  @Override
  public void watch(Step step) {
    int round = step.round().number();
    Probe mean = new Probe(run, step.loss(), step.round().estimate().mean());
    Probe sample = mean.at(step.round().proposal().sample());
    checkPlayed(step.round());
    claims.atPoint(round, mean);
    claims.atPoint(round, sample);
    claims.betweenPoints(round, mean, sample);
    // From a mean on the boundary e can be affine, and no enclosure settles an equality.
    claims.onSegment(round, mean.at(mean.point().times(Rational.HALF)), sample);
    if (round < GENERATION_PERIOD || round % GENERATION_PERIOD == 0) {
      Straddles.Straddle points = straddles.next();
      straddle(
          round, mean.at(points.inner()), mean.at(points.outer()), mean.at(points.neighbour()));
    }
  }

  @Override
  public List<Tally> tallies() {
    return Stream.concat(claims.tallies().stream(), Stream.of(played)).toList();
  }

  private void straddle(int round, Probe inner, Probe outer, Probe neighbour) {
    claims.atPoint(round, inner);
    claims.atPoint(round, outer);
    claims.onSegment(round, inner, outer);
    claims.betweenPoints(round, inner, outer);
    claims.betweenPoints(round, outer, neighbour);
    if (run.configuration().body() instanceof Polytope) {
      claims.onSegment(round, outer, neighbour);
    }
  }

  private void checkPlayed(Round round) {
    Body shrunken = run.extension().shrunkenBody();
    Vector sample = round.proposal().sample();
    Vector action = round.proposal().action();
    Rational y = round.estimate().y();
    // Y is rounded once, to within one last place.
    Rational rounding = round.observed().abs().timesPowerOfTen(1L - run.digits());
    boolean holds =
        shrunken.contains(sample)
            ? action.equals(sample) && y.minus(round.observed()).abs().isAtMost(rounding)
            : shrunken.contains(action);
    played.decide(
        round.number(),
        holds ? Verdict.YES : Verdict.NO,
        () -> Map.of("x", sample, "action", action, "y", y, "observed", round.observed()));
  }
}
