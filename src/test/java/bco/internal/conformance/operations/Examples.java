package bco.internal.conformance.operations;

import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;

import bco.internal.algorithm.Setting;
import bco.internal.conformance.operations.BodyInput.PolytopeInput;
import bco.internal.conformance.operations.Setup.ExplicitTuning;
import bco.internal.format.Json;
import java.util.List;

/** Inputs small enough to work by hand. */
public final class Examples {
  /** K = [−1, 2]. With ε = ¼, x = 3 has π = 3/2, π₊ = 2 and v = 4. */
  public static final BodyInput BODY = new PolytopeInput(List.of(vec("1"), vec("-1")), vec("2 1"));

  static final ActionInput ACTION = new ActionInput(BODY, q("0.25"), vec("3"), q("0.5"));

  /** The free minimiser is 4; K_ε ends at 3/2, the older ellipsoid at 1 and the newer at 5/4. */
  public static final MinimiserInput CONSTRAINED =
      new MinimiserInput(
          BODY, q("0.25"), mat("2"), vec("-8"), q("4"), List.of(pair("0", "4"), pair("0.25", "4")));

  /** L has the rows (2, 0) and (1, 1). */
  static final SampleInput DRAW = new SampleInput(vec("1 0"), mat("4 2; 2 2"), vec("2 1"));

  /** r(z) = 1 = X − μ, so the exponent is 0 and R = 2. */
  public static final RatioInput RATIO =
      new RatioInput(q("0.5"), pair("0", "4"), vec("1"), vec("1"));

  public static final EstimateInput ESTIMATE = new EstimateInput(RATIO, q("3"));

  /** S = 3, z = 2 and c = 6. */
  public static final BonusCentreInput BONUSES =
      new BonusCentreInput(List.of(pair("0", "1"), pair("3", "2")));

  static final UpdateInput UPDATE =
      new UpdateInput(mat("4"), vec("1"), vec("2"), vec("3"), mat("16"), q("0.5"), q("0.25"));

  private Examples() {}

  public static MeanAndPrecision pair(String mean, String precision) {
    return new MeanAndPrecision(vec(mean), mat(precision));
  }

  public static ExtensionInput extension(String x) {
    return new ExtensionInput(BODY, q("0.25"), vec(x), q("0.5"));
  }

  public static BonusInput bonus(String mean, String precision, String fmax) {
    return new BonusInput(BONUSES.bonuses(), vec(mean), mat(precision), q(fmax));
  }

  /** η = 1, λ = ½, σ² = ¼, γ = ¼ and F = 1, so that θ = 1/128. */
  static Setup setup(Setting setting) {
    return Setup.of(
        setting,
        BODY,
        new ExplicitTuning(q("1"), q("0.5"), q("0.25"), q("0.25"), q("0.25"), q("1")));
  }

  /**
   * K_t = [0.4, 0.6], and the only estimate that is not 0 is ŝ(z) = 4·exp(½ − ½(2 − z)²) − 1. So
   * the least excess is 4(e^−0.78 − e^−1.5) = 0.94110, and that at μ_t is 1.24852.
   */
  public static RestartInput restart(String threshold) {
    return new RestartInput(
        setup(Setting.ADVERSARIAL).convexified(q("0"), q(threshold)),
        List.of(
            new PastRound(pair("0", "1"), vec("1"), q("1"), false),
            new PastRound(pair("0.5", "100"), vec("0.5"), q("0"), false)));
  }

  /** A round with w = 0. With P = 4 it has R = 2, g = 0 and H = −λYR·P/(1 − λ)² = −8. */
  public static RoundInput round(Setting setting, String precision, PastRound... history) {
    return new RoundInput(
        setup(setting), mat(precision), vec("0"), List.of(history), vec("0"), q("0.5"));
  }

  /** JSON without its quotes. */
  public static String plain(Object json) {
    return Json.text(json).replace("\"", "");
  }
}
