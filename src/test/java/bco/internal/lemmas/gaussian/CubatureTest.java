package bco.internal.lemmas.gaussian;

import static bco.internal.lemmas.gaussian.Enclosures.assertEncloses;
import static bco.internal.lemmas.gaussian.Enclosures.assertEnds;
import static bco.internal.lemmas.gaussian.Enclosures.law;
import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.internal.exact.Quadratic;
import bco.internal.exact.Range;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CubatureTest {
  private static final Gaussian LINE = law("0", "1");
  private static final Gaussian PLANE = law("0 0", "1 0; 0 1");

  @Test
  void aQuadraticIsExactAtOnce() {
    Piece q = Piece.of(Quadratic.of(mat("2 1; 1 3"), vec("5 7"), q("11")));
    GaussianMoments moments = new Cubature(q::at, Range.of(20), PLANE, -8).moments();
    assertEncloses(moments.mean(), 16, 1e-6);
    assertEncloses(moments.gradient()[0], 5, 1e-6);
    assertEncloses(moments.gradient()[1], 7, 1e-6);
    assertEncloses(moments.hessian().get(0, 0), 4, 1e-6);
    assertEncloses(moments.hessian().get(1, 0), 2, 1e-6);
    assertEncloses(moments.hessian().get(1, 1), 6, 1e-6);
  }

  /** For g = (w − c)₊, E g'' = φ(c). */
  @ParameterizedTest
  @CsvSource({"-2, 1e-4", "0, 1e-6", "2, 1e-7", "6, 1e-10"})
  void moreEffortNarrowsAKink(int effort, double width) {
    Function<Jet[], Jet> hinge = x -> x[0].plus(Jet.constant(Range.of(-0.3))).max(Jet.ZERO);
    Range curvature = new Cubature(hinge, Range.ONE, LINE, effort).moments().hessian().get(0, 0);
    assertEncloses(curvature, Enclosures.PEAK * Math.exp(-0.045), width);
    assertThat(Ranges.width(curvature)).isGreaterThan(width / 1000);
  }

  /** For g = (aᵀw)₊ with ‖a‖ = 1, E g'' = φ(0)·aaᵀ. */
  @Test
  void anObliqueKink() {
    Function<Jet[], Jet> hinge =
        x -> x[0].times(Range.of(0.6)).plus(x[1].times(Range.of(-0.8))).max(Jet.ZERO);
    GaussianMoments moments = new Cubature(hinge, Range.ONE, PLANE, 0).moments();
    assertEncloses(moments.mean(), Enclosures.PEAK, 2e-3);
    assertEncloses(moments.gradient()[1], -0.4, 2e-3);
    assertEncloses(moments.hessian().get(0, 1), -0.48 * Enclosures.PEAK, 2e-3);
    assertEncloses(moments.hessian().get(1, 1), 0.64 * Enclosures.PEAK, 2e-3);
  }

  @Test
  void aSmoothFunctionGainsFromItsCurvature() {
    Function<Jet[], Jet> fourth = x -> x[0].times(x[0]).times(x[0].times(x[0]));
    assertEncloses(new Cubature(fourth, Range.of(1e3), LINE, 2).mean(), 3, 1e-3);
  }

  @Test
  void theGrowthPaysForWhatLiesBeyondTheCells() {
    Range mean = new Cubature(x -> Jet.ZERO, Range.of(1e48), law("3", "1"), 0).mean();
    assertEnds(mean, -16, 16);
    assertEnds(new Cubature(x -> Jet.ZERO, Range.of(1e48), law("0", "0.01"), 0).mean(), -100, 100);
  }

  @Test
  void aConcaveFunctionIsRefused() {
    assertThatThrownBy(
            () -> new Cubature(x -> x[0].times(x[0]).times(Range.of(-1)), Range.ONE, LINE, 0))
        .hasMessageContaining("not convex");
  }

  @Test
  void effortSetsStepsAndTolerance() {
    assertThat(Cubature.steps(2, 1)).isEqualTo(800);
    assertThat(Cubature.tolerance(1)).isEqualTo(2.5e-6);
  }
}
