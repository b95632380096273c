package bco.internal.conformance.number;

import static bco.testing.Exact.vec;
import static bco.testing.Givens.column;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The loops over doubles must give the values and bounds of {@link Real}, which has its own test.
 */
class RealVectorTest {
  @ParameterizedTest
  @ValueSource(strings = {"binary64", "binary32", "decimal:30"})
  void doesToEachEntryWhatANumberDoes(String name) {
    Arithmetic arithmetic = new Arithmetic(name);
    RealVector a = arithmetic.rounded(vec("3 -5 0.5"));
    RealVector b = arithmetic.exact(new double[] {-2, 7, 4}).withBound(1e6);
    Real factor = arithmetic.exact(-1.5).withBound(11);
    Real dot = a.get(0).times(b.get(0));
    for (int i = 0; i < 3; i++) {
      same(a.plus(b).get(i), a.get(i).plus(b.get(i)));
      same(a.minus(b).get(i), a.get(i).minus(b.get(i)));
      same(b.times(factor).get(i), b.get(i).times(factor));
      same(a.negate().get(i), a.get(i).negate());
      dot = i == 0 ? dot : dot.plus(a.get(i).times(b.get(i)));
    }
    same(a.dot(b), dot);
  }

  @ParameterizedTest
  @ValueSource(strings = {"binary64", "decimal:30"})
  void measures(String name) {
    RealVector v = new Arithmetic(name).rounded(vec("3 -4"));
    assertThat(List.of(v.norm(), v.length(), v.bound(), v.tolerance()))
        .containsExactly(4.0, 5.0, 4.0, 64.0);
    assertThat(v.inUnits() * v.arithmetic().unit()).isCloseTo(4, within(1e-12));
    assertThat(v.inBinary()).isEqualTo(column(3, -4)).isNotEqualTo(column(3, 4));
  }

  @Test
  void aNanIsNotLostInANorm() {
    assertThat(column(1, Double.NaN, 2).norm()).isNaN();
  }

  private static void same(Real found, Real expected) {
    assertThat(found.near()).isEqualTo(expected.near());
    assertThat(found.bound()).isCloseTo(expected.bound(), withinPercentage(1e-11));
  }
}
