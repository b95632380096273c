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

  /** The wrong answers of an operation that the mistake reproduces; none unless it fits them. */
  private static List<Grading> explained(Mistake mistake, Operation operation, List<Grading> all) {
    List<Grading> wrong =
        all.stream().filter(g -> g.operation() == operation && g.mismatch().isPresent()).toList();
    boolean fits =
        !wrong.isEmpty()
            && wrong.get(0).isReproducedBy(mistake)
            && all.stream().noneMatch(answer -> contradicts(answer, mistake, wrong.get(0)));
    return fits
        ? wrong.stream().filter(answer -> answer.isReproducedBy(mistake)).toList()
        : List.of();
  }

  /**
   * A program may have its own code for each operation, so matching digits outweigh the answers to
   * another one. A matching decision does not, since that may well be chance.
   */
  private static boolean contradicts(Grading answer, Mistake mistake, Grading first) {
    Mismatch symptom = first.mismatch().orElseThrow();
    boolean decision = symptom.error() == null;
    if (answer.isClose() || !(decision || answer.operation() == first.operation())) {
      return false;
    }
    Mismatch wrong = answer.mismatch().orElse(null);
    if (wrong == null) {
      return answer.tellsApart(mistake);
    }
    boolean alike =
        decision
            ? wrong.error() == null
                && wrong.source(answer.operation()).equals(symptom.source(first.operation()))
            : wrong.field().equals(symptom.field());
    return alike && !answer.isReproducedBy(mistake);
  }
}
