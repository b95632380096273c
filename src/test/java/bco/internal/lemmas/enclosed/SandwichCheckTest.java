package bco.internal.lemmas.enclosed;

import static bco.internal.lemmas.enclosed.Scene.assertClose;
import static bco.internal.lemmas.enclosed.Scene.assertFires;
import static bco.internal.lemmas.enclosed.Scene.assertHolds;
import static bco.internal.lemmas.gaussian.Enclosures.assertEncloses;
import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.environment.Problem;
import bco.internal.exact.Rational;
import bco.internal.geometry.Polytope;
import bco.internal.lemmas.Conclusion;
import bco.internal.lemmas.Part;
import bco.internal.lemmas.Premises;
import bco.internal.lemmas.gaussian.Enclosures;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SandwichCheckTest {
  private final Scene scene = Scene.of(SandwichCheck::new);

  @Test
  void reportsTheRatiosOfEachRound() {
    Part part = scene.play("", "p=25.2", "p=16").part("lem:cov");
    assertHolds(part, 0.1);
    assertThat(part.premises()).isEqualTo(Premises.NOT_MET);
    assertClose(part.figures().get("leastRatio"), 0.8);
    assertClose(part.figures().get("greatestRatio"), 1.4);
    assertThat(part.figures()).hasSize(3).containsEntry("undecidedRounds", 0);
    List<Ratios> ratios =
        EnclosedChecks.ratios(List.of(scene.check(), Scene.of(NudgeCheck::new).play().check()));
    assertThat(ratios).extracting(Ratios::round).containsExactly(1, 2, 3);
    assertEncloses(ratios.get(1).least(), 1.4, 1e-9);
  }

  @ParameterizedTest
  @CsvSource({"30.0001, 1.500005", "9.9999, 0.499995"})
  void firesInTheRoundWhoseOwnPrecisionIsOutside(String precision, double ratio) {
    Part part = scene.play("", "p=18", "p=" + precision, "p=1").part("lem:cov");
    assertFires(part, 3);
    assertThat(part.witness()).containsEntry("precision", mat(precision));
    assertClose(part.witness().get("leastRatio"), ratio);
  }

  @Test
  void aBonusScalesWhatCameBeforeAndARestartDropsIt() {
    scene.with("gamma=0.25").play("bonus", "p=10", "p=12, restart", "p=16", "p=18");
    assertHolds(scene.part("lem:cov"), 0.5);
  }

  @Test
  void aBreakdownIsOutside() {
    Part part = scene.play("next=0").part("lem:cov");
    assertFires(part, 2);
    assertThat(part.note()).contains("positive definite");
  }

  @Test
  void aPrecisionThatIsNeverUsedDoesNotCount() {
    scene.rounds = 2;
    assertHolds(scene.with("gamma=0.25").play("next=-1, restart", "next=-1").part("lem:cov"), 0.5);
  }

  @Test
  void aTieIsUndecided() {
    scene.preset = Problem.PAPER;
    Part part = scene.play("", "p=27").part("lem:cov");
    assertThat(part.verdict()).isEqualTo(Conclusion.UNDECIDED);
    assertThat(part.premises()).isEqualTo(Premises.UNDECIDED);
    assertThat(part.figures()).containsEntry("firstUndecidedRound", 2);
    assertThat(part.note()).contains("may be outside", "not bounds");
    assertClose(part.figures().get("estimatedLeastRatio"), 1.5);
    assertClose(part.figures().get("estimatedGreatestRatio"), 1.5);
  }

  @Test
  void aKinkInFourDimensionsIsUndecidedWithAnEstimate() {
    scene.body = Polytope.box(4, q("4"));
    scene.with(Enclosures.maxAffine("0.2 0 0 0 0.1; -0.2 0 0 0 0.1")).with("eta=16");
    // H̄₁₁ = λ·0.4·φ(0)/(1/8) = 0.64, so the least ratio is 16/(16 + 8·0.64) = 0.76.
    Part vague = scene.play("", "").part("lem:cov");
    assertThat(vague.verdict()).isEqualTo(Conclusion.UNDECIDED);
    assertThat(((Rational) vague.figures().get("estimatedLeastRatio")).toDouble())
        .isBetween(0.6, 0.9);
  }

  @Test
  void unconfirmedAssumptionsAreNamed() {
    scene.rangeConfirmed = false;
    Part part = scene.part("lem:cov");
    assertThat(part.verdict()).isEqualTo(Conclusion.NOT_APPLICABLE);
    assertThat(part.note()).contains("The integrals assume");
    assertThat(Scene.of(SandwichCheck::new).part("lem:cov").note()).doesNotContain("assume");
  }
}
