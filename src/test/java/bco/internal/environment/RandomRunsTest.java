package bco.internal.environment;

import static bco.testing.Exact.q;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.algorithm.Breakdown;
import bco.internal.algorithm.Round;
import bco.internal.algorithm.SurrogateEstimate;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.exact.Verdict;
import bco.internal.geometry.Body;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Every run ends certified, or in a breakdown with a witness. None ends in a solver failure. */
class RandomRunsTest {
  private static final int DIGITS = 12;
  private static final int ROUNDS = 60;

  private int roundsOnSeveralConstraints;
  private int breakdowns;
  private int restarts;

  @Test
  @Tag("slow")
  void theFirstTwentyProblems() {
    playAll(20);
    assertThat(roundsOnSeveralConstraints).isPositive();
  }

  @Test
  @Tag("external")
  void twoHundredProblems() {
    playAll(200);
    assertThat(roundsOnSeveralConstraints).isGreaterThan(500);
    assertThat(breakdowns).isBetween(1, 40);
    assertThat(restarts).isPositive();
  }

  private void playAll(int problems) {
    for (int seed = 0; seed < problems; seed++) {
      try {
        play(RandomProblems.of(seed, ROUNDS));
      } catch (Breakdown breakdown) {
        assertThat(breakdown.witness().isZero()).isFalse();
        assertThat(breakdown.precision().form(breakdown.witness()))
            .isLessThanOrEqualTo(Rational.ZERO);
        breakdowns++;
      }
    }
  }

  private void play(Problem problem) {
    Simulation simulation = new Simulation(problem, DIGITS);
    Body shrunken = simulation.learner().extension().shrunkenBody();
    List<SurrogateEstimate> stretch = new ArrayList<>();
    while (simulation.hasNext()) {
      Round round = simulation.next().round();
      Vector mean = round.estimate().mean();
      // Every ellipsoid is tested here, without the index that the learner uses.
      assertThat(stretch)
          .allMatch(
              e ->
                  e.precision()
                      .form(mean.minus(e.mean()))
                      .isAtMost(problem.configuration().tuning().fmax()));
      assertThat(shrunken.contains(mean) && shrunken.contains(round.proposal().action())).isTrue();
      assertThat(round.proposal().minimum().distanceSquared()).isLessThanOrEqualTo(q("1e-54"));
      assertThat(round.restart()).isNotEqualTo(Verdict.UNDECIDED);
      roundsOnSeveralConstraints += round.proposal().minimum().constraints().length > 1 ? 1 : 0;
      stretch.add(round.estimate());
      if (round.restarted()) {
        stretch.clear();
        restarts++;
      }
    }
    assertThat(Hindsight.of(problem, problem.rounds()).total().width()).isLessThan(q("1e-20"));
  }
}
