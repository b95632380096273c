package bco.internal.conformance.operations;

import bco.internal.exact.Rational;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/**
 * The input of an operation.
 *
 * @param <O> its output
 */
public interface Input<O extends Record> {
  /** The right answer, from the exact core. */
  O answer(Evaluation at);

  /** A model's answer. It is the right one for an operation that is no step of a round. */
  default O modelled(Modelling with) {
    return answer(Evaluation.unmoved(Modelling.DIGITS));
  }

  /** For a run, the same with at most this many rounds. */
  default Input<O> firstRounds(int count) {
    return this;
  }

  /**
   * Under the names of fields, the sizes of intermediate values that cancel in the formulas as
   * printed. Probes cannot see them, since the exact result does not depend on how it is computed.
   */
  default Map<String, Double> cancellingTerms(O right) {
    return Map.of();
  }

  /**
   * For an output that is one decision: the answers that it can have when its threshold moves by
   * the slack times the size of its terms.
   */
  default Set<?> closeAnswers(double slack) {
    return Set.of();
  }

  /** The answers of a decision whose threshold is shifted by this much, up and down. */
  static Set<Boolean> either(double size, Predicate<Rational> decision) {
    Rational shift = Entries.brief(size);
    return new TreeSet<>(List.of(decision.test(shift), decision.test(shift.negate())));
  }
}
