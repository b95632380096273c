package bco.internal.environment;

import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;

import bco.testing.Problems;
import org.junit.jupiter.api.Test;

class HindsightTest {
  @Test
  void theBestPointIsOneOfTheWholeBodyAndNotOfTheShrunkenOne() {
    Hindsight best = Hindsight.of(Problems.small().read(), 2);
    assertThat(best.point().round(10)).isEqualTo(vec("-1"));
    assertThat(best.regret(q("1.5")).contains(q("1.5"))).isTrue();
  }

  @Test
  void theBestSetDependsOnTheRoundsPlayed() {
    Problem problem =
        Problems.onSets()
            .with(
                "loss",
                "{'type':'schedule','segments':[{'rounds':1,'loss':{'type':'set-table','values':[0.5,0,1,0.5]}},"
                    + "{'rounds':2,'loss':{'type':'set-table','values':[0.5,0.9,0.1,0.5]}}]}")
            .read();
    assertThat(Hindsight.of(problem, 1).point()).isEqualTo(vec("1 -1"));
    Hindsight best = Hindsight.of(problem, 3);
    assertThat(best.point()).isEqualTo(vec("-1 1"));
    assertThat(best.regret(q("2")).lower()).isEqualTo(q("0.8"));
  }
}
