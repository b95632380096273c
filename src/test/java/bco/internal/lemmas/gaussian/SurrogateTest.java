package bco.internal.lemmas.gaussian;

import static bco.internal.lemmas.gaussian.Enclosures.assertEncloses;
import static bco.internal.lemmas.gaussian.Enclosures.extended;
import static bco.internal.lemmas.gaussian.Enclosures.law;
import static bco.internal.lemmas.gaussian.Enclosures.point;
import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bco.internal.environment.Loss;
import bco.internal.environment.PiecewiseLoss;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Range;
import bco.internal.geometry.Polytope;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** For f = x²/4 the surrogate is s(z) = ((μ + λ(z − μ))² − (1 − λ)μ²)/(4λ) − (1 − λ)σ²/4. */
class SurrogateTest {
  private static final ExtendedLoss BOWL =
      extended(
          Polytope.box(1, q("2")), PiecewiseLoss.of(Quadratic.of(mat("0.25"), vec("0"), q("0"))));
  private static final Gaussian LAW = law("0.5", "400");

  @Test
  void aQuadraticAwayFromTheMean() {
    Surrogate s = new Surrogate(BOWL, LAW, Range.of(0.25), point(1), 0);
    assertEncloses(s.value(BOWL.moments(LAW, 0)), 0.375 - 0.75 / 1600, 1e-12);
    assertEncloses(s.gradient()[0], 0.375 / 20, 1e-12);
    assertEncloses(s.hessian().get(0, 0), 0.125 / 400, 1e-12);
    assertEncloses(s.originalHessian().trace(), 0.125, 1e-12);
    assertEncloses(s.guessedHessian(new Random(0), 1).get(0, 0), 0.125, 1e-12);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.25, 1e-30})
  void theValueAtTheMeanSurvivesATinyLambda(double lambda) {
    Surrogate s = new Surrogate(BOWL, LAW, Range.of(lambda), point(0), 0);
    assertEncloses(s.valueAtMean(BOWL.moments(LAW, 0)), 0.0625 - (1 - lambda) / 1600, 1e-12);
  }

  @Test
  void refinementNarrowsUpToALimit() {
    Surrogate s = new Surrogate(BOWL, law("1.4", "25"), Range.of(0.25), point(0), 0);
    assertThat(Ranges.width(s.refined().hessian().trace()))
        .isLessThan(Ranges.width(s.hessian().trace()) / 4);
    assertThat(s.refinementCost()).isEqualTo(448);
    assertThat(new Surrogate(BOWL, LAW, Range.of(0.25), point(0), 8).refinementCost()).isInfinite();
  }

  @Test
  void withoutCubatureTheGuessIsSampled() {
    Loss bowl =
        PiecewiseLoss.of(
            Quadratic.of(
                mat("0.2 0.1 0 0; 0.1 0.1 0 0; 0 0 0 0; 0 0 0 0"), vec("0.3 0 0 0"), q("0.4")));
    Gaussian law = law("0 0 0 0", "400 0 0 0; 0 400 0 0; 0 0 400 0; 0 0 0 400");
    Surrogate s =
        new Surrogate(
            extended(Polytope.box(4, q("1")), bowl), law, Range.of(0.5), point(0, 0, 0, 0), 0);
    RangeMatrix guess = s.guessedHessian(new Random(1), 2000);
    assertThat(guess.get(0, 0).midpoint()).isCloseTo(0.2, within(0.05));
    assertThat(guess.get(0, 1).midpoint()).isCloseTo(0.1, within(0.04));
    assertThat(guess.get(3, 3).midpoint()).isCloseTo(0, within(0.04));
    assertThat(s.refinementCost()).isInfinite();
  }
}
