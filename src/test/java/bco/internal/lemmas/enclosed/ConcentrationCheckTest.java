package bco.internal.lemmas.enclosed;

import static bco.internal.lemmas.enclosed.Scene.assertClose;
import static bco.internal.lemmas.enclosed.Scene.assertFires;
import static bco.internal.lemmas.enclosed.Scene.assertHolds;
import static bco.testing.Exact.q;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bco.internal.environment.Draws;
import bco.internal.environment.Noise;
import bco.internal.geometry.Polytope;
import bco.internal.lemmas.Conclusion;
import bco.internal.lemmas.Part;
import bco.internal.lemmas.Premises;
import bco.internal.lemmas.gaussian.Enclosures;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** For ℓ = ½ + x/8, where s = ℓ, q(x) = (x − μ)/8 and H̄ = 0. At X = μ, ŝ(μ) = 3Y. */
class ConcentrationCheckTest {
  private static final double L = Scene.L;
  private static final double ROOT = Math.sqrt(0.25 + 1.0 / 1024);

  /** The half width of K_t(1/√(2L)). */
  private static final double REACH = Math.sqrt(2 / L) / 4;

  private final Scene scene = Scene.of(ConcentrationCheck::new).with(Scene.RISING);

  @Test
  void margins() {
    scene.play("y=1, g=8.125, h=0");
    double bound = 2 * (ROOT * Math.sqrt(L) + L);
    assertHolds(scene.part("lem:s:conc-s"), 1 + bound - 2.5);
    assertThat(scene.part("lem:s:conc-s-uniform").margin().toDouble())
        .isCloseTo(2 + bound - 2.5, within(0.02));
    assertHolds(scene.part("lem:s:conc-q"), bound);
    assertHolds(scene.part("lem:s:conc-q-uniform"), 2 * L * L * (ROOT + 1) - 8 * REACH);
    assertHolds(scene.part("lem:s:conc-H-sum"), L * L * (ROOT + 1) / 2);
    assertThat(scene.part("lem:s:conc-s").premises()).isEqualTo(Premises.UNDECIDED);
  }

  @Test
  void theDimensionWidensTheBounds() {
    scene.body = Polytope.box(2, q("4"));
    scene.with(Enclosures.maxAffine("0 0 0")).play("y=1");
    // Now ŝ(μ) = 7Y, and s = 0.
    assertThat(scene.part("lem:s:conc-s-uniform").margin().toDouble())
        .isCloseTo(2 + 4 * L - 7, within(0.01));
    assertHolds(scene.part("lem:s:conc-q-uniform"), 4 * L * L);
    assertHolds(scene.part("lem:s:conc-H-sum"), 2 * L * L);
  }

  @Test
  void biasedEstimatesFire() {
    scene.play(Collections.nCopies(12, "mu=0.125, y=1, g=200, h=200").toArray(String[]::new));
    scene.part("lem:s:conc-s");
    scene.check().tallies().forEach(tally -> assertFires(tally.part(), 12));
  }

  @Test
  void theSumsStopForGoodOnceTheOriginIsLeft() {
    scene
        .with("gamma=0.1")
        .play("mu=0.14", "mu=0.15, g=1e6", "mu=0.1, g=1e6, restart", "mu=1, g=1e6");
    assertThat(scene.part("lem:s:conc-q").verdict()).isEqualTo(Conclusion.HOLDS);
    assertThat(scene.part("lem:s:conc-q").cases()).isEqualTo(1);
  }

  /** K_ε ends at 3, and Gaussian noise of deviation π₊/2 is allowed while π₊² ≤ 3/2. */
  @ParameterizedTest
  @CsvSource({"0.5, 3.67, UNDECIDED", "0.5, 3.68, NOT_MET", "0, 30, UNDECIDED"})
  void theOvershootScalesTheNoise(String deviation, String x, Premises expected) {
    scene.draws = new Draws.Seeded(0, new Noise(Noise.Kind.GAUSSIAN, q(deviation)));
    scene.play("x=" + x, "").part("lem:s:conc-s");
    assertThat(scene.check().tallies())
        .hasSize(5)
        .allMatch(tally -> tally.part().premises() == expected)
        .allMatch(tally -> tally.part().note().contains("pi+") == (expected == Premises.NOT_MET));
  }

  @Test
  void anOvershootCountsOnlyInTheSumsThatHoldIt() {
    scene.draws = new Draws.Seeded(0, new Noise(Noise.Kind.GAUSSIAN, q("0.5")));
    scene.with("gamma=0.1").play("", "mu=1, x=6, restart", "");
    assertThat(scene.part("lem:s:conc-s").premises()).isEqualTo(Premises.UNDECIDED);
    assertThat(scene.part("lem:s:conc-H-sum").premises()).isEqualTo(Premises.NOT_MET);
  }

  /** The least Q is 64, against which the sum is 320/64. The last precision gives only 320/16. */
  @Test
  void anEarlierPrecisionMayBeTheLargest() {
    Part part = scene.play("p=64, h=320", "").part("lem:s:conc-H-sum");
    assertThat(part.verdict()).isEqualTo(Conclusion.UNDECIDED);
  }

  @Test
  void aRestartForgetsTheHessians() {
    scene.with("gamma=0.1").play("p=64, h=320, restart", "h=160");
    assertFires(scene.part("lem:s:conc-H-sum"), 2);
    assertClose(scene.part("lem:s:conc-H-sum").witness().get("value"), 10);
  }
}
