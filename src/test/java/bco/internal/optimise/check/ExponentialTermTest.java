package bco.internal.optimise.check;

import static bco.internal.optimise.check.Ranges.assertRange;
import static bco.internal.optimise.check.Ranges.point;
import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bco.internal.exact.Elementary;
import bco.internal.exact.Interval;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Range;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ExponentialTermTest {

  // At (1, 1) the exponent is 1, with gradient (2, −3) and Hessian (2 1; 1 −4).
  private static final RangeQuadratic EXPONENT =
      new RangeQuadratic(vec("1 1"), mat("1 0.5; 0.5 -2"), vec("2 -3"), q("1"), Range.ONE);

  private static TaylorModel model(double weight, double... radii) {
    TaylorModel model = new TaylorModel(2);
    new ExponentialTerm(Range.of(weight), EXPONENT).addTo(model, point(1, 1), radii);
    return model;
  }

  @Test
  void valueAndGradientAtTheCentre() {
    assertRange(new ExponentialTerm(Range.of(2), EXPONENT).valueAt(point(1, 1)), 2 * (Math.E - 1));
    TaylorModel model = model(2, 0.5, 0.25);
    assertRange(model.value(), 2 * (Math.E - 1));
    assertRange(model.gradient(0), 4 * Math.E);
    assertRange(model.gradient(1), -6 * Math.E);
  }

  /**
   * With radii ½ and ¼ the slopes drift by 1.25 and 1.5, so they reach 3.25 and 4.5 in size, and
   * the exponent reaches 1 + 2.625/2 + 3.75/4.
   */
  @Test
  void hessianCoversTheWholeBox() {
    double curvature = (3.25 * 3.25 + 2) / 8 + (4.5 * 4.5 - 4) / 32 + (3.25 * 4.5 - 1) / 8;
    double expected = -(Math.E - 1) - 1.75 * Math.E - Math.exp(3.25) * curvature;
    assertThat(model(-1, 0.5, 0.25).lowerBound(new double[] {0.5, 0.25}))
        .isCloseTo(expected, within(1e-10));
  }

  @Property(tries = 15)
  void boundIsBelowExactValuesOnTheBox(@ForAll long seed) {
    Random random = new Random(seed);
    int cross = random.nextInt(5) - 2;
    Quadratic exponent =
        Quadratic.of(
            mat((random.nextInt(5) - 2) + " " + cross + "; " + cross + " -1"),
            vec((random.nextInt(5) - 2) + " 1"),
            q("0"));
    int weight = random.nextBoolean() ? 3 : -3;
    double[] centre = {random.nextInt(9) / 8.0, -random.nextInt(9) / 8.0};
    double[] radii = {Math.scalb(1, -random.nextInt(8)), Math.scalb(1, -random.nextInt(8))};
    TaylorModel model = new TaylorModel(2);
    new ExponentialTerm(Range.of(weight), RangeQuadratic.of(exponent))
        .addTo(model, point(centre), radii);
    Rational bound = Rational.ofDouble(model.lowerBound(radii));
    for (int k = 0; k < 9; k++) {
      int across = k / 3 - 1;
      Vector x =
          Vector.ofDoubles(centre[0] + across * radii[0], centre[1] + (k % 3 - 1) * radii[1]);
      Interval exact =
          Elementary.exp(exponent.valueAt(x), 25).minus(Rational.ONE).times(Rational.of(weight));
      assertThat(bound).isLessThanOrEqualTo(exact.lower());
    }
  }
}
