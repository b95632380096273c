package bco.internal.conformance.audit;

import static bco.internal.conformance.audit.Givens.column;
import static bco.internal.conformance.audit.Givens.real;
import static bco.internal.conformance.audit.Givens.square;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class PlayedTest {
  private final Played round =
      new Played(column(1, 2), square(3, 1, 1, 6), column(2, 4), real(5, 0), null);

  @Test
  void measuresInItsOwnNorm() {
    assertThat(round.distanceSquared(new double[] {3, 1})).isEqualTo(12 - 4 + 6);
    assertThat(round.steepness()).isEqualTo(3);
  }

  /** With λ = ¼: r(μ) = (4, 8)/3 and r(3, 1) = (2, 9)/3, of squared lengths 496/9 and 534/9. */
  @Test
  void followsStep5() {
    double growth = Math.exp((496 - 534) / 18.0);
    assertThat(round.rise(new double[] {3, 1}, 0.25)).isCloseTo(20 * (growth - 1), within(1e-13));
    double[] slope = {1, 0};
    round.addSlope(new double[] {3, 1}, 0.25, slope);
    double factor = 5 * growth / 0.75 / 3;
    assertThat(slope).containsExactly(new double[] {1 + 15 * factor, 56 * factor}, within(1e-13));
  }

  @Test
  void listsItsStretchInOrder() {
    Played next = new Played(round.mean(), round.precision(), round.sample(), real(1, 0), round);
    assertThat(Played.stretch(next)).containsExactly(round, next);
    assertThat(Played.stretch(null)).isEmpty();
  }
}
