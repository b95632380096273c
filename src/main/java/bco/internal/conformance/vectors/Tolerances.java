package bco.internal.conformance.vectors;

import bco.internal.exact.Rational;
import bco.internal.format.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The tolerance rule of specs/vectors.md. */
final class Tolerances {
  /** Enough digits to see the effect of the smaller probe. */
  static final int PROBE_DIGITS = 25;

  private static final double ROUNDINGS = 128;
  private static final int DIRECTIONS = 3;
  private static final double LOOSEST = 1.0 / 16;

  /**
   * An arithmetic: its unit roundoff, its probes' step, and the largest size it is trusted with.
   */
  private enum Format {
    BINARY64(0x1p-53, "1e-15", 0x1p800),
    BINARY32(0x1p-24, "1e-6", 0x1p80);

    private final double slack;
    private final String step;
    private final double range;

    Format(double roundoff, String step, double range) {
      this.slack = ROUNDINGS * roundoff;
      this.step = step;
      this.range = range;
    }
  }

  private final Operation operation;
  private final Json input;
  private final Json expected;
  private final Map<String, Double> sizes;

  private Tolerances(Operation operation, Json input, Json expected) {
    this.operation = operation;
    this.input = input;
    this.expected = expected;
    this.sizes = Entries.sizes(expected);
  }

  /** A case's {@code tolerance} object. Throws {@link Unfit} if it is beyond even binary64. */
  static Json of(Operation operation, Json input, Json expected) {
    Tolerances rule = new Tolerances(operation, input, expected);
    if (rule.sizes.isEmpty()) {
      return rule.ofDecision();
    }
    try {
      Map<String, Double> scales = rule.scales(Format.BINARY32);
      return Json.of("binary64", bounds(scales, Format.BINARY64))
          .put("binary32", bounds(scales, Format.BINARY32));
    } catch (Unfit beyondBinary32) {
      return Json.of("binary64", bounds(rule.scales(Format.BINARY64), Format.BINARY64));
    }
  }

  /** A decision that is clear in binary32 is clear in binary64. */
  private Json ofDecision() {
    Json single = closeAnswers(Format.BINARY32);
    return Json.of("binary64", single.fields().isEmpty() ? single : closeAnswers(Format.BINARY64))
        .put("binary32", single);
  }

  private Json closeAnswers(Format format) {
    Set<?> answers = Decisions.accepted(operation, exact(), format.slack);
    return answers.size() > 1 ? Json.of(Entries.of(expected).get(0).field(), answers) : new Json();
  }

  private static Json bounds(Map<String, Double> scales, Format format) {
    Json bounds = new Json();
    scales.forEach((field, scale) -> bounds.put(field, Entries.brief(format.slack * scale)));
    return bounds;
  }

  /** For each field, its size plus the size of its terms plus its sensitivity. */
  private Map<String, Double> scales(Format format) {
    for (double size : sizes.values()) {
      Unfit.unless(size == 0 || Math.max(size, 1 / size) < format.range, "out of range");
    }
    Entries.sizes(input).values().forEach(size -> Unfit.unless(size < format.range, "too large"));
    Map<String, Double> scales = new LinkedHashMap<>(sizes);
    Terms.of(operation, exact(), expected).forEach((f, term) -> scales.merge(f, term, Double::sum));
    sensitivities(Rational.parse(format.step)).forEach((f, s) -> scales.merge(f, s, Double::sum));
    sizes.forEach(
        (field, size) ->
            Unfit.unless(
                format.slack * scales.getOrDefault(field, size) <= LOOSEST * Math.max(1, size),
                field + " is too ill-conditioned"));
    return scales;
  }

  /** The largest change of each field, over the step, among probes in both senses. */
  private Map<String, Double> sensitivities(Rational step) {
    List<Entries.Entry> right = Entries.of(expected);
    Map<String, Double> largest = new LinkedHashMap<>();
    double length = step.toDouble();
    for (int probe = 0; probe < 2 * DIRECTIONS; probe++) {
      Rational signed = probe < DIRECTIONS ? step : step.negate();
      List<Entries.Entry> moved =
          Entries.of(
              operation.evaluate(Input.probe(input, PROBE_DIGITS, probe % DIRECTIONS, signed)));
      Unfit.unless(moved.size() == right.size(), "a breakdown is close");
      for (int i = 0; i < right.size(); i++) {
        Object found = moved.get(i).value();
        if (right.get(i).value() instanceof Rational x) {
          double change = x.minus((Rational) found).abs().toDouble();
          largest.merge(right.get(i).field(), change / length, Math::max);
        } else {
          Unfit.unless(found.equals(right.get(i).value()), "a decision is close");
        }
      }
    }
    return largest;
  }

  private Input exact() {
    return Input.exact(input, PROBE_DIGITS);
  }
}
