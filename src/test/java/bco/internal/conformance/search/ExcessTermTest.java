package bco.internal.conformance.search;

import static bco.testing.Givens.column;
import static bco.testing.Givens.square;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class ExcessTermTest {
  private final StoredRound round =
      new StoredRound(1, column(1, 2), square(3, 1, 1, 6), column(2, 4), new Archive(32));

  @Test
  void aRoundMeasuresInItsOwnNorm() {
    assertThat(round.distanceSquared(new double[] {3, 1})).isEqualTo(12 - 4 + 6);
    assertThat(round.steepness()).isEqualTo(3);
  }

  /** With λ = ¼: r(μ) = (4, 8)/3 and r(3, 1) = (2, 9)/3, of squared lengths 496/9 and 534/9. */
  @Test
  void followsStep5() {
    ExcessTerm term = new ExcessTerm(round, 20, 0.25);
    double growth = Math.exp((496 - 534) / 18.0);
    assertThat(term.valueAt(new double[] {3, 1})).isCloseTo(20 * (growth - 1), within(1e-13));
    double[] slope = {1, 0};
    term.expand(new double[] {3, 1}, null, slope, new double[4]);
    double factor = 5 * growth / 0.75 / 3;
    assertThat(slope).containsExactly(new double[] {1 + 15 * factor, 56 * factor}, within(1e-13));
  }

  /** Bumps and wells, with λ²F from 10⁻⁶ to 10, on a grid over the round's focus interval. */
  @Test
  void theMinorantStaysBelowTheTerm() {
    Random random = new Random(4);
    for (int trial = 0; trial < 1500; trial++) {
      double lambda = 0.8 * Math.pow(10, -2 * random.nextDouble());
      double reach = 4 * Math.pow(10, -1.5 * random.nextDouble());
      double draw = trial % 5 == 0 ? 0 : 2 * random.nextGaussian();
      StoredRound past = new StoredRound(1, column(0), square(4), column(draw / 2), new Archive(8));
      ExcessTerm term = new ExcessTerm(past, trial % 2 == 0 ? 3 : -3, lambda);
      double[] at = {random.nextDouble(-0.5, 0.5) * reach};
      double[] slope = {0};
      double[] bend = {0};
      term.expand(at, reach, slope, bend);
      double worst = 0;
      for (int k = -20; k <= 20; k++) {
        double step = k * reach / 40 - at[0];
        double below = term.valueAt(at) + slope[0] * step + bend[0] * step * step / 2;
        worst = Math.max(worst, below - term.valueAt(new double[] {at[0] + step}));
      }
      assertThat(worst).isLessThan(1e-12);
    }
  }
}
