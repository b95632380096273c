package bco.internal.conformance.vectors;

import bco.internal.conformance.operations.Entries;
import bco.internal.conformance.operations.Evaluation;
import bco.internal.conformance.operations.Fields;
import bco.internal.conformance.operations.Input;
import bco.internal.conformance.operations.Operation;
import bco.internal.conformance.operations.UnsuitableInput;
import bco.internal.environment.SplitMix64;
import bco.internal.exact.Rational;
import bco.internal.format.Json;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** One case before it is computed. Its id seeds its input, so no case depends on another. */
record Recipe<O extends Record>(Operation operation, String id, Family<O> family, int dimension) {
  private static final Evaluation COARSE = Evaluation.unmoved(60);
  private static final Evaluation FINE = Evaluation.unmoved(80);
  private static final int ATTEMPTS = 400;

  static List<Recipe<?>> of(Operation operation) {
    List<Recipe<?>> recipes = new ArrayList<>();
    for (Family<?> family : Family.of(operation)) {
      for (int copy = 0; copy < family.each(); copy++) {
        for (int d = family.least(); d <= family.most(); d++) {
          recipes.add(
              new Recipe<>(operation, operation.word() + "-" + (recipes.size() + 1), family, d));
        }
      }
    }
    return recipes;
  }

  /** The case, as it is written. */
  Json make() {
    SplitMix64 random = new SplitMix64(id.hashCode());
    String obstacle = "";
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      try {
        return complete(draw(random));
      } catch (UnsuitableInput unsuitable) {
        obstacle = unsuitable.getMessage();
      }
    }
    throw new IllegalStateException(id + " (" + family.comment() + ") was not found: " + obstacle);
  }

  /** An input of the family, in which every real number is a binary64 number. */
  Input<O> draw(SplitMix64 random) {
    Input<O> drawn = family.input().apply(new RandomParts(random, dimension));
    return Fields.like(
        drawn, Entries.map(Fields.json(drawn), x -> Rational.ofDouble(x.toDouble())));
  }

  /** The input as it is written. */
  Json request(Input<?> input) {
    Json start = operation == Operation.GENERATOR ? new Json() : Json.of("dimension", dimension);
    return start.putAll(Entries.map(Fields.json(input), Recipe::literal));
  }

  private Json complete(Input<O> input) {
    O answer = input.answer(COARSE);
    UnsuitableInput.unless(family.wanted().test(answer), "the output is not as wanted");
    Json coarse = COARSE.rounded(answer);
    boolean decision = Entries.sizes(coarse).isEmpty();
    Json expected = Entries.confirmed(coarse, decision ? coarse : FINE.rounded(input.answer(FINE)));
    Tolerances.CaseTolerance tolerance = Tolerances.of(input, Fields.like(answer, expected));
    Json symptoms = new Symptoms(expected, tolerance.binary64()).of(operation, input);
    return Json.of("id", id)
        .put("comment", family.comment())
        .put("flags", symptoms.fields().keySet())
        .put("input", request(input))
        .put("expected", expected)
        .put(
            "tolerance",
            Entries.map(Fields.json(tolerance), x -> x.toBigDecimal(1).stripTrailingZeros()))
        .put("symptoms", symptoms);
  }

  /** The exact value as a JSON number, with integers written out. */
  static BigDecimal literal(Rational x) {
    BigDecimal shortest = x.toBigDecimal(1).stripTrailingZeros();
    return shortest.setScale(Math.max(0, shortest.scale()));
  }
}
