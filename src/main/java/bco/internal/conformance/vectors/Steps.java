package bco.internal.conformance.vectors;

import bco.internal.algorithm.Bonus;
import bco.internal.algorithm.BonusCase;
import bco.internal.algorithm.Derivatives;
import bco.internal.algorithm.Extension;
import bco.internal.algorithm.FocusRegion;
import bco.internal.algorithm.Learner;
import bco.internal.algorithm.PaperTuning;
import bco.internal.algorithm.Potential;
import bco.internal.algorithm.Sampler;
import bco.internal.algorithm.Setting;
import bco.internal.algorithm.Stretch;
import bco.internal.algorithm.SurrogateEstimate;
import bco.internal.environment.SplitMix64;
import bco.internal.exact.Definiteness;
import bco.internal.exact.Interval;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.exact.Verdict;
import bco.internal.format.Json;
import bco.internal.optimise.Minimiser;
import bco.internal.optimise.check.ConvexObjective;
import bco.internal.optimise.check.Minimum;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The right answers to the single operations of specs/protocol.md, from the reference core. */
final class Steps {
  private Steps() {}

  static Json gauge(Input in) {
    return Json.of("gauge", in.body().gauge(in.vector("x"), in.digits()).midpoint());
  }

  static Json extension(Input in) {
    Extension extension = new Extension(in.body(), in.number("epsilon"));
    Rational overshoot = extension.overshoot(in.vector("x"), in.digits()).upper();
    Rational loss = in.number("loss");
    return Json.of("overshoot", overshoot)
        .put("nudge", extension.nudge(overshoot))
        .put("e", extension.extended(overshoot, loss))
        .put("f", extension.nudged(overshoot, loss));
  }

  static Json minimiser(Input in) {
    return Json.of("mu", minimum(in).point());
  }

  static Minimum minimum(Input in) {
    FocusRegion region =
        new FocusRegion(in.body().scaled(Rational.ONE.minus(in.number("epsilon"))));
    Rational fmax = in.number("fmax");
    for (Input pair : in.objects("ellipsoids")) {
      region.narrow(pair.vector("mu"), pair.precision(), fmax);
    }
    Potential potential = new Potential(in.precision(), in.vector("linear"));
    return new Minimiser(region).minimise(new ConvexObjective(potential.doubled()), in.digits());
  }

  static Json sample(Input in) {
    Definiteness precision = Definiteness.of(in.precision());
    return Json.of(
        "x", new Sampler(precision, in.digits()).sample(in.vector("mu"), in.vector("w")));
  }

  static Json action(Input in) {
    Extension extension = new Extension(in.body(), in.number("epsilon"));
    Vector x = in.vector("x");
    Interval overshoot = extension.overshoot(x, in.digits());
    return Json.of("action", extension.action(x, overshoot, in.digits()))
        .put("y", extension.nudged(overshoot.upper(), in.number("observed")));
  }

  static Json ratio(Input in) {
    SurrogateEstimate estimate = in.with("y", Rational.ONE).estimate(in.number("lambda"));
    return Json.of("ratio", estimate.ratio(in.vector("z"), in.digits()).midpoint());
  }

  static Json estimate(Input in) {
    SurrogateEstimate estimate = in.estimate(in.number("lambda"));
    Vector z = in.vector("z");
    Derivatives derivatives = estimate.derivatives(z, in.digits());
    return Json.of("value", estimate.value(z, in.digits()).midpoint())
        .put("gradient", derivatives.gradient())
        .put("hessian", derivatives.hessian());
  }

  static Json loewner(Input in) {
    Definiteness difference = Definiteness.ofDifference(in.matrix("b"), in.matrix("a"));
    return Json.of("holds", difference.isPositiveSemidefinite());
  }

  static Json bonusCentre(Input in) {
    Bonus bonuses = in.bonuses();
    return Json.of("z", bonuses.centre()).put("c", bonuses.spread());
  }

  static Json bonus(Input in) {
    BonusCase found =
        in.bonuses().caseOf(in.vector("mu"), in.matrix("precision"), in.number("fmax"));
    return Json.of("case", List.of(BonusCase.values()).indexOf(found) + 1);
  }

  static Json update(Input in) {
    Derivatives derivatives = new Derivatives(in.vector("g"), in.matrix("h"));
    Potential next =
        new Potential(in.matrix("precision"), in.vector("linear"))
            .updated(in.vector("mu"), derivatives, in.number("eta"), in.number("gamma"));
    return Json.of("precision", next.precision()).put("linear", next.linear());
  }

  static Json restart(Input in) {
    return Json.of("restart", restarts(in, Rational.ZERO));
  }

  /** Whether the history calls for a restart when θ is raised by this much. */
  static boolean restarts(Input in, Rational raise) {
    Learner learner = Rounds.learner(in);
    SurrogateEstimate last = Rounds.recall(in, learner).get(learner.stretch().length() - 1);
    Rational threshold = learner.configuration().restartRule().threshold().plus(raise);
    Stretch stretch = learner.stretch();
    return decided(
        stretch.restartTest().decide(stretch.region(), last.mean(), last.precision(), threshold));
  }

  static Json tuning(Input in) {
    PaperTuning table =
        new PaperTuning(
            in.setting(),
            in.integer("dimension"),
            in.number("horizon"),
            in.number("delta"),
            in.number("c"),
            Interval.of(in.has("m") ? in.number("m") : Rational.ONE),
            in.digits());
    Json values =
        Json.of("logFactor", table.logFactor().midpoint())
            .put("eta", table.eta().midpoint())
            .put("lambda", table.lambda().midpoint())
            .put("sigma2", table.sigma2().midpoint())
            .put("epsilon", table.epsilon().midpoint())
            .put("gamma", table.gamma().midpoint())
            .put("fmax", table.fmax().midpoint());
    return in.setting() == Setting.STOCHASTIC
        ? values
        : values
            .put("coefficient", table.restartCoefficient().midpoint())
            .put("threshold", table.restartThreshold().midpoint());
  }

  static Json generator(Input in) {
    SplitMix64 root = new SplitMix64(in.seed());
    SplitMix64 noise = SplitMix64.of(in.seed(), SplitMix64.Stream.NOISE);
    SplitMix64 sampling = SplitMix64.of(in.seed(), SplitMix64.Stream.SAMPLING);
    return Json.of("outputs", first(in, () -> Long.toUnsignedString(root.next())))
        .put("uniforms", first(in, () -> Rational.ofDouble(noise.uniform())))
        .put("normals", first(in, () -> Rational.ofDouble(sampling.normal())));
  }

  static boolean decided(Verdict restart) {
    Unfit.unless(restart != Verdict.UNDECIDED, "the restart test is undecided");
    return restart == Verdict.YES;
  }

  private static List<Object> first(Input in, Supplier<Object> draw) {
    return Stream.generate(draw).limit(in.integer("count")).toList();
  }
}
