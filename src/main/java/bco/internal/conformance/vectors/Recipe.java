package bco.internal.conformance.vectors;

import bco.internal.environment.SplitMix64;
import bco.internal.exact.Rational;
import bco.internal.format.Json;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** One case before it is computed. Its id seeds its input, so no case depends on another. */
record Recipe(Operation operation, String id, Family family, int dimension) {
  private static final int DIGITS = 60;
  private static final int CONFIRMING_DIGITS = 80;
  private static final int ATTEMPTS = 400;

  static List<Recipe> of(Operation operation) {
    List<Recipe> recipes = new ArrayList<>();
    for (Family family : operation.families()) {
      for (int copy = 0; copy < family.each(); copy++) {
        for (int d = family.least(); d <= family.most(); d++) {
          recipes.add(
              new Recipe(operation, operation.word() + "-" + (recipes.size() + 1), family, d));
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
      } catch (Unfit unfit) {
        obstacle = unfit.getMessage();
      }
    }
    throw new IllegalStateException(id + " (" + family.comment() + ") was not found: " + obstacle);
  }

  /** An input of the family, in which every real number is a binary64 number. */
  Json draw(SplitMix64 random) {
    Json drawn = operation == Operation.GENERATOR ? new Json() : Json.of("dimension", dimension);
    drawn.putAll(family.input().apply(new Dice(random, dimension)));
    return Entries.map(drawn, x -> Rational.ofDouble(x.toDouble()));
  }

  private Json complete(Json input) {
    Json coarse = operation.evaluate(Input.exact(input, DIGITS));
    Unfit.unless(family.wanted().test(Input.exact(coarse, DIGITS)), "the output is not as wanted");
    boolean decision = Entries.sizes(coarse).isEmpty();
    Json fine = decision ? coarse : operation.evaluate(Input.exact(input, CONFIRMING_DIGITS));
    Json expected = Entries.confirmed(coarse, fine);
    Json tolerance = Tolerances.of(operation, input, expected);
    Json mistakes = Mistakes.of(operation, Input.exact(input, Tolerances.PROBE_DIGITS), expected);
    Json symptoms =
        Symptoms.of(mistakes, expected, (Json) Input.exact(tolerance, DIGITS).raw("binary64"));
    return Json.of("id", id)
        .put("comment", family.comment())
        .put("flags", symptoms.fields().keySet())
        .put("input", Entries.map(input, Recipe::literal))
        .put("expected", expected)
        .put("tolerance", Entries.map(tolerance, x -> x.toBigDecimal(1).stripTrailingZeros()))
        .put("symptoms", symptoms);
  }

  /** The exact value as a JSON number, with integers written out. */
  static BigDecimal literal(Rational x) {
    BigDecimal shortest = x.toBigDecimal(1).stripTrailingZeros();
    return shortest.setScale(Math.max(0, shortest.scale()));
  }
}
