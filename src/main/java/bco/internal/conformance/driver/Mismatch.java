package bco.internal.conformance.driver;

import bco.internal.exact.Rational;
import org.jspecify.annotations.Nullable;

/**
 * The first value of an answer that is wrong.
 *
 * @param error the absolute error, if both values are numbers
 * @param tolerance the error allowed, if both values are numbers
 */
record Mismatch(
    String field,
    String expected,
    String found,
    @Nullable Rational error,
    @Nullable Rational tolerance) {
  Mismatch(String field, String expected, String found) {
    this(field, expected, found, null, null);
  }
}
