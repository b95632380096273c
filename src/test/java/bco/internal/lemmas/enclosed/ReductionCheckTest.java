package bco.internal.lemmas.enclosed;

import static bco.internal.lemmas.enclosed.Scene.assertClose;
import static bco.internal.lemmas.enclosed.Scene.assertFires;
import static bco.internal.lemmas.enclosed.Scene.assertHolds;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.environment.Schedule;
import bco.internal.lemmas.Conclusion;
import bco.internal.lemmas.Part;
import bco.internal.lemmas.Premises;
import bco.internal.lemmas.gaussian.Enclosures;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReductionCheckTest {
  private static final String ID = "lem:regret-reduction";
  private final Scene scene = Scene.of(ReductionCheck::new).with(Scene.RISING);

  /** The least loss is 0 on K and 1/8 on K_ε, and E f = ½. */
  @Test
  void margins() {
    Part part = scene.play("paid=1", "paid=1").part(ID);
    assertHolds(part, Math.sqrt(2 * Scene.L) + 0.5 + 0.75 - 2);
    assertClose(part.smallestL(), 0.75 * 0.75 / 2);
    assertClose(part.figures().get("extendedRegret"), 0.75);
    assertThat(part.premises()).isEqualTo(Premises.MET);
    assertThat(scene.part("line:restart").verdict()).isEqualTo(Conclusion.NOT_APPLICABLE);
  }

  @Test
  void aSmallConstantMissesThePremise() {
    assertThat(scene.with("c=0.4").play("").part(ID).premises()).isEqualTo(Premises.NOT_MET);
  }

  @Test
  void anOverchargeFires() {
    assertFires(scene.play("", "paid=5").part(ID), 2);
  }

  @Test
  void aRunWithoutRoundsHasNoCase() {
    assertThat(scene.part(ID).verdict()).isEqualTo(Conclusion.NOT_APPLICABLE);
  }

  @Test
  void eachRestartNeedsANegativeRegretOfItsOwn() {
    scene.losses =
        new Schedule(
            List.of(
                new Schedule.Segment(1, Scene.RISING),
                new Schedule.Segment(1, Enclosures.maxAffine("-1/8 1/2"))));
    Part part =
        scene.with("gamma=0.1").play("mu=-1", "mu=1, restart", "restart").part("line:restart");
    assertFires(part, 3);
    assertClose(part.margin(), -0.375);
  }
}
