package bco.internal.lemmas.direct;

import static bco.internal.lemmas.direct.Planted.watch;
import static bco.internal.lemmas.direct.Scene.part;
import static bco.testing.Exact.mat;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.algorithm.BonusCase;
import bco.internal.lemmas.Check;
import bco.internal.lemmas.Conclusion;
import bco.internal.lemmas.Part;
import bco.internal.lemmas.Tally;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Expected values follow the recursion P ← (1 − 2γ_t)P + (η/2)H, with η = ½ and γ = 1/8. */
class ClosedFormCheckTest {
  private static Consumer<Planted> round(String before, String hessian, String after) {
    return r -> {
      r.precision = before;
      r.hessian = hessian;
      r.nextPrecision = after;
    };
  }

  private static Check check() {
    return new ClosedFormCheck(
        Scene.run(
            s -> {
              s.eta = "0.5";
              s.sigma2 = "0.25";
              s.gamma = "0.125";
            }));
  }

  private static final Consumer<Planted> BONUS = r -> r.bonus = BonusCase.SHARPER;

  @Test
  void holdsThroughBonusesAndARestart() {
    List<Tally> tallies =
        watch(
            check(),
            round("4", "8", "6"),
            round("6", "4", "5.5").andThen(BONUS),
            round("5.5", "-2", "5").andThen(r -> r.restart = true),
            round("4", "1", "3.25").andThen(BONUS));
    Part part = part(tallies, "sec:lem:cov closed-form");
    assertThat(part.verdict()).isEqualTo(Conclusion.HOLDS);
    assertThat(part.cases()).isEqualTo(8);
  }

  @Test
  void theFullHessianStepIsCaught() {
    Part part = watch(check(), round("4", "8", "8")).get(0).part();
    assertThat(part.isContradiction()).isTrue();
    assertThat(part.witness()).isEqualTo(Map.of("precision", mat("8"), "closedForm", mat("6")));
  }

  @Test
  void halfABonusIsCaught() {
    assertThat(watch(check(), round("4", "0", "3.5").andThen(BONUS)).get(0).part().firstRound())
        .isEqualTo(1);
  }

  @Test
  void aRestartThatKeepsThePrecisionIsCaught() {
    List<Tally> tallies =
        watch(check(), round("4", "8", "6").andThen(r -> r.restart = true), round("6", "0", "4"));
    assertThat(tallies.get(0).part().firstRound()).isEqualTo(2);
  }
}
