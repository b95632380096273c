package bco.internal.conformance.vectors;

import bco.internal.algorithm.Bonus;
import bco.internal.algorithm.Configuration;
import bco.internal.algorithm.Derivatives;
import bco.internal.algorithm.RestartRule;
import bco.internal.algorithm.Sampler;
import bco.internal.algorithm.SurrogateEstimate;
import bco.internal.exact.Definiteness;
import bco.internal.exact.Interval;
import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.format.Json;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * What each mistake of specs/mistakes.md computes in a single operation. Each method returns, under
 * the mistakes' ids, the outputs that they may change.
 */
final class Mistakes {
  private Mistakes() {}

  static Json of(Operation operation, Input in, Json right) {
    Input out = Input.exact(right, in.digits());
    return switch (operation) {
      case EXTENSION -> extension(in, out.number("overshoot"));
      case MINIMISER -> minimiser(in);
      case SAMPLE -> sample(in);
      case ACTION -> action(in);
      case RATIO -> ratio(in, out.number("ratio"));
      case ESTIMATE -> estimate(in);
      case LOEWNER -> loewner(in.matrix("a"), in.matrix("b"), holds -> Json.of("holds", holds));
      case BONUS -> bonus(in, number -> Json.of("case", number));
      case UPDATE -> update(in);
      case RESTART -> restart(in, out.is("restart", true));
      case ROUND -> RoundMistakes.round(in, out);
      case RUN -> RoundMistakes.run(in, out);
      default -> new Json();
    };
  }

  private static Json extension(Input in, Rational overshoot) {
    return Json.of("unshrunk-gauge", Json.of("overshoot", overshoot(in, Rational.ZERO, "x")))
        .put("nudge-without-epsilon", Json.of("nudge", overshoot.minus(Rational.ONE)));
  }

  static Json minimiser(Input in) {
    Vector free =
        Definiteness.of(in.matrix("precision"))
            .solve(in.vector("linear"))
            .negate()
            .round(in.digits());
    Rational overshoot = overshoot(in.with("free", free), in.number("epsilon"), "free");
    List<Json> cuts = in.list("ellipsoids", Json.class);

    Input euclidean =
        in.with("precision", Matrix.identity(free.size())).with("linear", free.negate());
    Json mistakes =
        Json.of("no-projection", Json.of("mu", free))
            .put("radial-projection", Json.of("mu", free.dividedBy(overshoot)))
            .put("euclidean-projection", Steps.minimiser(euclidean))
            .put("unshrunk-mean", Steps.minimiser(in.with("epsilon", Rational.ZERO)));
    if (!cuts.isEmpty()) {
      List<Json> latest = List.of(cuts.get(cuts.size() - 1));
      mistakes
          .put("no-focus", Steps.minimiser(in.with("ellipsoids", List.of())))
          .put("latest-focus-only", Steps.minimiser(in.with("ellipsoids", latest)));
    }
    return mistakes;
  }

  /** Lw is P·L⁻ᵀw, and entry k of L⁻¹w is w times column k of L⁻ᵀ. */
  static Json sample(Input in) {
    Vector mean = in.vector("mu");
    Vector w = in.vector("w");
    Matrix precision = in.matrix("precision");
    Definiteness factors = Definiteness.of(precision);
    Sampler sampler = new Sampler(factors, in.digits());
    Function<Vector, Vector> root = v -> sampler.sample(Vector.zero(v.size()), v);
    Rational[] transposed = new Rational[w.size()];
    Arrays.setAll(transposed, k -> root.apply(Vector.unit(w.size(), k)).dot(w));
    return Json.of(
            "precision-as-covariance", Json.of("x", mean.plus(precision.times(root.apply(w)))))
        .put("covariance-as-root", Json.of("x", mean.plus(factors.solve(w, in.digits()))))
        .put("transposed-factor", Json.of("x", mean.plus(Vector.of(transposed))));
  }

  static Json action(Input in) {
    Rational epsilon = in.number("epsilon");
    Rational overshoot = overshoot(in, epsilon, "x");
    Rational scaled = overshoot.times(in.number("observed"));
    Rational excess = overshoot.minus(Rational.ONE);
    Rational nudge = excess.dividedBy(epsilon).round(in.digits());
    Vector x = in.vector("x");
    return Json.of(
            "unshrunk-gauge", Json.of("action", x.dividedBy(overshoot(in, Rational.ZERO, "x"))))
        .put("unprojected-action", Json.of("action", x))
        .put("single-nudge", Json.of("y", scaled.plus(nudge)))
        .put("no-nudge", Json.of("y", scaled))
        .put("nudge-without-epsilon", Json.of("y", scaled.plus(excess.times(2))))
        .put("unscaled-loss", Json.of("y", in.number("observed").plus(nudge.times(2))));
  }

  private static Json ratio(Input in, Rational ratio) {
    return ratioFactors(in, ratio, factor -> Json.of("ratio", ratio.times(factor)));
  }

  /** The mistakes in R, each of which multiplies it by some factor. */
  private static Json ratioFactors(Input in, Rational ratio, Function<Rational, Json> output) {
    Rational keep = Rational.ONE.minus(in.number("lambda"));
    Rational power = keep.pow(in.integer("dimension") - 1);
    return Json.of("ratio-no-prefactor", output.apply(power.times(keep)))
        .put("ratio-power-one", output.apply(power))
        .put("ratio-no-half", output.apply(ratio.times(power).times(keep)));
  }

