package bco.internal.lemmas.constants;

import bco.internal.exact.Interval;
import bco.internal.exact.Rational;
import java.util.Map;

/** Shorthand for the tests of this package. */
final class Points {
  private Points() {}

  static Rational q(String number) {
    return Rational.parse(number);
  }

  /** With M = d^−½. */
  static Point at(int d, String l, String n, String delta) {
    return new Point(d, Rational.of(1, d), Interval.of(q(l)), q(n), q(delta));
  }

  static Inequality formula(String text) {
    return new Inequality("id", "where", text, Map.of());
  }

  static Inequality named(SymbolicTuning tuning, String id) {
    return tuning.inequalities().stream()
        .filter(one -> one.id().equals(id))
        .findAny()
        .orElseThrow();
  }
}
