package bco.internal.conformance.vectors;

import bco.internal.conformance.mistakes.Mistake;
import bco.internal.conformance.mistakes.Stage;
import bco.internal.conformance.operations.Entries;
import bco.internal.conformance.operations.Input;
import bco.internal.conformance.operations.Modelling;
import bco.internal.conformance.operations.Operation;
import bco.internal.exact.Rational;
import bco.internal.format.Json;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Runs each known mistake on a case, and finds where it first shows and by how much. */
final class Symptoms {
  private static final int MARGIN = 4;
  private static final int DIGITS = 4;
  private static final Set<Stage> IN_RUNS = Set.of(Stage.START, Stage.RESTART, Stage.RESET);

  private final Map<String, Entries.Entry> right = new HashMap<>();
  private final Json tolerance;

  /** From a case's expected output, and its tolerances in binary64. */
  Symptoms(Json expected, Json tolerance) {
    Entries.of(expected).forEach(entry -> right.put(entry.path(), entry));
    this.tolerance = tolerance;
  }

  /** Under the id of each mistake that is caught, its symptom. */
  Json of(Operation operation, Input<?> input) {
    Json symptoms = new Json();
    for (Mistake mistake : operation.mistakes()) {
      // A run is long, and a round shows all but the mistakes of starting and restarting.
      if (operation == Operation.RUN && !IN_RUNS.contains(mistake.stage())) {
        continue;
      }
      Modelling.of(mistake)
          .answer(mistake.stage() == Stage.START ? input.firstRounds(1) : input)
          .flatMap(this::in)
          .ifPresent(symptom -> symptoms.put(mistake.id(), symptom));
    }
    return symptoms;
  }

  /** The path of the first value that is clearly wrong, and its error or the wrong decision. */
  Optional<List<Object>> in(Json output) {
    return Entries.of(output).stream()
        .flatMap(found -> sign(found).map(sign -> List.of(found.path(), sign)).stream())
        .findFirst();
  }

  private Optional<Object> sign(Entries.Entry found) {
    Entries.Entry entry = right.get(found.path());
    if (entry == null) {
      return Optional.empty();
    }
    Object allowed = tolerance.fields().get(entry.field());
    if (allowed instanceof Rational bound) {
      Rational error =
          ((Rational) found.value()).round(Entries.PRINTED_DIGITS).minus((Rational) entry.value());
      return bound.times(MARGIN).isBelow(error.abs())
          ? Optional.of(error.round(DIGITS))
          : Optional.empty();
    }
    Set<?> accepted = allowed instanceof Set<?> answers ? answers : Set.of(entry.value());
    return Optional.of(found.value()).filter(answer -> !accepted.contains(answer));
  }
}
