package bco.internal.lemmas.direct;

import static bco.internal.lemmas.direct.Planted.watch;
import static bco.internal.lemmas.direct.Scene.assertMargin;
import static bco.internal.lemmas.direct.Scene.part;
import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.algorithm.BonusCase;
import bco.internal.algorithm.Setting;
import bco.internal.environment.Problem;
import bco.internal.exact.Rational;
import bco.internal.geometry.Polytope;
import bco.internal.lemmas.Check;
import bco.internal.lemmas.Conclusion;
import bco.internal.lemmas.Part;
import bco.internal.lemmas.Premises;
import bco.internal.lemmas.Run;
import bco.internal.lemmas.Tally;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Expected values are worked out by hand, with F = 24 and γ = 0.1. */
class BonusCheckTest {
  private static Consumer<Planted> round(BonusCase bonus, String mean, String precision) {
    return r -> {
      r.bonus = bonus;
      r.mean = mean;
      r.precision = precision;
    };
  }

  private static final Consumer<Planted> FIRST = round(BonusCase.SHARPER, "0", "1");
  private static final Consumer<Planted> MOVED = round(BonusCase.MOVED, "3", "1");

  private static Check check() {
    return new BonusCheck(Scene.run(), Scene.BEFORE_TAU);
  }

  /** L = 1 + log 2, and det(σ²P) = 3. */
  @Test
  void marginsAfterOneBonus() {
    Run run =
        Scene.run(
            s -> {
              s.body = Polytope.box(2, Rational.ONE);
              s.sigma2 = "0.5";
            });
    List<Tally> tallies =
        watch(new BonusCheck(run, Scene.BEFORE_TAU), round(BonusCase.SHARPER, "0 0", "2 0; 0 6"));
    assertMargin(part(tallies, "lem:bonus count"), "2.386295");
    assertThat(part(tallies, "lem:bonus count").smallestL()).isEqualTo(q("0.5"));
    assertMargin(part(tallies, "lem:bonus sharp-count"), "2.5");
    assertMargin(part(tallies, "lem:bonus third-case"), "1");
    assertMargin(part(tallies, "lem:bonus weight"), "0.3");
    assertMargin(part(tallies, "lem:bonus magnitude"), "11");
    assertThat(tallies.stream().map(tally -> tally.part().premises()))
        .containsExactly(Premises.NOT_MET, Premises.MET, Premises.MET, Premises.MET, Premises.MET);
  }

  @Test
  void aBonusInEveryRoundBreaksTheCountsAndTheWeight() {
    List<Tally> tallies = watch(check(), FIRST, FIRST, FIRST, FIRST, FIRST);
    assertThat(part(tallies, "lem:bonus count").firstRound()).isEqualTo(2);
    assertThat(part(tallies, "lem:bonus count").witness()).containsEntry("m", 2);
    assertThat(part(tallies, "lem:bonus weight").witness())
        .isEqualTo(Map.of("m", 4, "w", q("0.4096")));
    assertThat(part(tallies, "lem:bonus weight").premises()).isEqualTo(Premises.NOT_MET);
    Part sharp = part(tallies, "lem:bonus sharp-count");
    assertThat(sharp.witness()).isEqualTo(Map.of("m", 5, "determinant", q("5")));
    assertThat(sharp.isContradiction()).isTrue();
  }

  @Test
  void theWeightMayReachOneHalf() {
    Check check = new BonusCheck(Scene.run(s -> s.gamma = "0.25"), Scene.BEFORE_TAU);
    Part weight = part(watch(check, FIRST), "lem:bonus weight");
    assertMargin(weight, "0");
    assertThat(weight.premises()).isEqualTo(Premises.MET);
  }

  @Test
  void aSecondBonusOfTheThirdCaseIsCaught() {
    Part part = part(watch(check(), FIRST, MOVED, MOVED), "lem:bonus third-case");
    assertThat(part.firstRound()).isEqualTo(3);
    assertThat(part.witness()).isEqualTo(Map.of("count", 2));
  }

  @Test
  void aRestartForgetsTheBonuses() {
    List<Tally> tallies = watch(check(), FIRST, MOVED.andThen(r -> r.restart = true), FIRST, MOVED);
    assertMargin(part(tallies, "lem:bonus third-case"), "0");
    assertMargin(part(tallies, "lem:bonus weight"), "0.14");
  }

  @Test
  void aMissingBonusLeavesAPointUncovered() {
    Part first = part(watch(check(), round(BonusCase.COVERED, "0", "1")), "lem:bonus magnitude");
    assertMargin(first, "-1");
    assertThat(first.witness()).isEqualTo(Map.of("x", vec("24"), "sum", q("0")));
    Part later =
        part(watch(check(), FIRST, round(BonusCase.COVERED, "0", "25")), "lem:bonus magnitude");
    assertThat(later.firstRound()).isEqualTo(2);
    assertThat(later.isContradiction()).isTrue();
  }

  @Test
  void withNeitherCertificateNorCounterexampleItIsUndecided() {
    List<Tally> tallies = watch(check(), FIRST, round(BonusCase.COVERED, "0", "3"));
    assertThat(part(tallies, "lem:bonus magnitude").verdict()).isEqualTo(Conclusion.UNDECIDED);
  }

  @Test
  void theCountNeedsThePapersTuningAndEndsAtTau() {
    Run run = Scene.run(s -> s.preset = Problem.PAPER);
    assertThat(
            part(watch(new BonusCheck(run, Scene.BEFORE_TAU), FIRST), "lem:bonus count").premises())
        .isEqualTo(Premises.UNDECIDED);
    assertThat(
            part(watch(new BonusCheck(run, Scene.AFTER_TAU), FIRST), "lem:bonus count").premises())
        .isEqualTo(Premises.NOT_MET);
  }

  @Test
  void aStochasticRunHasNoBonuses() {
    Run run = Scene.run(s -> s.setting = Setting.STOCHASTIC);
    assertThat(watch(new BonusCheck(run, Scene.BEFORE_TAU), r -> {}))
        .extracting(Tally::part)
        .allMatch(
            p -> p.verdict() == Conclusion.NOT_APPLICABLE && p.premises() == Premises.NOT_MET);
  }
}
