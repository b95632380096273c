package bco.internal.conformance.number;

import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static bco.testing.Givens.BINARY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArithmeticTest {
  @ParameterizedTest
  @CsvSource({"binary64, 0x1p-53, 17", "binary32, 0x1p-24, 9", "decimal:3, 0.005, 3"})
  void knowsItsUnitRoundoff(String name, double unit, int digits) {
    Arithmetic arithmetic = new Arithmetic(name);
    assertThat(arithmetic.unit()).isEqualTo(unit);
    assertThat(arithmetic.shownDigits()).isEqualTo(digits);
    assertThat(arithmetic.context().getPrecision()).isEqualTo(digits + 12);
    assertThat(arithmetic.units(4).near()).isEqualTo(4 * unit);
    assertThat(arithmetic.exact(-4 * unit).inUnits()).isEqualTo(4);
  }

  @Test
  void measuresErrorsFarBelowBinary64() {
    Arithmetic arithmetic = new Arithmetic("decimal:1000");
    assertThat(arithmetic.rounded(q("-3e-999")).inUnits()).isEqualTo(6);
    assertThat(arithmetic.units(6).toRational()).isEqualTo(q("3e-999"));
  }

  @Test
  void binary32MayFlushSubnormalNumbers() {
    assertThat(new Arithmetic("binary32").underflow()).isEqualTo(0x1p-102);
    assertThat(BINARY.underflow()).isEqualTo(1e-290);
  }

  @ParameterizedTest
  @ValueSource(strings = {"binary64", "decimal:30"})
  void anInputHasOneRounding(String name) {
    assertThat(new Arithmetic(name).rounded(q("-3/2")).bound()).isEqualTo(1.5);
    assertThat(new Arithmetic(name).exact(1.5).bound()).isZero();
  }

  @Test
  void refusesAnInfiniteTolerance() {
    assertThatThrownBy(() -> BINARY.units(Double.POSITIVE_INFINITY))
        .isInstanceOf(ArithmeticException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"binary64", "decimal:30"})
  void roundsVectorsAndMatrices(String name) {
    Arithmetic arithmetic = new Arithmetic(name);
    assertThat(arithmetic.isBinary()).isEqualTo(name.equals("binary64"));
    assertThat(arithmetic.rounded(mat("1 2; 3 -4")).entries().near()).containsExactly(1, 2, 3, -4);
    assertThat(arithmetic.rounded(vec("1 -4")).bound()).isEqualTo(4);
  }
}
