package bco.internal.lemmas.direct;

import static bco.internal.exact.Rational.ONE;

import bco.internal.algorithm.Extension;
import bco.internal.exact.Interval;
import bco.internal.exact.Rational;
import bco.internal.geometry.Body;
import bco.internal.geometry.Roundness;
import bco.internal.lemmas.Kind;
import bco.internal.lemmas.Premises;
import bco.internal.lemmas.Run;
import bco.internal.lemmas.Tally;
import bco.internal.lemmas.direct.Probe.Accuracy;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;

/** Lemmas 3, 4 and 22 and Remark 5, at given points. */
final class ExtensionClaims {
  private static final Rational STEP_OUT = Rational.parse("1.125");

  private final Tally overshootSlope =
      tally("lem:lipschitz", "slope", "(pi+(x) - pi+(y))^2 / |x - y|^2 <= 4");
  private final Tally agreement = tally("lem:extend", "agreement", "e(x) = l(x) on K_eps");
  private final Tally convexity =
      tally("lem:extend", "convexity", "e((x + y)/2) <= (e(x) + e(y))/2");
  private final Tally growth = tally("lem:extend", "growth", "e(x) <= e(9x/8) outside K_eps");
  private final Tally lowerBound = tally("lem:extend", "lower-bound", "(pi+(x) - 1)/eps <= e(x)");
  private final Tally upperBound =
      tally("lem:extend", "upper-bound", "e(x) <= 1 + (1 + 1/eps)(pi+(x) - 1)");
  private final Tally projection =
      tally("rem:extend", "projection", "e(x/pi+(x)) <= e(x) outside K_eps");
  private final Tally extensionSlope =
      tally("lem:lip", "slope", "(f(x) - f(y))^2 / |x - y|^2 <= (15 d/eps)^2");
  private final Extension extension;
  private final Body shrunken;
  private final Rational steepness;
  private final Rational lipschitzBound;

  ExtensionClaims(Run run) {
    extension = run.extension();
    steepness = ONE.plus(ONE.dividedBy(run.tuning().epsilon()));
    lipschitzBound = Rational.of(15L * run.dimension()).dividedBy(run.tuning().epsilon());
    Body body = run.configuration().body();
    shrunken = body.scaled(ONE.minus(run.tuning().epsilon()));
    Premises losses = run.boundedLosses();
    tallies().forEach(tally -> tally.given(losses));
    overshootSlope.given(run.convexBody().and(Premises.of(body.containsUnitBall())));
    extensionSlope.given(losses.and(Premises.of(Roundness.of(body))));
  }

  List<Tally> tallies() {
    return List.of(
        overshootSlope,
        agreement,
        convexity,
        growth,
        lowerBound,
        upperBound,
        projection,
        extensionSlope);
  }

  /** The claims about one point. */
  void atPoint(int round, Probe x) {
    test(
        lowerBound,
        round,
        a -> x.range(a, (p, l) -> extension.extended(p, l).minus(extension.nudge(p))),
        x);
    test(
        upperBound,
        round,
        a -> x.range(a, (p, l) -> ceiling(p).minus(extension.extended(p, l))),
        x);
    if (shrunken.contains(x.point())) {
      test(agreement, round, a -> extended(x, a).minus(x.plainLoss()).abs().negate(), x);
    } else {
      Probe further = x.at(x.point().times(STEP_OUT));
      test(growth, round, a -> extended(further, a).minus(extended(x, a)), x);
      test(projection, round, a -> x.range(a, (p, l) -> extension.extended(p, l).minus(l)), x);
    }
  }

  /** Convexity on the segment between two points. */
  void onSegment(int round, Probe x, Probe y) {
    Probe middle = x.at(x.point().plus(y.point()).times(Rational.HALF));
    test(
        convexity,
        round,
        a -> extended(x, a).plus(extended(y, a)).times(Rational.HALF).minus(extended(middle, a)),
        x,
        y);
  }

  /** Both Lipschitz bounds between two points. */
  void betweenPoints(int round, Probe x, Probe y) {
    if (!x.point().equals(y.point())) {
      test(overshootSlope, round, slopeSlack(x, y, (p, l) -> p, Rational.TWO), x, y);
      test(extensionSlope, round, slopeSlack(x, y, extension::nudged, lipschitzBound), x, y);
    }
  }

  private static Function<Accuracy, Interval> slopeSlack(
      Probe x, Probe y, BinaryOperator<Rational> function, Rational bound) {
    Rational distanceSquared = x.point().minus(y.point()).normSquared();
    return accuracy -> {
      Interval rise = x.range(accuracy, function).minus(y.range(accuracy, function));
      Interval slack = rise.square().negate().plus(bound.square().times(distanceSquared));
      return slack.dividedBy(distanceSquared);
    };
  }

  private Rational ceiling(Rational overshoot) {
    return ONE.plus(steepness.times(overshoot.minus(ONE)));
  }

  private Interval extended(Probe x, Accuracy accuracy) {
    return x.range(accuracy, extension::extended);
  }

  private static void test(
      Tally tally, int round, Function<Accuracy, Interval> slackAt, Probe... points) {
    Interval coarse = slackAt.apply(Accuracy.COARSE);
    tally.margin(
        round,
        coarse.lower().signum() >= 0 ? coarse : slackAt.apply(Accuracy.FINE),
        () ->
            points.length == 1
                ? Map.of("x", points[0].point())
                : Map.of("x", points[0].point(), "y", points[1].point()));
  }

  private static Tally tally(String id, String name, String claim) {
    return new Tally(id, name, Kind.DETERMINISTIC, claim)
        .note("Tested at the run's points and at generated ones, not at every point.");
  }
}
