package bco.internal.lemmas.constants;

import bco.internal.exact.Elementary;
import bco.internal.exact.Interval;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A monomial, or a monomial times the logarithm of another. */
record Term(Monomial factor, @Nullable Monomial logArgument) {
  /** Reads {@code 8 lambda} or {@code 8 log(2 / delta)}, and divides it by the given monomial. */
  static Term parse(String text, Map<String, String> definitions, Monomial divisor) {
    String[] parts = text.split(" log", -1);
    return new Term(
        Monomial.parse(parts[0], definitions).times(divisor, -1),
        parts.length == 1 ? null : Monomial.parse(parts[1], definitions));
  }

  /** Whether no choice of n and δ changes this term. */
  boolean isFixed() {
    return logArgument == null && factor.halvesOf("n") == 0 && factor.halvesOf("delta") == 0;
  }

  Interval at(Point point, int digits) {
    Interval value = Elementary.sqrt(factor.squareAt(point).outward(2 * digits), digits);
    if (logArgument == null) {
      return value;
    }
    Interval argument = Elementary.sqrt(logArgument.squareAt(point).outward(digits), digits);
    return value.times(Elementary.log(argument, digits));
  }
}
