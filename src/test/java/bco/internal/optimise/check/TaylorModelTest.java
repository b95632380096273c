package bco.internal.optimise.check;

import static bco.internal.optimise.check.Ranges.assertRange;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Range;
import org.junit.jupiter.api.Test;

class TaylorModelTest {

  private static TaylorModel line(double slope, Range curve) {
    TaylorModel model = new TaylorModel(1);
    model.addValue(Range.of(100));
    model.addGradient(0, Range.of(slope));
    model.addHessian(0, 0, curve);
    return model;
  }

  private static void assertBound(TaylorModel model, double expected, double... radii) {
    assertThat(model.lowerBound(radii)).isBetween(expected - 1e-11, expected);
  }

  @Test
  void concaveFunctionIsLeastAtAnEdge() {
    assertBound(line(-3, Range.of(-5, 9)), 100 - 6 - 10, 2);
  }

  @Test
  void convexFunctionFallsNoFurtherThanItsVertexOrItsTangent() {
    assertBound(line(6, Range.of(3, 9)), 100 - 6, 4);
    assertBound(line(6, Range.of(3, 9)), 100 - 3, 0.5);
  }

  @Test
  void crossTermsCountOnce() {
    TaylorModel model = new TaylorModel(3);
    model.addHessian(2, 1, Range.of(-7, 2));
    model.addHessian(1, 2, Range.of(99));
    model.addHessian(2, 2, Range.of(-2));
    assertBound(model, -7 * 3 * 5 - 25, 2, 3, 5);
  }

  @Test
  void addsAMultipleOfAnotherModel() {
    TaylorModel model = line(1, Range.of(-1));
    model.add(line(2, Range.of(-3)), 2);
    assertRange(model.value(), 300);
    assertRange(model.gradient(0), 5);
    assertBound(model, 300 - 10 - 14, 2);
  }

  @Test
  void overflowRefusesAnyBound() {
    assertThat(line(1, Range.of(1e308).times(-10)).lowerBound(new double[] {1}))
        .isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(line(Double.NaN, Range.ONE).lowerBound(new double[] {0}))
        .isEqualTo(Double.NEGATIVE_INFINITY);
  }
}
