package bco.internal.lemmas.direct;

import static bco.internal.lemmas.direct.Planted.watch;
import static bco.internal.lemmas.direct.Scene.assertMargin;
import static bco.internal.lemmas.direct.Scene.part;
import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.algorithm.BonusCase;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.lemmas.Check;
import bco.internal.lemmas.Conclusion;
import bco.internal.lemmas.Part;
import bco.internal.lemmas.Premises;
import bco.internal.lemmas.Run;
import bco.internal.optimise.check.ConvexObjective;
import bco.internal.optimise.check.Minimum;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Expected values come from completing the square. Unless a test says so, η = σ² = 1. */
class LeaderCheckTest {
  /** μ₁ = 0.7 in place of 0 leaves Φ₁(0) = −0.07, against a stability of 0.02. */
  private static final Consumer<Planted> WRONG_MEAN =
      r -> {
        r.mean = "0.7";
        r.gradient = "0.1";
      };

  @SafeVarargs
  private static Part leader(Consumer<Planted>... rounds) {
    return watch(new LeaderCheck(Scene.run()), rounds).get(0).part();
  }

  /** Φ₁ = (2 + 1 − ½)x² + x is at least −0.1, and the stability is 0.4. */
  @Test
  void everyTermCounts() {
    Run run =
        Scene.run(
            s -> {
              s.eta = "0.5";
              s.sigma2 = "0.25";
              s.gamma = "0.125";
            });
    Consumer<Planted> round =
        r -> {
          r.precision = "4";
          r.gradient = "2";
          r.hessian = "8";
          r.bonus = BonusCase.SHARPER;
        };
    assertMargin(watch(new LeaderCheck(run), round).get(0).part(), "0.3");
  }

  @Test
  void withoutLossesItIsAnEquality() {
    assertMargin(leader(r -> {}), "0");
  }

  /** On x ≥ ½ the least value of x²/2 is 1/8. */
  @Test
  void multipliersRaiseTheFloor() {
    Minimum onBoundary =
        Minimum.certify(
            new ConvexObjective(Quadratic.of(mat("1"), vec("0"), Rational.ZERO)),
            x -> null,
            vec("0.5"),
            new Quadratic[] {Quadratic.affine(vec("-1"), Rational.HALF)},
            vec("1"));
    Consumer<Planted> round =
        r -> {
          r.mean = "0.5";
          r.minimum = onBoundary;
        };
    assertMargin(leader(round), "0.125");
  }

  @Test
  void aWrongMeanIsCaughtAtTheNextPoint() {
    assertThat(leader(WRONG_MEAN).verdict()).isEqualTo(Conclusion.UNDECIDED);
    Part part = leader(WRONG_MEAN, r -> {});
    assertMargin(part, "-0.055");
    assertThat(part.firstRound()).isEqualTo(2);
    assertThat(part.witness()).containsEntry("x", vec("0")).containsEntry("potential", q("-0.07"));
    assertThat(part.isContradiction()).isTrue();
  }

  /** A gap of 0.16² allows at least twice that, which is above 0.05. */
  @Test
  void aGapThatWasDeclaredRaisesNoAlarm() {
    assertThat(leader(withGap("0.86"), r -> {}).verdict()).isEqualTo(Conclusion.UNDECIDED);
    assertThat(leader(withGap("0.71"), r -> {}).verdict()).isEqualTo(Conclusion.VIOLATED);
  }

  @Test
  void aRestartForgetsThePotentialAndWhatItWasAllowed() {
    assertThat(leader(WRONG_MEAN.andThen(r -> r.restart = true), r -> {}).firstRound()).isNull();
    Consumer<Planted> lavish =
        r -> {
          r.gradient = "5";
          r.minimum = Planted.minimum("0", "5");
          r.restart = true;
        };
    assertThat(leader(lavish, WRONG_MEAN, r -> {}).firstRound()).isEqualTo(3);
  }

  @Test
  void anIndefinitePotentialIsOutsideTheTheorem() {
    Part part = leader(r -> r.hessian = "-2");
    assertThat(part.verdict()).isEqualTo(Conclusion.NOT_APPLICABLE);
    assertThat(part.note()).contains("indefinite");
  }

  @Test
  void anOraclesCutsCertifyNothing() {
    Check check = new LeaderCheck(Scene.run(s -> s.body = Scene.ORACLE));
    assertThat(watch(check, r -> {}).get(0).part().verdict()).isEqualTo(Conclusion.UNDECIDED);
    assertThat(watch(check, WRONG_MEAN, r -> {}).get(0).part().premises())
        .isEqualTo(Premises.UNDECIDED);
  }

  private static Consumer<Planted> withGap(String trueMinimiser) {
    return WRONG_MEAN.andThen(r -> r.minimum = Planted.minimum("0.7", trueMinimiser));
  }
}
