package bco.internal.lemmas.gaussian;

import static bco.internal.lemmas.gaussian.Enclosures.assertEncloses;
import static bco.internal.lemmas.gaussian.Enclosures.assertEnds;
import static bco.internal.lemmas.gaussian.Enclosures.extended;
import static bco.internal.lemmas.gaussian.Enclosures.law;
import static bco.internal.lemmas.gaussian.Enclosures.point;
import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static bco.testing.Exact.rows;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.environment.Loss;
import bco.internal.environment.LovaszLoss;
import bco.internal.environment.PiecewiseLoss;
import bco.internal.environment.SetFunction;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Range;
import bco.internal.exact.Vector;
import bco.internal.geometry.Body;
import bco.internal.geometry.Ellipsoid;
import bco.internal.geometry.Polytope;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExtendedLossTest {
  private static final double PEAK = Enclosures.PEAK;
  private static final Body INTERVAL = Polytope.box(1, q("1"));
  private static final Loss BOWL =
      PiecewiseLoss.of(Quadratic.of(mat("0.25"), vec("0.25"), q("0.125")));

  @Test
  void values() {
    for (Loss loss : List.of(BOWL, Enclosures.hidden(BOWL))) {
      assertEncloses(extended(INTERVAL, loss).over(point(0.5)), 0.3125, 1e-13);
      assertEncloses(extended(INTERVAL, loss).over(point(1.5)), 2 * 0.453125 + 8, 1e-12);
    }
  }

  @Test
  void aHiddenLossOverABox() {
    ExtendedLoss f = extended(INTERVAL, Enclosures.hidden(BOWL));
    assertEnds(f.over(new Range[] {Range.of(0.49, 0.51)}), 0.3125 - 0.08, 0.3125 + 0.08);
    assertEnds(f.over(new Range[] {Range.of(0, 0.5)}), 0, 1);
  }

  /** With no loss and μ on the boundary, v = (16/3)σ·w₊ and f = 2v. */
  @ParameterizedTest
  @CsvSource({"100, 0.1", "1e16, 1e-8"})
  void halfTheMassIsOutside(String precision, double sigma) {
    ExtendedLoss f = extended(INTERVAL, Enclosures.maxAffine("0 0"));
    Gaussian law = law("0.75", precision);
    double slope = 16 * sigma / 3;
    GaussianMoments moments = f.moments(law, 8);
    assertEncloses(moments.mean(), 2 * slope * PEAK, 1e-9);
    assertEncloses(moments.gradient()[0], slope, 1e-9);
    assertEncloses(moments.hessian().get(0, 0), 2 * slope * PEAK, 1e-9);
    assertEncloses(f.nudgeMoments(law, 0).mean(), slope * PEAK, 1e-6);
    assertEncloses(f.nudgeMeanSquare(law, 0), slope * slope / 2, 1e-5);
    assertEncloses(f.meanSquare(law, 0), 2 * slope * slope, 1e-5);
  }

  /** Here f = (16/3)(r − 3/2)₊ for r = ‖w‖, and P(W > 3/2) = 0.066807201268858. */
  @Test
  void aDisc() {
    GaussianMoments moments =
        extended(Ellipsoid.ball(2, q("1")), Enclosures.maxAffine("0 0 0"))
            .moments(law("0 0", "4 0; 0 4"), -1);
    double excess = 0.066807201268858 / PEAK;
    assertEncloses(moments.mean(), 16 * excess / 3, 0.1);
    assertEncloses(moments.hessian().get(1, 1), 8 * (excess + 1.5 * Math.exp(-1.125)) / 3, 0.15);
  }

  @Test
  void aVeryNarrowGaussianKeepsItsRelativeAccuracy() {
    Range curvature = extended(INTERVAL, BOWL).moments(law("0.5", "1e60"), 0).hessian().get(0, 0);
    assertEncloses(curvature, 0.5e-60, 1e-73);
  }

  @Test
  void withoutCubatureTheClosedFormStands() {
    ExtendedLoss f = extended(Polytope.box(4, q("1")), Enclosures.maxAffine("0.1 0 0 0 0.5"));
    Gaussian law = law("0 0 0 0", "1e4 0 0 0; 0 1e4 0 0; 0 0 1e4 0; 0 0 0 1e4");
    assertEncloses(f.moments(law, 0).gradient()[0], 0.001, 1e-15);
    assertEnds(f.meanSquare(law, 0), 0, 1);
  }

  @Test
  void whereCubatureRunsAndWhatItCosts() {
    Body cube = Polytope.box(3, q("1"));
    Loss flat = Enclosures.maxAffine("0 0 0 0");
    assertThat(extended(cube, flat).allowsCubature()).isTrue();
    assertThat(extended(Ellipsoid.ball(3, q("1")), flat).allowsCubature()).isTrue();
    assertThat(extended(Enclosures.hidden(cube), flat).allowsCubature()).isFalse();
    assertThat(extended(cube, Enclosures.hidden(flat)).allowsCubature()).isFalse();
    assertThat(extended(cube, flat).cost(0)).isEqualTo(4800);
    assertThat(extended(INTERVAL, Enclosures.hidden(BOWL)).cost(1)).isEqualTo(224 * 8);
    Body faceted = new Polytope(rows("1; -1;".repeat(8)), vec("1 ".repeat(16)));
    assertThat(extended(faceted, Enclosures.maxAffine("0 0;".repeat(8))).cost(0))
        .isEqualTo(112 * 4);
  }

  @ParameterizedTest
  @CsvSource({"1,2,3", "1,3,2", "2,1,3", "2,3,1", "3,1,2", "3,2,1"})
  void aLovaszExtensionHasAPieceForEachOrder(double x, double y, double z) {
    Loss loss =
        LovaszLoss.of(new SetFunction(vec("0 0.5 0.6 0.8 0.4 0.7 0.85 0.8")))
            .after(mat("0 0.5 0; 0 0 -0.5; 0.5 0 0"), vec("0.5 0.5 0.5"));
    ExtendedLoss f = extended(Polytope.box(3, q("1")), loss);
    double[] at = {z / 8, x / 8, -y / 8};
    assertThat(f.allowsCubature()).isTrue();
    assertEncloses(f.over(point(at)), loss.valueAt(Vector.ofDoubles(at)).toDouble(), 1e-14);
  }
}
