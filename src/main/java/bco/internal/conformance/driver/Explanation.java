package bco.internal.conformance.driver;

import bco.internal.conformance.mistakes.Mistake;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/**
 * What can be said of the cause of a session's first failure.
 *
 * @param mistakes those that reproduce it, by how many failures each reproduces
 * @param solverTolerance a value for the option, if it looks like a solver's error
 * @param text a sentence or two, or nothing if no value was wrong
 */
record Explanation(List<Mistake> mistakes, Optional<BigDecimal> solverTolerance, String text) {
  static Explanation of(List<CaseResult> failures) {
    if (failures.isEmpty() || failures.get(0).mismatch().isEmpty()) {
      return new Explanation(List.of(), Optional.empty(), "");
    }
    CaseResult first = failures.get(0);
    Function<Mistake, Long> count =
        mistake -> failures.stream().filter(f -> f.mistakes().contains(mistake)).count();
    List<Mistake> ranked =
        first.mistakes().stream().sorted(Comparator.comparing(count).reversed()).toList();
    if (!ranked.isEmpty()) {
      return new Explanation(
          ranked,
          Optional.empty(),
          String.format(
              Locale.ROOT,
              "The mistake %s fits the first wrong value, in %d of the %d failures.\n",
              ranked.get(0).id(),
              count.apply(ranked.get(0)),
              failures.size()));
    }
    String unknown =
        "The first wrong value, in "
            + first.id()
            + ", comes from "
            + first.source().orElseThrow()
            + " (specs/algorithm.md). No known mistake fits.\n";
    if (first.grading().flatMap(Grading::solverError).isEmpty()) {
      return new Explanation(ranked, Optional.empty(), unknown);
    }
    List<Double> errors =
        failures.stream().flatMap(f -> f.grading().flatMap(Grading::solverError).stream()).toList();
    double roomy = Math.min(2 * Collections.max(errors), Grading.LARGEST_SOLVER_ERROR);
    int exponent = (int) Math.ceil(Math.log10(roomy));
    return new Explanation(
        ranked,
        Optional.of(BigDecimal.ONE.scaleByPowerOfTen(exponent)),
        unknown
            + String.format(
                Locale.ROOT,
                """
                The error is small and in mu alone, which looks like an iterative solver.
                With --solver-tolerance 1e%d, %d of the %d failures would pass.
                """,
                exponent,
                errors.size(),
                failures.size()));
  }
}
