package bco.internal.lemmas.enclosed;

import static bco.internal.lemmas.enclosed.Scene.assertClose;
import static bco.internal.lemmas.enclosed.Scene.assertFires;
import static bco.internal.lemmas.enclosed.Scene.assertHolds;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Vector;
import bco.internal.lemmas.Conclusion;
import bco.internal.lemmas.Premises;
import java.util.List;
import org.junit.jupiter.api.Test;

/** With F_max = 16, K_τ is [−1, 1]. The width is 2L(√M̄ + 100). */
class SurrogateEventCheckTest {
  private static final String ID = "event:surrogate-conc";

  /** For ℓ = ½ + x/8, s = ℓ, q(x) = x/8, x⋆ = −3 and E Y² = ¼ + 1/1024. */
  private static final double BRACKET = 2 * (Math.sqrt(0.25 + 1.0 / 1024) + 100);

  @Test
  void marginsAtAKnownTau() {
    Scene scene = scene(Premises.MET, Premises.NOT_MET).play("g=100.125", "g=1e9, y=1e9");
    assertHolds(scene.part(ID, "surrogate"), Scene.L * BRACKET - 0.625);
    assertHolds(scene.part(ID, "quadratic"), Scene.L * BRACKET - 100);
    assertHolds(scene.part(ID, "comparator"), Scene.L * BRACKET - 300);
    assertClose(scene.part(ID, "comparator").smallestL(), 300 / BRACKET);
    assertClose(scene.part(ID, "quadratic").smallestL(), 100 / BRACKET);
  }

  @Test
  void wildEstimatesFire() {
    Scene scene = scene(Premises.MET).play("", "g=2000, y=1000");
    for (String name : List.of("surrogate", "quadratic", "comparator")) {
      assertFires(scene.part(ID, name), 2);
    }
    Vector point = (Vector) scene.part(ID, "quadratic").witness().get("point");
    assertThat(point.maxNorm().toDouble()).isBetween(0.75, 1.0);
  }

  @Test
  void errorsCancelOnlyIfTauIsKnown() {
    String[] rounds = {"g=2000.125", "g=-1999.875"};
    assertThat(scene(Premises.MET).play(rounds).part(ID, "comparator").verdict())
        .isEqualTo(Conclusion.HOLDS);
    Scene vague = scene(Premises.MET, Premises.UNDECIDED).play(rounds);
    assertThat(vague.part(ID, "comparator").verdict()).isEqualTo(Conclusion.UNDECIDED);
    assertClose(vague.part(ID, "comparator").smallestL(), 12_000 / BRACKET);
    assertClose(vague.part(ID, "quadratic").smallestL(), 4000 / BRACKET);
    assertHolds(vague.part(ID, "surrogate"), Scene.L * BRACKET - 2);
  }

  @Test
  void eachStretchIsACase() {
    Scene scene = scene(Premises.MET).with("gamma=0.1").play("g=100.125, restart", "g=100.125");
    assertHolds(scene.part(ID, "comparator"), Scene.L * BRACKET - 300);
    assertThat(scene.part(ID, "comparator").cases()).isEqualTo(2);
  }

  private static Scene scene(Premises... covers) {
    return Scene.stopped(SurrogateEventCheck::new, covers).with(Scene.RISING).with("fmax=16");
  }
}
