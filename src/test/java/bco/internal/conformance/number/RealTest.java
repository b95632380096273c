package bco.internal.conformance.number;

import static bco.testing.Exact.q;
import static bco.testing.Givens.U;
import static bco.testing.Givens.real;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bco.internal.exact.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bounds are those of the table in specs/audit.md, worked out by hand. */
class RealTest {
  @ParameterizedTest
  @ValueSource(strings = {"binary64", "decimal:30"})
  void propagatesBounds(String name) {
    Real a = new Arithmetic(name).exact(-6).withBound(5);
    Real b = a.arithmetic().exact(4).withBound(8);
    check(a.plus(b), -2, 5 + 8 + 2);
    check(a.plus(1), -5, 5 + 5);
    check(a.minus(b), -10, 5 + 8 + 10);
    check(a.negate(), 6, 5);
    check(a.times(b), -24, 6 * 8 + 4 * 5 + 24);
    check(a.times(2), -12, 10 + 12);
    check(a.over(b), -1.5, (5 + 1.5 * 8) / 4 + 1.5);
    check(b.inverse(), 0.25, 8 / 16.0 + 0.25);
    check(b.sqrt(), 2, 8 / 4.0 + 2);
    check(a.sqrt(), 0, 0);
    check(b.times(0).withBound(1).sqrt(), 0, 0);
    check(a.exp(), Math.exp(-6), 6 * Math.exp(-6));
    check(b.log(), Math.log(4), 8 / 4.0 + Math.log(4));
    check(a.abs(), 6, 5);
    check(b.abs(), 4, 8);
    check(a.max(b), 4, 8);
    check(b.withBound(1).max(a), 4, 1);
    check(b.max(b.withBound(20)), 4, 20);
  }

  @Test
  void keepsSecondOrderTermsForShortArithmetic() {
    Real zero = new Arithmetic("decimal:2").exact(0).withBound(10);
    assertThat(zero.times(zero).bound()).isEqualTo(10 * 10 * 0.05);
    Real power = zero.arithmetic().exact(-1).withBound(10);
    check(power.exp(), Math.exp(-1), 10 * Math.exp(-0.5) + Math.exp(-1));
  }

  @Test
  void anExponentialMayUnderflow() {
    assertThat(real(-1000, 0).exp().bound()).isEqualTo(1e-290);
  }

  @Test
  void decimalsKeepTheirDigits() {
    Real third = new Arithmetic("decimal:20").exact(3).inverse();
    assertThat(third.toRational()).isEqualTo(q("0." + "3".repeat(32)));
    assertThat(real(0.1, 0).toRational()).isEqualTo(q("0.1"));
  }

  @ParameterizedTest
  @CsvSource({"33, YES", "32, UNDECIDED", "0, UNDECIDED", "-32, UNDECIDED", "-33, NO"})
  void theSignIsUndecidedWithinSixteenBounds(double units, Verdict expected) {
    assertThat(real(units * U, 2).isPositive()).isEqualTo(expected);
  }

  @Test
  void zeroHasATolerance() {
    assertThat(real(0, 0).tolerance()).isEqualTo(1e-290);
  }

  private static void check(Real found, double value, double bound) {
    assertThat(found.near()).isCloseTo(value, within(1e-13));
    assertThat(found.bound()).isCloseTo(bound, within(1e-12));
  }

  @Test
  void valuesAreEqualWhateverTheirBounds() {
    assertThat(real(2, 1))
        .isEqualTo(real(2, 9))
        .hasSameHashCodeAs(real(2, 9))
        .isNotEqualTo(real(3, 1));
    Arithmetic wide = new Arithmetic("decimal:40");
    assertThat(wide.rounded(q("1.000000000000000000000001"))).isNotEqualTo(wide.exact(1));
  }
}
