package bco.internal.lemmas.enclosed;

import static bco.internal.lemmas.enclosed.Scene.assertClose;
import static bco.internal.lemmas.enclosed.Scene.assertFires;
import static bco.internal.lemmas.enclosed.Scene.assertHolds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bco.internal.lemmas.Premises;
import org.junit.jupiter.api.Test;

class NudgeCheckTest {
  private static final double WIDTH = Math.sqrt(2 * Math.log(200)) / 3;
  private static final double CAP = 16 * Scene.L;
  private static final double ALLOWANCE = CAP * Math.log(100);
  private final Scene scene = Scene.of(NudgeCheck::new);

  @Test
  void margins() {
    scene.play("x=4.5");
    assertHolds(scene.part("lem:lip-conc"), WIDTH - 0.5);
    assertHolds(scene.part("lem:conc"), ALLOWANCE - 4);
    assertHolds(scene.part("cor:conc"), ALLOWANCE - 4);
    assertThat(scene.part("lem:conc").premises()).isEqualTo(Premises.MET);
  }

  /** On the boundary E v² = 1/18, and the bound on E π₊ is 1 + √(E v²)/4. */
  @Test
  void theMeansCount() {
    scene.play("mu=3");
    assertThat(scene.part("lem:lip-conc").margin().toDouble())
        .isCloseTo(WIDTH - Math.sqrt(1.0 / 18) / 4, within(1e-3));
    assertHolds(scene.part("lem:conc"), ALLOWANCE + 1.0 / 18);
    assertHolds(scene.part("cor:conc"), ALLOWANCE + 2.0 / 18);
  }

  @Test
  void wildSamplesFire() {
    scene.play("", "x=15", "x=15", "x=15", "x=15", "x=15");
    assertFires(scene.part("lem:lip-conc"), 2);
    assertFires(scene.part("lem:conc"), 6);
    assertFires(scene.part("cor:conc"), 6);
    assertClose(scene.part("cor:conc").margin(), ALLOWANCE - 5 * CAP);
  }

  @Test
  void aRestartStartsTheSumsAgain() {
    scene.with("gamma=0.1").play("mu=3, x=4.5, restart", "x=4.5");
    assertHolds(scene.part("lem:conc"), ALLOWANCE - 4);
  }
}
