package bco.internal.conformance.vectors;

import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;

import bco.internal.algorithm.Setting;
import bco.internal.format.Json;
import java.util.List;

/** Inputs small enough to work by hand. */
final class Examples {
  private Examples() {}

  static Input read(Json json) {
    return Input.exact(json, 25);
  }

  /** K = [−1, 2] and ε = ¼, so that x = 3 has π = 3/2, π₊ = 2 and v = 4. */
  static Json outside() {
    Json body =
        Json.of("type", "polytope").put("a", List.of(vec("1"), vec("-1"))).put("b", vec("2 1"));
    return Json.of("dimension", 1)
        .put("body", body)
        .put("epsilon", q("0.25"))
        .put("x", vec("3"))
        .put("loss", q("0.5"))
        .put("observed", q("0.5"));
  }

  /** The free minimiser is 4; K_ε ends at 3/2, the older ellipsoid at 1 and the newer at 5/4. */
  static Json constrained() {
    return outside()
        .put("precision", mat("2"))
        .put("linear", vec("-8"))
        .put("fmax", q("4"))
        .put(
            "ellipsoids", List.of(Dice.pair(vec("0"), mat("4")), Dice.pair(vec("0.25"), mat("4"))));
  }

  /** L has the rows (2, 0) and (1, 1). */
  static Json draw() {
    return Dice.pair(vec("1 0"), mat("4 2; 2 2")).put("w", vec("2 1"));
  }

  /** r(z) = 1 = X − μ, so the exponent is 0 and R = 2. */
  static Json estimate() {
    return Dice.pair(vec("0"), mat("4"))
        .put("dimension", 1)
        .put("lambda", q("0.5"))
        .put("x", vec("1"))
        .put("z", vec("1"))
        .put("y", q("3"));
  }

  /** S = 3, z = 2 and c = 6. */
  static Json bonus(String mean, String precision, String fmax) {
    return Dice.pair(vec(mean), mat(precision))
        .put("dimension", 1)
        .put("fmax", q(fmax))
        .put("bonuses", List.of(Dice.pair(vec("0"), mat("1")), Dice.pair(vec("3"), mat("2"))));
  }

  static Json update() {
    return Dice.pair(vec("2"), mat("4"))
        .put("linear", vec("1"))
        .put("g", vec("3"))
        .put("h", mat("16"))
        .put("eta", q("0.5"))
        .put("gamma", q("0.25"));
  }

  /** η = 1, λ = ½, σ² = ¼, γ = ¼ and F = 1, so that θ = 1/128. */
  static Json configuration(Setting setting) {
    Json tuning =
        Json.of("eta", q("1"))
            .put("lambda", q("0.5"))
            .put("sigma2", q("0.25"))
            .put("epsilon", q("0.25"))
            .put("gamma", q("0.25"))
            .put("fmax", q("1"));
    return outside().put("setting", setting).put("tuning", tuning);
  }

  /**
   * K_t = [0.4, 0.6], and the only estimate that is not 0 is ŝ(z) = 4·exp(½ − ½(2 − z)²) − 1. So
   * the least excess is 4(e^−0.78 − e^−1.5) = 0.94110, and that at μ_t is 1.24852.
   */
  static Json restart(String threshold) {
    Json older = Dice.pair(vec("0"), mat("1")).put("x", vec("1")).put("y", q("1"));
    Json last = Dice.pair(vec("0.5"), mat("100")).put("x", vec("0.5")).put("y", q("0"));
    return configuration(Setting.ADVERSARIAL)
        .put("history", List.of(older, last))
        .put("restart", Json.of("coefficient", q("0")).put("threshold", q(threshold)));
  }

  /** A first round with w = 0: R = 2, g = 0 and H = −λYR·P/(1 − λ)² = −8. */
  static Json round(Setting setting) {
    return configuration(setting)
        .put("precision", mat("4"))
        .put("linear", vec("0"))
        .put("history", List.of())
        .put("w", vec("0"));
  }

  /** JSON without its quotes. */
  static String plain(Object json) {
    return Json.text(json).replace("\"", "");
  }
}
