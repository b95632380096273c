package bco.internal.conformance.vectors;

import bco.internal.exact.Rational;
import bco.internal.format.Json;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds where each mistake shows in a case, and by how much. */
final class Symptoms {
  private static final int MARGIN = 4;
  private static final int DIGITS = 4;

  private Symptoms() {}

  /**
   * Under the id of each mistake that is caught: a path, and the error there or the wrong decision.
   *
   * @param tolerance the case's tolerances in binary64
   */
  static Json of(Json mistakes, Json expected, Json tolerance) {
    Map<String, Entries.Entry> right = new HashMap<>();
    Entries.of(expected).forEach(entry -> right.put(entry.path(), entry));
    Json symptoms = new Json();
    for (Map.Entry<String, @Nullable Object> mistake : mistakes.fields().entrySet()) {
      for (Entries.Entry wrong : Entries.of((Json) Objects.requireNonNull(mistake.getValue()))) {
        Entries.Entry entry = right.get(wrong.path());
        Object sign =
            entry == null
                ? null
                : sign(wrong.value(), entry.value(), tolerance.fields().get(entry.field()));
        if (sign != null) {
          symptoms.put(mistake.getKey(), List.of(wrong.path(), sign));
          break;
        }
      }
    }
    return symptoms;
  }

  private static @Nullable Object sign(Object wrong, Object right, @Nullable Object tolerance) {
    if (tolerance instanceof Rational bound) {
      Rational error = ((Rational) wrong).round(Entries.PRINTED_DIGITS).minus((Rational) right);
      return bound.times(MARGIN).isBelow(error.abs()) ? error.round(DIGITS) : null;
    }
    Set<?> accepted = tolerance instanceof Set<?> answers ? answers : Set.of(right);
    return accepted.contains(wrong) ? null : wrong;
  }
}
