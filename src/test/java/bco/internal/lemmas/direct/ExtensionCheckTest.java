package bco.internal.lemmas.direct;

import static bco.internal.lemmas.direct.Scene.assertMargin;
import static bco.internal.lemmas.direct.Scene.part;
import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.environment.PiecewiseLoss;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.geometry.Ellipsoid;
import bco.internal.lemmas.Conclusion;
import bco.internal.lemmas.Part;
import bco.internal.lemmas.Premises;
import bco.internal.lemmas.Run;
import bco.internal.lemmas.Tally;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class ExtensionCheckTest {
  private static List<Tally> inRound(Run run, int number, Consumer<Planted> round) {
    ExtensionCheck check = new ExtensionCheck(run);
    check.watch(Planted.step(number, round));
    return check.tallies();
  }

  private static List<Long> cases(Run run, int number) {
    return inRound(run, number, r -> r.sample = "0.5").stream().map(t -> t.part().cases()).toList();
  }

  private static Part played(String sample, String action, String y) {
    Consumer<Planted> round =
        r -> {
          r.sample = sample;
          r.action = action;
          r.observed = "-2";
          r.y = y;
        };
    return part(inRound(Scene.run(), 129, round), "lem:extend played");
  }

  @Test
  void generatesPointsAtFirstAndThenNowAndAgain() {
    List<Long> generated = List.of(3L, 3L, 3L, 1L, 4L, 4L, 1L, 3L, 1L);
    assertThat(cases(Scene.run(), 127)).isEqualTo(generated);
    assertThat(cases(Scene.run(), 256)).isEqualTo(generated);
    assertThat(cases(Scene.run(), 129)).containsExactly(1L, 2L, 1L, 0L, 2L, 2L, 0L, 1L, 1L);
  }

  @Test
  void leavesOutSegmentsThatEnclosuresMayNotSettle() {
    Run run = Scene.run(s -> s.body = Ellipsoid.of(mat("0.5"), vec("0")));
    Part convexity = part(inRound(run, 1, r -> {}), "lem:extend convexity");
    assertThat(convexity.cases()).isEqualTo(2);
    assertThat(convexity.verdict()).isEqualTo(Conclusion.HOLDS);
  }

  /** With ℓ = x², the segment from 0.2 to 0 has the margin 0.02 − 0.01. */
  @Test
  void theSegmentToTheSampleStartsHalfWayToTheMean() {
    Consumer<Planted> round =
        r -> {
          r.mean = "0.4";
          r.sample = "0";
          r.loss = PiecewiseLoss.of(Quadratic.of(mat("1"), vec("0"), Rational.ZERO));
        };
    assertMargin(part(inRound(Scene.run(), 129, round), "lem:extend convexity"), "0.01");
  }

  @Test
  void insideTheSampleIsPlayedAndYIsRoundedOnly() {
    assertThat(played("0.8", "0.8", "-2.00000000000000000000000000002").verdict())
        .isEqualTo(Conclusion.HOLDS);
    assertThat(played("0.8", "0.8", "-2.00000000000000000000000000003").isContradiction()).isTrue();
    assertThat(played("0.8", "0.7", "-2").witness())
        .isEqualTo(
            Map.of("x", vec("0.8"), "action", vec("0.7"), "y", q("-2"), "observed", q("-2")));
  }

  @Test
  void anOraclesConvexityIsOnlyAPromise() {
    assertThat(inRound(Scene.run(s -> s.body = Scene.ORACLE), 1, r -> {}))
        .extracting(Tally::part)
        .allMatch(p -> p.verdict() == Conclusion.HOLDS && p.premises() == Premises.UNDECIDED);
  }

  @Test
  void outsideTheActionMustBeInTheShrunkenBody() {
    assertThat(played("2", "0.8", "10").verdict()).isEqualTo(Conclusion.HOLDS);
    assertThat(played("2", "1", "10").isContradiction()).isTrue();
  }
}
