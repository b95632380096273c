package bco.internal.conformance.driver;

import bco.internal.conformance.mistakes.Mistake;
import bco.internal.conformance.operations.Operation;
import java.util.ArrayList;
import java.util.List;

/** Finds the known mistakes that fit a program's answers. */
final class Suspects {
  private Suspects() {}

  /** The results, each failure with the mistakes that reproduce it and that nothing contradicts. */
  static List<CaseResult> name(List<CaseResult> results) {
    List<Grading> graded = results.stream().flatMap(result -> result.grading().stream()).toList();
    List<CaseResult> named = new ArrayList<>(results);
    for (Operation operation : Operation.values()) {
      for (Mistake mistake : operation.mistakes()) {
        List<Grading> explained = explained(mistake, operation, graded);
        named.replaceAll(
            result ->
                result.grading().filter(explained::contains).isPresent()
                    ? result.with(mistake)
                    : result);
      }
    }
    return named;
  }

  /**
   * Those of an operation's wrong answers that the mistake reproduces. There are none unless it
   * reproduces the first, and all others that first go wrong in the same field.
   */
  private static List<Grading> explained(Mistake mistake, Operation operation, List<Grading> all) {
    List<Grading> wrong =
        all.stream().filter(g -> g.operation() == operation && g.mismatch().isPresent()).toList();
    if (wrong.isEmpty()) {
      return wrong;
    }
    Mismatch first = wrong.get(0).mismatch().orElseThrow();
    List<Grading> explained = new ArrayList<>();
    for (Grading answer : wrong) {
      if (answer.isReproducedBy(mistake)) {
        explained.add(answer);
      } else if (explained.isEmpty()
          || (!answer.isClose() && answer.mismatch().orElseThrow().field().equals(first.field()))) {
        return List.of();
      }
    }
    // A program may have its own code for each operation, so matching digits outweigh a pass in
    // another one. A matching decision does not: that may well be chance.
    boolean contradicted =
        all.stream()
            .filter(answer -> answer.mismatch().isEmpty() && !answer.isClose())
            .filter(answer -> first.error() == null || answer.operation() == operation)
            .anyMatch(answer -> answer.tellsApart(mistake));
    return contradicted ? List.of() : explained;
  }
}
