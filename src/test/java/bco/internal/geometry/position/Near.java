package bco.internal.geometry.position;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bco.internal.exact.Matrix;
import bco.internal.exact.Vector;

/** Compares exact values with ones derived by hand. */
final class Near {
  private Near() {}

  static void assertNear(Vector actual, double tolerance, double... expected) {
    assertThat(actual.toDoubles()).containsExactly(expected, within(tolerance));
  }

  /** The entries row by row. */
  static void assertNear(Matrix actual, double tolerance, double... expected) {
    int size = actual.size();
    assertNear(Frame.vector(size * size, k -> actual.get(k / size, k % size)), tolerance, expected);
  }
}
