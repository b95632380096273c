package bco.internal.lemmas.constants;

import java.util.function.LongPredicate;

/** Finds where a condition on whole numbers turns from false to true. */
final class Bisection {
  private Bisection() {}

  /** The least k ≥ 1 that meets a condition which stays true from there on, or else the limit. */
  static long least(long limit, LongPredicate condition) {
    // The largest k that fails is built bit by bit, from the first power of two that succeeds.
    long bit = 1;
    while (bit < limit && !condition.test(bit)) {
      bit *= 2;
    }
    long failing = 0;
    for (bit /= 2; bit > 0; bit /= 2) {
      if (!condition.test(failing + bit)) {
        failing += bit;
      }
    }
    return Math.min(failing + 1, limit);
  }
}
