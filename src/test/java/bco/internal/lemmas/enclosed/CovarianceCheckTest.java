package bco.internal.lemmas.enclosed;

import static bco.internal.lemmas.enclosed.Scene.assertClose;
import static bco.internal.lemmas.enclosed.Scene.assertFires;
import static bco.internal.lemmas.enclosed.Scene.assertHolds;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.lemmas.Part;
import bco.internal.lemmas.Premises;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CovarianceCheckTest {
  private final Scene scene = Scene.of(CovarianceCheck::new);

  @Test
  void margins() {
    scene.play("", "");
    assertHolds(scene.part("lem:sigma", "a"), 0.5);
    assertHolds(scene.part("lem:sigma", "b"), 3.0 / 16);
    assertHolds(scene.part("lem:sigma", "c"), 100 - 18);
    assertHolds(scene.part("lem:sigma", "d"), 100 - 1.0 / 16);
    assertHolds(scene.part("lem:logdet"), Scene.L / 64 - 2.0 / 256);
    assertClose(scene.part("lem:logdet").smallestL(), 0.5);
    assertThat(scene.part("lem:sigma", "b").premises()).isEqualTo(Premises.MET);
    assertThat(scene.part("lem:logdet").premises()).isEqualTo(Premises.NOT_MET);
  }

  @Test
  void aBonusOfOneHalfStillMeetsThePremise() {
    Part part = scene.with("gamma=0.25").play("bonus", "p=10").part("lem:sigma", "a");
    assertHolds(part, 10.0 / 16 - 0.5);
    assertThat(part.premises()).isEqualTo(Premises.MET);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "b"})
  void aHeavierBonusFires(String name) {
    Part part = scene.with("gamma=0.45").play("bonus", "p=3.6").part("lem:sigma", name);
    assertFires(part, 2);
    assertThat(part.premises()).isEqualTo(Premises.NOT_MET);
  }

  @Test
  void theBoundaryAndALargeDeltaFire() {
    scene.with("delta=0.5").play("mu=3");
    assertFires(scene.part("lem:sigma", "c"), 1);
    assertFires(scene.part("lem:sigma", "d"), 1);
    assertFires(scene.part("lem:logdet"), 1);
  }

  /** 1/δ must reach 16 + max(100η, 2)·60λ/√δ. */
  @ParameterizedTest
  @CsvSource({
    "1, 0.125, 1.7e-6, MET",
    "1, 0.125, 1.8e-6, NOT_MET",
    "1, 0.126, 1e-9, NOT_MET",
    "1e-9, 0.125, 0.0039, MET",
    "1e-9, 0.125, 0.004, NOT_MET"
  })
  void theCorrectedPremise(String eta, String lambda, String delta, Premises premises) {
    scene.with("eta=" + eta + ", lambda=" + lambda + ", delta=" + delta).play("");
    assertThat(scene.part("lem:sigma", "c").premises()).isEqualTo(premises);
    assertThat(scene.part("lem:sigma", "d").premises()).isEqualTo(premises);
  }

  @Test
  void pausesFromLeavingTheSandwichUntilARestart() {
    scene.with("gamma=0.45").play("bonus", "p=1", "p=5, restart", "");
    assertThat(scene.part("lem:sigma", "a").cases()).isEqualTo(2);
    assertThat(scene.part("lem:sigma", "a").premises()).isEqualTo(Premises.MET);
    assertClose(scene.part("lem:logdet").smallestL(), 0.25);
  }

  @Test
  void aRestartForgetsTheEarlierPeaks() {
    scene.with("gamma=0.01").play("", "p=18, bonus, restart", "");
    assertHolds(scene.part("lem:sigma", "a"), 0.5);
  }
}
