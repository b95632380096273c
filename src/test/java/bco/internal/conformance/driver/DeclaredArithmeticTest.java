package bco.internal.conformance.driver;

import static bco.testing.Exact.q;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.internal.conformance.operations.Operation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DeclaredArithmeticTest {
  private static DeclaredArithmetic read(String name) {
    return DeclaredArithmetic.read(Script.parse("'" + name + "'"));
  }

  /** The factor is 5·10^−N times 2²⁴ or 2⁵³. */
  @ParameterizedTest
  @CsvSource({
    "binary64, binary64, 1",
    "binary32, binary32, 1",
    "decimal:8, binary32, 0.8388608",
    "decimal:16, binary32, 8.388608e-9",
    "decimal:17, binary64, 0.4503599627370496",
    "decimal:500, binary64, 4.503599627370496e-16"
  })
  void scalesTheTolerancesOfACoarserFormat(String name, String format, String factor) {
    assertThat(read(name).format()).isEqualTo(format);
    assertThat(read(name).factor(Operation.RUN)).isEqualTo(q(factor));
  }

  @Test
  void asksNoMoreThanBinary64OfTheGenerator() {
    assertThat(read("decimal:50").factor(Operation.GENERATOR)).isEqualTo(q("1"));
    assertThat(read("decimal:8").factor(Operation.GENERATOR)).isEqualTo(q("0.8388608"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"double", "decimal:7", "decimal:", "decimal:99999999999"})
  void refusesOthers(String name) {
    assertThatThrownBy(() -> read(name)).hasMessageContaining("decimal:N with N >= 8");
  }
}
