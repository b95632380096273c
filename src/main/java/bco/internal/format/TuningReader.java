package bco.internal.format;

import bco.internal.algorithm.PaperTuning;
import bco.internal.algorithm.ParameterException;
import bco.internal.algorithm.RestartRule;
import bco.internal.algorithm.Setting;
import bco.internal.algorithm.Tuning;
import bco.internal.environment.Presets;
import bco.internal.environment.Problem;
import bco.internal.environment.Theory;
import bco.internal.exact.Rational;
import org.jspecify.annotations.Nullable;

/** Reads a problem's {@code tuning} object: explicit values, or a preset. */
final class TuningReader {
  private static final Rational LONGEST_HORIZON =
      Rational.ONE.timesPowerOfTen(Limits.HORIZON_EXPONENT);

  /** A tuning, with its preset's name or "", and the paper's convexified rule where it applies. */
  record Chosen(Tuning tuning, String preset, Theory theory, @Nullable RestartRule convexified) {}

  private TuningReader() {}

  /** Irrational values are worked out to this many digits. */
  static Chosen read(Node node, Setting setting, int dimension, int rounds, int digits) {
    if (node.find("preset").isEmpty()) {
      Tuning tuning = ConfigurationFormat.explicitTuning(node, setting);
      try {
        tuning.rounded(digits);
      } catch (ParameterException atTheLimit) {
        throw node.get(atTheLimit.parameter()).error("rounds to its limit; use more digits");
      }
      return new Chosen(tuning, "", Theory.of(rounds), null);
    }
    String preset = node.get("preset").choice(Problem.PAPER, Presets.PRACTICAL, Presets.CAUTIOUS);
    Theory theory = theory(node, rounds);
    if (!preset.equals(Problem.PAPER)) {
      node.allow("preset", "horizon");
      return new Chosen(
          Presets.tuning(preset, setting, dimension, theory.horizon()), preset, theory, null);
    }
    node.allow("preset", "horizon", "delta", "c", "m");
    PaperTuning table = theory.table(setting, dimension, digits);
    if (!theory.hasSmallEpsilon(setting, dimension)) {
      Rational needed = theory.smallestHorizon(setting, dimension);
      throw node.error(
          "the paper's epsilon is about "
              + table.epsilon().lower().round(3)
              + " at horizon "
              + theory.horizon()
              + ", but must be below 1/2; "
              + advice(needed));
    }
    RestartRule convexified = setting == Setting.ADVERSARIAL ? table.convexifiedRule() : null;
    return new Chosen(
        ConfigurationFormat.checked(node, table::tuning), preset, theory, convexified);
  }

  private static String advice(@Nullable Rational needed) {
    if (needed == null || LONGEST_HORIZON.isBelow(needed)) {
      return "no horizon within the limit would do";
    }
    return "the smallest horizon that would do is "
        + (needed.magnitude() > Theory.LONGEST_EXACT_HORIZON
            ? "about " + needed
            : needed.toBigDecimal(1).toPlainString());
  }

  private static Theory theory(Node node, int rounds) {
    Rational least = Rational.of(rounds);
    Rational delta = node.find("delta").map(Node::number).orElse(null);
    if (delta != null
        && (delta.times(LONGEST_HORIZON).isBelow(Rational.ONE) || Rational.ONE.isBelow(delta))) {
      throw node.get("delta").error("must be from 1e-" + Limits.HORIZON_EXPONENT + " to 1");
    }
    return new Theory(
        node.find("horizon").map(horizon -> horizon.whole(least, LONGEST_HORIZON)).orElse(least),
        delta,
        node.find("c").map(Node::positive).orElse(Rational.ONE),
        node.find("m").map(Node::positive).orElse(null));
  }
}
