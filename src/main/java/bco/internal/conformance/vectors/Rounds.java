package bco.internal.conformance.vectors;

import bco.internal.algorithm.Configuration;
import bco.internal.algorithm.Learner;
import bco.internal.algorithm.Potential;
import bco.internal.algorithm.Round;
import bco.internal.algorithm.SurrogateEstimate;
import bco.internal.environment.Draws;
import bco.internal.environment.Loss;
import bco.internal.environment.Noise;
import bco.internal.environment.PiecewiseLoss;
import bco.internal.environment.Schedule;
import bco.internal.exact.Definiteness;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.format.Json;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The right answers to the operations {@code round} and {@code run}, from the reference learner.
 */
final class Rounds {
  private Rounds() {}

  static Json round(Input in) {
    Learner learner = learner(in);
    recall(in, learner);
    Potential potential = new Potential(in.matrix("precision"), in.vector("linear"));
    if (!Definiteness.of(potential.precision()).isPositiveDefinite()) {
      return Json.of("breakdown", true);
    }
    learner.setPotential(potential);
    learner.ask(draw(in, in.vector("w"), potential));
    Round round = learner.tell(in.number("observed"));
    Json output =
        Json.of("breakdown", false)
            .put("mu", round.estimate().mean())
            .put("x", round.estimate().sample())
            .put("action", round.proposal().action())
            .put("y", round.estimate().y())
            .put("g", round.derivatives().gradient())
            .put("h", round.derivatives().hessian());
    Potential next = round.restarted() ? initial(learner) : round.nextPotential();
    return withDecisions(output, round)
        .put("nextPrecision", next.precision())
        .put("nextLinear", next.linear());
  }

  static Json run(Input in) {
    List<Json> trace = new ArrayList<>();
    for (Round round : play(in)) {
      Json line =
          Json.of("precision", round.estimate().precision())
              .put("mu", round.estimate().mean())
              .put("x", round.estimate().sample())
              .put("action", round.proposal().action())
              .put("observed", round.observed());
      trace.add(withDecisions(line, round));
    }
    return Json.of("trace", trace).put("breakdown", trace.size() < in.integer("rounds"));
  }

  /** The rounds of a problem, up to a breakdown. */
  static List<Round> play(Input in) {
    Learner learner = learner(in);
    Schedule losses = losses(in.object("loss"));
    Iterator<Vector> gaussians = draws(in).gaussians(in.integer("dimension"));
    Iterator<Rational> noises = draws(in).noises();
    List<Round> rounds = new ArrayList<>();
    Potential potential = initial(learner);
    for (int t = 1; t <= in.integer("rounds"); t++) {
      if (!Definiteness.of(potential.precision()).isPositiveDefinite()) {
        break;
      }
      Vector action = learner.ask(draw(in, gaussians.next(), potential)).action();
      Round round = learner.tell(in.moved(losses.lossAt(t).valueAt(action).plus(noises.next())));
      rounds.add(round);
      potential = round.restarted() ? initial(learner) : round.nextPotential();
    }
    return rounds;
  }

  static Learner learner(Input in) {
    return new Learner(in.configuration(), in.digits() - Learner.GUARD_DIGITS);
  }

  /** Tells the learner the input's history, and returns its estimates. */
  static List<SurrogateEstimate> recall(Input in, Learner learner) {
    List<SurrogateEstimate> estimates = new ArrayList<>();
    for (Input entry : in.objects("history")) {
      SurrogateEstimate estimate = entry.estimate(learner.configuration().tuning().lambda());
      learner.stretch().remember(estimate, entry.is("bonus", true));
      estimates.add(estimate);
    }
    return estimates;
  }

  /** Rounding X, whose size is about 1, changes X − μ as much as moving w by √‖P‖ roundings. */
  private static Vector draw(Input in, Vector w, Potential potential) {
    return in.moved(w, Math.sqrt(Entries.size(potential.precision())));
  }

  private static Potential initial(Learner learner) {
    Configuration configuration = learner.configuration();
    return Potential.initial(configuration.dimension(), configuration.tuning().sigma2());
  }

  private static Json withDecisions(Json output, Round round) {
    return round.bonusCase() == null
        ? output
        : output.put("bonus", round.tookBonus()).put("restart", Steps.decided(round.restart()));
  }

  private static Schedule losses(Input loss) {
    if (!loss.is("type", "schedule")) {
      return Schedule.constant(loss(loss));
    }
    return new Schedule(
        loss.objects("segments").stream()
            .map(part -> new Schedule.Segment(part.integer("rounds"), loss(part.object("loss"))))
            .toList());
  }

  private static Loss loss(Input loss) {
    if (loss.is("type", "quadratic")) {
      return PiecewiseLoss.of(Quadratic.of(loss.matrix("a"), loss.vector("b"), loss.number("c")));
    }
    List<Vector> slopes = loss.list("slopes", Vector.class);
    Vector offsets = loss.vector("offsets");
    return new PiecewiseLoss(
        IntStream.range(0, slopes.size())
            .mapToObj(i -> Quadratic.affine(slopes.get(i), offsets.get(i)))
            .toList());
  }

  private static Draws draws(Input in) {
    if (in.has("draws")) {
      Input draws = in.object("draws");
      return new Draws.Written(
          draws.list("gaussian", Vector.class), draws.list("noise", Rational.class));
    }
    if (!in.has("noise")) {
      return new Draws.Seeded(in.seed(), Noise.NONE);
    }
    Input noise = in.object("noise");
    return new Draws.Seeded(
        in.seed(),
        noise.has("bound")
            ? new Noise(Noise.Kind.BOUNDED, noise.number("bound"))
            : new Noise(Noise.Kind.GAUSSIAN, noise.number("deviation")));
  }
}
