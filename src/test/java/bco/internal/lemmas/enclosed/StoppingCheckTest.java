package bco.internal.lemmas.enclosed;

import static bco.internal.lemmas.enclosed.Scene.assertFires;
import static bco.internal.lemmas.enclosed.Scene.assertHolds;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.lemmas.Conclusion;
import bco.internal.lemmas.Premises;
import bco.internal.lemmas.StoppingTime;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoppingCheckTest {
  /** The best point is −3, which is 144 from the origin in the norm of Σ₁⁻¹. */
  private final Scene scene = Scene.of(StoppingCheck::new).with(Scene.RISING);

  @Test
  void withoutAFailureTauIsTheLastRound() {
    scene.play("", "", "next=20");
    assertThat(covers()).isEqualTo(Premises.MET);
    assertTau(1, 3, 3);
    assertThat(scene.part("def:tau").verdict()).isEqualTo(Conclusion.HOLDS);
    assertHolds(scene.part("event:cov"), 0.25);
  }

  @Test
  void theComparatorLeavesALaterEllipsoid() {
    scene.play("", "", "mu=1", "p=100");
    assertThat(covers()).isEqualTo(Premises.NOT_MET);
    assertTau(1, 2, 2);
    assertFires(scene.part("def:tau"), 2);
    assertThat(scene.part("def:tau").witness()).containsValue("(a) focus region");
    assertHolds(scene.part("event:cov"), 0.5);
  }

  @Test
  void theFirstEllipsoidCountsToo() {
    scene.with("fmax=143").play("", "mu=-1");
    assertTau(1, 1, 1);
  }

  @Test
  void leavingTheSandwichBreaksE2() {
    scene.play("", "", "p=7");
    assertTau(1, 2, 2);
    assertThat(scene.part("def:tau").witness()).containsValue("(b) sandwich");
    assertFires(scene.part("event:cov"), 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"next=25", "next=-1"})
  void theLastUpdateBelongsToE2(String last) {
    assertFires(scene.play("", last).part("event:cov"), 2);
  }

  @Test
  void eachStretchHasItsOwnTau() {
    scene.with("gamma=0.1").play("", "p=7", "restart", "", "");
    assertTau(1, 1, 1);
    assertTau(4, 5, 5);
  }

  @Test
  void onlyTheFirstStretchesAreListed() {
    scene.with("gamma=0.1").play(Collections.nCopies(11, "restart").toArray(String[]::new));
    assertThat(scene.part("def:tau").figures()).hasSize(10);
  }

  @Test
  void tangentsShowThatTheSurrogatesMinimiserIsOutside() {
    scene.with("gamma=0.1, fmax=100").play("", "");
    assertTau(1, 1, 1);
  }

  @Test
  void theSearchIsRepeatedAtPowersOfTwo() {
    // K_3 reaches past −3, and K_4 is the first that does not. Time 3 is skipped, and time 4 is
    // not.
    scene.with("gamma=0.1, fmax=145").play("", "mu=-0.5", "", "mu=0.5");
    assertThat(covers()).isEqualTo(Premises.UNDECIDED);
    scene.play("");
    assertThat(covers()).isEqualTo(Premises.NOT_MET);
    assertTau(1, 1, 4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"p=50", "p=20, next=-1"})
  void otherwiseTauIsOnlyEnclosed(String last) {
    scene.with(Scene.BOWL).with("gamma=0.1, fmax=100").play("", "p=18");
    assertThat(covers()).isEqualTo(Premises.UNDECIDED);
    scene.play(last);
    assertTau(1, 1, last.equals("p=50") ? 2 : 3);
    assertThat(scene.part("event:cov").verdict()).isEqualTo(Conclusion.UNDECIDED);
  }

  private Premises covers() {
    return ((StoppingTime) scene.check()).coversLastRound();
  }

  private void assertTau(int first, int least, int most) {
    assertThat(scene.part("def:tau").figures().get("tauFromRound" + first))
        .hasToString("[" + least + ", " + most + "]");
  }
}
