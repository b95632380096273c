package bco.internal.optimise.check;

import static bco.internal.optimise.check.Ranges.assertRange;
import static bco.internal.optimise.check.Ranges.point;
import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.internal.exact.Quadratic;
import bco.internal.exact.Range;
import org.junit.jupiter.api.Test;

class RangeQuadraticTest {

  // At (2, 4), u = (1, 2) and Au = (5, −7): the value is 2·(−9 + 19 + 11).
  private final RangeQuadratic scaled =
      new RangeQuadratic(vec("1 2"), mat("3 1; 1 -4"), vec("5 7"), q("11"), Range.of(2));

  @Test
  void valueGradientAndHessian() {
    TaylorModel model = scaled.at(point(2, 4));
    assertRange(model.value(), 42);
    assertRange(model.gradient(0), 30);
    assertRange(model.gradient(1), -14);
    assertRange(scaled.hessian(0, 0), 12);
    assertRange(scaled.hessian(1, 0), 4);
    assertRange(scaled.hessian(1, 1), -16);
    // 42 − 30 − (14 + 8) − 4.
    assertThat(model.lowerBound(new double[] {1, 1})).isBetween(-14.000001, -14.0);
  }

  @Test
  void refusesAPointOfAnotherDimension() {
    assertThatThrownBy(() -> scaled.at(point(2))).hasMessage("the point has the wrong dimension");
  }

  @Test
  void enclosesAnExactQuadratic() {
    RangeQuadratic plain = RangeQuadratic.of(Quadratic.of(mat("1/3"), vec("1/3"), q("1")));
    assertRange(plain.at(RangeQuadratic.enclose(vec("3"))).value(), 5);
  }

  @Test
  void refusesWhatItsGradientWouldBeWrongFor() {
    assertThatThrownBy(
            () -> new RangeQuadratic(vec("0 0"), mat("0 1; 0 0"), vec("0 0"), q("0"), Range.ONE))
        .hasMessageContaining("symmetric");
    assertThatThrownBy(
            () -> new RangeQuadratic(vec("0"), mat("1 0; 0 1"), vec("0"), q("0"), Range.ONE))
        .hasMessageContaining("as large as");
    assertThatThrownBy(() -> new RangeQuadratic(vec("0"), mat("1"), vec("0 0"), q("0"), Range.ONE))
        .hasMessageContaining("as large as");
  }
}
