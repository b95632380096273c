package bco.internal.lemmas.enclosed;

import static bco.internal.lemmas.enclosed.Scene.assertClose;
import static bco.internal.lemmas.enclosed.Scene.assertFires;
import static bco.internal.lemmas.enclosed.Scene.assertHolds;
import static bco.testing.Exact.q;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bco.internal.environment.Draws;
import bco.internal.environment.Noise;
import bco.internal.lemmas.Part;
import bco.internal.lemmas.Premises;
import bco.internal.lemmas.gaussian.Enclosures;
import java.util.List;
import org.junit.jupiter.api.Test;

class ObservationCheckTest {
  private static final String ID = "lem:Ybounds";
  private final Scene scene = Scene.stopped(ObservationCheck::new, Premises.MET);

  @Test
  void margins() {
    // At X = 4.5 the overshoot is 3/2, so v = 2.
    scene.play("x=4.5, y=-10");
    assertHolds(scene.part(ID, "a"), 4 * Scene.L + 4 - 10);
    assertClose(scene.part(ID, "a").smallestL(), 1.5);
    assertHolds(scene.part(ID, "b"), 32 * Scene.L - 10);
    assertHolds(scene.part(ID, "c"), 12);
    assertThat(scene.part(ID, "c").premises()).isEqualTo(Premises.MET);
    assertThat(scene.part(ID, "c").note()).isEmpty();
  }

  @Test
  void aWildObservationFires() {
    scene.play("", "y=30", "y=200");
    assertFires(scene.part(ID, "a"), 2);
    assertFires(scene.part(ID, "b"), 3);
  }

  @Test
  void sizesAreNotCheckedOutsideTheSandwich() {
    assertThat(scene.play("", "p=1, y=200").part(ID, "a").cases()).isEqualTo(1);
  }

  @Test
  void wildNoiseFires() {
    scene.draws = new Draws.Seeded(0, new Noise(Noise.Kind.GAUSSIAN, q("400")));
    scene.with("gamma=0.1").play("restart", "", "");
    assertFires(scene.part(ID, "c"), 1);
    assertThat(scene.part(ID, "c").isContradiction()).isFalse();
    assertFires(scene.part("event:f-squared"), 3);
    assertClose(scene.part("event:f-squared").smallestL(), Math.sqrt(32));
  }

  @Test
  void writtenNoiseAndSampledLossesHaveAnyVarianceThatIsAllowed() {
    scene.draws = new Draws.Written(List.of(), List.of());
    Part part = scene.with(Enclosures.hidden(Scene.BOWL)).play("").part(ID, "c");
    assertThat(part.margin().toDouble()).isCloseTo(11.75 - Math.log(2), within(1e-3));
    assertThat(part.note()).contains("log 2");
  }

  /** With no loss and μ on the boundary, f = 2v and E v² = 1/18. The noise is scaled by 1 + v/4. */
  @Test
  void onTheBoundary() {
    scene.draws = new Draws.Seeded(0, new Noise(Noise.Kind.GAUSSIAN, q("0.5")));
    double noise = Math.pow(1 + Math.sqrt(1.0 / 18) / 4, 2) / 4;
    Part part = scene.with(Enclosures.maxAffine("0 0")).play("mu=3").part(ID, "c");
    assertThat(part.margin().toDouble()).isCloseTo(12 + 20.0 / 18 - noise, within(0.02));
  }
}
