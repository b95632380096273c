package bco.internal.cli;

import bco.internal.exact.Interval;
import bco.internal.exact.Rational;
import bco.internal.format.Json;
import bco.internal.lemmas.constants.Inequality;
import bco.internal.lemmas.constants.Point;
import bco.internal.lemmas.constants.SymbolicTuning;
import bco.internal.lemmas.constants.Threshold;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The answer of {@code bco constants}. proofs-notes/constants.md lists its JSON fields. */
final class ConstantsReport {
  private static final int JSON_DIGITS = 12;
  private static final int TEXT_DIGITS = 5;
  private static final String ROW = "%-20s %-9s %-12s %-10s %s: %s";

  private final SymbolicTuning tuning;
  private final Point point;
  private final List<Inequality> inequalities;

  /** Whether some inequality is met by no L. */
  private final boolean obstructed;

  /** Of the corrected tuning, if this one is obstructed. */
  private final Optional<Threshold> smallest;

  ConstantsReport(SymbolicTuning tuning, Point point) {
    this.tuning = tuning;
    this.point = point;
    inequalities = tuning.inequalities();
    obstructed = inequalities.stream().anyMatch(one -> one.obstacle(point).isPresent());
    smallest =
        Threshold.find(
            obstructed ? tuning.corrected() : tuning, point.dimension(), point.widthSquared());
  }

  Json json() {
    Json constants = new Json();
    for (String name : tuning.formulas().keySet()) {
      constants.put(
          field(name),
          Json.of("formula", formula(name, tuning)).put("value", value(name).outward(JSON_DIGITS)));
    }
    Json found = smallest.map(ConstantsReport::json).orElse(null);
    return Json.of("setting", setting())
        .put("corrected", tuning == tuning.corrected())
        .put("dimension", point.dimension())
        .put("horizon", point.horizon())
        .put("delta", point.delta())
        .put("m", tuning.value("M", point).outward(JSON_DIGITS))
        .put("l", point.logFactor().outward(JSON_DIGITS))
        .put("c", point.constant().outward(JSON_DIGITS))
        .put("tuning", constants)
        .put("inequalities", inequalities.stream().map(this::json).toList())
        .put("smallest", obstructed ? null : found)
        .put(
            "correction", obstructed ? Json.of("changes", changes()).put("smallest", found) : null);
  }

  private Json json(Inequality inequality) {
    return Json.of("id", inequality.id())
        .put("where", inequality.where())
        .put("formula", inequality.formula())
        .put("verdict", verdict(inequality))
        .put("ratio", inequality.ratio(point).outward(JSON_DIGITS))
        .put("leastL", leastL(inequality))
        .put("obstacle", inequality.obstacle(point).orElse(null));
  }

  private static Json json(Threshold threshold) {
    Point least = threshold.point();
    return Json.of("l", least.logFactor().lower())
        .put("horizon", least.horizon())
        .put("delta", least.delta())
        .put("c", least.constant().outward(JSON_DIGITS))
        .put("binding", threshold.binding().id());
  }

  String text() {
    List<String> lines = new ArrayList<>();
    lines.add(
        "The %s %s tuning at d = %s, n = %s, delta = %s, M = %s, C = %s, L = %s"
            .formatted(
                tuning == tuning.corrected() ? "corrected" : "paper's",
                setting(),
                point.dimension(),
                about(point.horizon()),
                about(point.delta()),
                about(tuning.value("M", point).midpoint()),
                about(point.constant().midpoint()),
                about(point.logFactor().midpoint())));
    for (String name : tuning.formulas().keySet()) {
      String value = about(value(name).midpoint());
      lines.add("  %-8s %-12s %s".formatted(field(name), value, formula(name, tuning)));
    }
    lines.add("");
    lines.add(
        ROW.formatted("inequality", "verdict", "left/right", "L at least", "where", "formula"));
    inequalities.forEach(inequality -> lines.add(row(inequality)));
    lines.add("The bound on L is for every n and delta; the given ones may need more.");
    lines.add("Lip bounds the extension's slope (Lemma 22), and W the confidence width (Step 2).");
    lines.add("");
    inequalities.forEach(
        one -> one.obstacle(point).ifPresent(ratio -> lines.add(refusal(one, ratio))));
    if (obstructed) {
      lines.add(
          "These are side conditions of the proof, read with one L throughout. They do not show"
              + " that the algorithm fails with this tuning.");
      lines.add("With --corrected, " + String.join("; ", changes()) + ". Then:");
    }
    lines.add(smallest.map(ConstantsReport::sentence).orElse("No L and n found that meet all."));
    return String.join("\n", lines) + "\n";
  }

  private String row(Inequality inequality) {
    Rational least = leastL(inequality);
    return ROW.formatted(
        inequality.id(),
        verdict(inequality),
        about(inequality.ratio(point).midpoint()),
        least == null ? "no L" : least,
        inequality.where(),
        inequality.formula());
  }

  private static String refusal(Inequality inequality, String ratio) {
    return "No L >= 1 meets %s, whatever n and delta are: left/right is at least %s."
        .formatted(inequality.id(), ratio);
  }

  private static String sentence(Threshold threshold) {
    Point least = threshold.point();
    return """
        All hold at L = %s, delta = %s and n = %s (C is about %s, n about %s).
        A smaller whole L breaks %s, and a smaller n breaks epsilon."""
        .formatted(
            least.logFactor().lower(),
            about(least.delta()),
            least.horizon(),
            about(least.constant().midpoint()),
            about(least.horizon()),
            threshold.binding().id());
  }

  private String setting() {
    return tuning.isAdversarial() ? "adversarial" : "stochastic";
  }

  /** The constant's name in a problem file. */
  private static String field(String name) {
    return name.replace("sigma", "sigma2").replace("F", "fmax");
  }

  private Interval value(String name) {
    return tuning.value(name.replace("sigma", "sigma^2"), point);
  }

  private static String formula(String name, SymbolicTuning tuning) {
    return name + " = " + tuning.formulas().get(name);
  }

  private List<String> changes() {
    return tuning.formulas().keySet().stream()
        .filter(name -> !formula(name, tuning).equals(formula(name, tuning.corrected())))
        .map(name -> formula(name, tuning.corrected()))
        .toList();
  }

  private String verdict(Inequality inequality) {
    return switch (inequality.decide(point)) {
      case YES -> "holds";
      case NO -> "violated";
      case UNDECIDED -> "undecided";
    };
  }

  private @Nullable Rational leastL(Inequality inequality) {
    return inequality.obstacle(point).isPresent()
        ? null
        : Rational.of(inequality.leastLogFactor(point));
  }

  /** A few digits, with an exponent where the plain form would have a long run of zeros. */
  static String about(Rational number) {
    BigDecimal rounded = number.round(TEXT_DIGITS).toBigDecimal(TEXT_DIGITS).stripTrailingZeros();
    String plain = rounded.toPlainString();
    return plain.length() <= 2 * TEXT_DIGITS
        ? plain
        : rounded.toString().replace("E+", "e").replace('E', 'e');
  }
}
