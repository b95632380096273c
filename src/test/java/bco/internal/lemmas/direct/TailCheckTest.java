package bco.internal.lemmas.direct;

import static bco.internal.lemmas.direct.Planted.watch;
import static bco.internal.lemmas.direct.Scene.assertMargin;
import static bco.internal.lemmas.direct.Scene.part;
import static bco.testing.Exact.q;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.environment.Problem;
import bco.internal.environment.Theory;
import bco.internal.exact.Rational;
import bco.internal.geometry.Polytope;
import bco.internal.lemmas.Check;
import bco.internal.lemmas.Conclusion;
import bco.internal.lemmas.Part;
import bco.internal.lemmas.Premises;
import bco.internal.lemmas.StoppingTime;
import bco.internal.lemmas.Tally;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** With n = 1/δ = 100: L = C·5.6051702 and log(2/δ) = 5.2983174, from a calculator. */
class TailCheckTest {
  private static Check check(String c, StoppingTime tau) {
    Consumer<Scene> scene =
        s -> {
          s.body = Polytope.box(2, Rational.ONE);
          s.theory = new Theory(q("100"), null, q(c), null);
          s.preset = Problem.PAPER;
        };
    return new TailCheck(Scene.run(scene), tau);
  }

  private static Consumer<Planted> round(String size) {
    return r -> {
      r.mean = "0 1";
      r.precision = "2 0; 0 2";
      r.sample = size + " 1";
      r.draw = size + " 0";
      r.observed = q(size).plus(Rational.HALF).toString();
      r.loss = Scene.affine("0 0", "0.5");
      r.y = q(size).times(100).toString();
    };
  }

  private static List<Premises> premises(Check check) {
    return watch(check, round("1")).stream().map(tally -> tally.part().premises()).toList();
  }

  @Test
  void marginsAndTheSmallestL() {
    List<Tally> tallies = watch(check("1", Scene.BEFORE_TAU), round("2"), round("1.5"));
    assertMargin(part(tallies, "event:gaussian sample"), "3.210341");
    assertThat(part(tallies, "event:gaussian sample").smallestL()).isEqualTo(q("4"));
    assertMargin(part(tallies, "lem:gaussian-norm draw"), "24.2577");
    assertMargin(part(tallies, "lem:subgaussian noise"), "1.298318");
    assertMargin(part(tallies, "event:f-squared observed"), "251679.4");
    assertThat(part(tallies, "event:f-squared observed").smallestL()).isEqualTo(q("2.5"));
  }

  @Test
  void aWildRoundBreaksEveryEventButContradictsNothing() {
    List<Tally> tallies = watch(check("1", Scene.BEFORE_TAU), round("1"), round("6"));
    assertThat(tallies).extracting(tally -> tally.part().firstRound()).containsExactly(2, 2, 2, 2);
    assertThat(tallies).noneMatch(tally -> tally.part().isContradiction());
    assertThat(part(tallies, "event:gaussian sample").witness()).containsEntry("value", q("72"));
  }

  @Test
  void theSquaresAreSummedWithinAStretch() {
    Consumer<Planted> last = round("5").andThen(r -> r.restart = true);
    Part part =
        part(watch(check("1", Scene.BEFORE_TAU), last, round("4")), "event:f-squared observed");
    assertThat(part.verdict()).isEqualTo(Conclusion.HOLDS);
    assertThat(part.smallestL()).isEqualTo(q("5"));
  }

  /** L ≥ (8/3)·log(2/δ) from C = 2.5207 on. */
  @Test
  void premises() {
    assertThat(premises(check("2.53", Scene.BEFORE_TAU)))
        .containsExactly(Premises.MET, Premises.MET, Premises.MET, Premises.UNDECIDED);
    assertThat(premises(check("2.52", Scene.BEFORE_TAU))).startsWith(Premises.NOT_MET);
    assertThat(premises(check("2.53", Scene.AFTER_TAU)))
        .containsExactly(Premises.NOT_MET, Premises.MET, Premises.MET, Premises.NOT_MET);
  }

  @Test
  void noRoundNeedsNoL() {
    assertThat(watch(check("1", Scene.BEFORE_TAU))).allMatch(t -> t.part().smallestL() == null);
  }
}
