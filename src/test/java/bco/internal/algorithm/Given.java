package bco.internal.algorithm;

import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.internal.exact.Interval;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Inputs and comparisons that the tests of this package share. */
final class Given {

  private Given() {}

  /** From η, λ, σ², ε, γ and F_max, such as "1 1/2 1 1/4 0 1". */
  static Tuning tuning(String constants) {
    Vector c = vec(constants);
    return new Tuning(c.get(0), c.get(1), c.get(2), c.get(3), c.get(4), c.get(5));
  }

  static void assertNear(Rational actual, String expected, int digits) {
    assertThat(actual.minus(q(expected)).abs())
        .as("%s against %s", actual, expected)
        .isLessThanOrEqualTo(q(expected).abs().timesPowerOfTen(-digits));
  }

  /** Both ends agree with the expected value to this many digits. */
  static void assertEncloses(Interval actual, String expected, int digits) {
    assertNear(actual.lower(), expected, digits);
    assertNear(actual.upper(), expected, digits);
  }

  static void assertRefuses(ThrowingCallable call, String message) {
    assertThatThrownBy(call)
        .isInstanceOfSatisfying(
            ParameterException.class,
            e -> assertThat(e.parameter() + ": " + e.requirement()).isEqualTo(message))
        .hasMessage(message);
  }
}
