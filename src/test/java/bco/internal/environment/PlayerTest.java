package bco.internal.environment;

import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.internal.algorithm.Breakdown;
import bco.internal.algorithm.Round;
import bco.internal.exact.Rational;
import bco.testing.Problems;
import org.junit.jupiter.api.Test;

class PlayerTest {
  @Test
  void anActionStandsUntilItsLossIsTold() {
    Player player = new Player(Problems.small().with("rounds", "1").read().game(), 10);
    // σ = ½ times the first draw of seed 7.
    assertThat(player.ask().toDoubles()).containsExactly(1.0751076049103327 / 2);
    assertThat(player.ask()).isSameAs(player.ask());
    player.tell(Rational.ONE);
    assertThat(player.played()).isEqualTo(1);
    assertThatIllegalStateException()
        .isThrownBy(player::ask)
        .withMessage("all 1 rounds have been played");
  }

  @Test
  void recommendsItsLastMean() {
    Simulation simulation = new Simulation(Problems.small().read(), 10);
    simulation.next();
    Round second = simulation.next().round();
    assertThat(simulation.player().recommendation())
        .isEqualTo(second.estimate().mean())
        .isNotEqualTo(vec("0"));
  }

  @Test
  void aBreakdownUsesUpNoDraws() {
    Simulation simulation = new Simulation(Problems.breakingInRoundTwo().read(), 10);
    simulation.next();
    for (int attempt = 0; attempt < 4; attempt++) {
      assertThatThrownBy(simulation::next).isInstanceOf(Breakdown.class);
    }
  }

  @Test
  void onSetsALevelSetIsPlayedAndPaid() {
    // The action is (0.769, 0.616) in the cube, and seed 7's levels are 0.611 and then 0.960.
    Simulation simulation = new Simulation(Problems.onSets().read(), 10);
    assertThat(simulation.player().ask()).isEqualTo(vec("1 1"));
    assertThat(simulation.next().paid()).isEqualTo(q("0.75"));
    assertThat(simulation.next().round().observed()).isEqualTo(q("0.5"));
    // A loss of 0.75 on the positive side sent the mean to the negative one.
    assertThat(simulation.player().recommendation()).isEqualTo(vec("-1 -1"));
  }

  @Test
  void noiseIsObservedButNotPaid() {
    Step step =
        new Simulation(
                Problems.breakingInRoundTwo()
                    .with("draws", "{'gaussian':[[1],[0],[0]],'noise':[-2,0,0]}")
                    .read(),
                10)
            .next();
    assertThat(step.paid()).isEqualTo(q("0.75"));
    assertThat(step.round().observed()).isEqualTo(q("-1.25"));
  }
}