  static Json estimate(Input in) {
    SurrogateEstimate s = in.estimate(in.number("lambda"));
    Vector z = in.vector("z");
    Rational ratio = s.ratio(z, in.digits()).midpoint();
    Derivatives right = s.derivatives(z, in.digits());
    Vector g = right.gradient();
    Matrix h = right.hessian();
    Rational keep = Rational.ONE.minus(s.lambda());
    Rational weight =
        s.lambda().times(s.y()).times(ratio).dividedBy(keep.square()).round(in.digits());
    Matrix centring = s.precision().times(weight);
    Matrix unscaled = Matrix.outer(s.precision().times(s.sample().minus(s.mean()))).times(weight);
    return ratioFactors(in, ratio, f -> Json.of("gradient", g.times(f)).put("hessian", h.times(f)))
        .put("gradient-lambda-power", Json.of("gradient", g.times(keep)))
        .put("hessian-no-lambda", Json.of("hessian", h.times(Rational.ONE.dividedBy(s.lambda()))))
        .put("hessian-unscaled-residual", Json.of("hessian", unscaled.minus(centring)))
        .put("hessian-no-centring", Json.of("hessian", h.plus(centring)));
  }

  private static Json loewner(Matrix a, Matrix b, Function<Boolean, Json> output) {
    boolean entrywise =
        Entries.of(Json.of("difference", b.minus(a))).stream()
            .allMatch(entry -> ((Rational) entry.value()).signum() >= 0);
    boolean notAbove = !Definiteness.ofDifference(a, b).isPositiveDefinite();
    return Json.of("loewner-entrywise", output.apply(entrywise))
        .put("loewner-total-order", output.apply(notAbove));
  }

  static Json bonus(Input in, IntFunction<Json> output) {
    Bonus bonuses = in.bonuses();
    Vector mean = in.vector("mu");
    Matrix precision = in.matrix("precision");
    Rational fmax = in.number("fmax");
    boolean cappedWithCurrent = fmax.isAtMost(bonuses.with(mean, precision).spread().times(24));
    Json mistakes = Json.of("bonus-includes-current", output.apply(cappedWithCurrent ? 1 : 4));
    if (bonuses.count() == 0) {
      return mistakes;
    }
    Matrix sum = bonuses.sum().a();
    boolean capped = fmax.isAtMost(bonuses.spread().times(24));
    boolean covered = Definiteness.ofDifference(sum, precision).isPositiveSemidefinite();
    boolean far = fmax.isAtMost(precision.form(mean.minus(bonuses.centre())).times(3));
    return mistakes
        .put("bonus-no-cap", output.apply(Decisions.bonusCase(false, covered, far)))
        .putAll(loewner(precision, sum, c -> output.apply(Decisions.bonusCase(capped, c, far))))
        .put("bonus-no-distance", output.apply(Decisions.bonusCase(capped, covered, false)));
  }

  static Json update(Input in) {
    Input noBonus = in.with("gamma", Rational.ZERO);
    Rational eta = in.number("eta");
    Vector centring = in.matrix("h").times(in.vector("mu")).times(eta.times(Rational.HALF));
    Vector linear = (Vector) Input.exact(Steps.update(in), in.digits()).raw("linear");
    Object uncentred = Input.exact(Steps.update(noBonus), in.digits()).raw("linear");
    return Json.of(
            "full-hessian-step", Steps.update(in.with("h", in.matrix("h").times(Rational.TWO))))
        .put("bonus-half", Steps.update(in.with("gamma", in.number("gamma").times(Rational.HALF))))
        .put("gradient-sign", Steps.update(in.with("g", in.vector("g").negate())))
        .put("uncentred-hessian", Json.of("linear", linear.plus(centring)))
        .put("uncentred-bonus", Json.of("linear", uncentred));
  }

  static Json restart(Input in, boolean restarts) {
    Configuration configuration = in.configuration();
    if (!restarts) {
      boolean atMean = configuration.restartRule().threshold().isAtMost(excessAtMean(in));
      return Json.of("restart-at-mean", Json.of("restart", atMean));
    }
    Rational raise = RestartRule.printed(configuration.tuning()).threshold();
    return Json.of("no-restart", Json.of("restart", false))
        .put("restart-threshold-16", Json.of("restart", Steps.restarts(in, raise)));
  }

  /** η·Σ_u (ŝ_u(μ_t) − ŝ_u(μ_u)), which is at least −G. */
  static Rational excessAtMean(Input in) {
    Input tuning = in.object("tuning");
    List<Input> history = in.objects("history");
    Vector mean = history.get(history.size() - 1).vector("mu");
    Rational sum = Rational.ZERO;
    for (Input entry : history) {
      SurrogateEstimate s = entry.estimate(tuning.number("lambda"));
      Interval rise = s.value(mean, in.digits()).minus(s.value(s.mean(), in.digits()));
      sum = sum.plus(rise.midpoint().round(in.digits()));
    }
    return sum.times(tuning.number("eta"));
  }

  private static Rational overshoot(Input in, Rational epsilon, String point) {
    Rational gauge = in.body().gauge(in.vector(point), in.digits()).midpoint();
    return gauge.dividedBy(Rational.ONE.minus(epsilon)).round(in.digits()).max(Rational.ONE);
  }
}
