package bco.internal.conformance.vectors;

import bco.internal.conformance.operations.Entries;
import bco.internal.conformance.operations.Evaluation;
import bco.internal.conformance.operations.Fields;
import bco.internal.conformance.operations.Input;
import bco.internal.conformance.operations.UnsuitableInput;
import bco.internal.exact.Rational;
import bco.internal.format.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The tolerance rule of specs/vectors.md. */
final class Tolerances<O extends Record> {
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
      this.slack = Evaluation.ROUNDINGS * roundoff;
      this.step = step;
      this.range = range;
    }
  }

  /** A case's {@code tolerance}: under each field's name, a bound or the accepted answers. */
  public record CaseTolerance(Json binary64, Optional<Json> binary32) {}

  private final Input<O> input;
  private final O right;
  private final Json expected;
  private final Map<String, Double> sizes;

  private Tolerances(Input<O> input, O right) {
    this.input = input;
    this.right = right;
    this.expected = Fields.json(right);
    this.sizes = Entries.sizes(expected);
  }

  /** Throws {@link UnsuitableInput} if it is beyond even binary64. */
  static <O extends Record> CaseTolerance of(Input<O> input, O right) {
    Tolerances<O> rule = new Tolerances<>(input, right);
    if (rule.sizes.isEmpty()) {
      return rule.ofDecision();
    }
    try {
      Map<String, Double> scales = rule.scales(Format.BINARY32);
      return new CaseTolerance(
          bounds(scales, Format.BINARY64), Optional.of(bounds(scales, Format.BINARY32)));
    } catch (UnsuitableInput beyondBinary32) {
      return new CaseTolerance(
          bounds(rule.scales(Format.BINARY64), Format.BINARY64), Optional.empty());
    }
  }

  /** A decision that is clear in binary32 is clear in binary64. */
  private CaseTolerance ofDecision() {
    Json single = closeAnswers(Format.BINARY32);
    return new CaseTolerance(
        single.fields().isEmpty() ? single : closeAnswers(Format.BINARY64), Optional.of(single));
  }

  private Json closeAnswers(Format format) {
    Set<?> answers = input.closeAnswers(format.slack);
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
      UnsuitableInput.unless(size == 0 || Math.max(size, 1 / size) < format.range, "out of range");
    }
    Entries.sizes(Fields.json(input))
        .values()
        .forEach(size -> UnsuitableInput.unless(size < format.range, "too large"));
    Map<String, Double> scales = new LinkedHashMap<>(sizes);
    input.cancellingTerms(right).forEach((f, term) -> scales.merge(f, term, Double::sum));
    sensitivities(Rational.parse(format.step)).forEach((f, s) -> scales.merge(f, s, Double::sum));
    sizes.forEach(
        (field, size) ->
            UnsuitableInput.unless(
                format.slack * scales.getOrDefault(field, size) <= LOOSEST * Math.max(1, size),
                field + " is too ill-conditioned"));
    return scales;
  }

  /** The largest change of each field, over the step, among probes in both senses. */
  private Map<String, Double> sensitivities(Rational step) {
    List<Entries.Entry> unmoved = Entries.of(expected);
    Map<String, Double> largest = new LinkedHashMap<>();
    double length = step.toDouble();
    for (int probe = 0; probe < 2 * DIRECTIONS; probe++) {
      Rational signed = probe < DIRECTIONS ? step : step.negate();
      Evaluation at = Evaluation.probe(probe % DIRECTIONS, signed);
      List<Entries.Entry> moved = Entries.of(at.rounded(input.answer(at)));
      UnsuitableInput.unless(moved.size() == unmoved.size(), "a breakdown is close");
      for (int i = 0; i < unmoved.size(); i++) {
        Object found = moved.get(i).value();
        if (unmoved.get(i).value() instanceof Rational x) {
          double change = x.minus((Rational) found).abs().toDouble();
          largest.merge(unmoved.get(i).field(), change / length, Math::max);
        } else {
          UnsuitableInput.unless(found.equals(unmoved.get(i).value()), "a decision is close");
        }
      }
    }
    return largest;
  }
}
