package bco.internal.environment;

import static bco.testing.Exact.q;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import java.util.Iterator;
import org.junit.jupiter.api.Test;

/** Expected values come from the recipe in specs/algorithm.md, worked in Python. */
class SplitMix64Test {
  @Test
  void givesTheKnownOutputsFromStateZero() {
    SplitMix64 generator = new SplitMix64(0);
    assertThat(generator.next()).isEqualTo(0xe220a8397b1dcdafL);
    assertThat(generator.next()).isEqualTo(0x6e789e6aa1b965f4L);
  }

  @Test
  void aSeedHasThreeStreams() {
    Draws draws = new Draws.Seeded(7, new Noise(Noise.Kind.GAUSSIAN, q("0.5")));
    Iterator<Vector> gaussians = draws.gaussians(2);
    assertThat(gaussians.next().toDoubles())
        .containsExactly(1.0751076049103327, 0.4626225762642275);
    assertThat(gaussians.next().toDoubles())
        .containsExactly(-0.9746726104313582, -1.455977181067944);
    assertThat(draws.noises().next()).isEqualTo(Rational.ofDouble(1.0237025342196175 / 2));
    assertThat(SplitMix64.of(7, SplitMix64.Stream.LEVEL).uniform()).isEqualTo(0.6114022868410689);
  }

  @Test
  void acceptanceIsExactBetweenNeighbouringDoubles() {
    // By mpmath, √(4 log 2) lies just below this number.
    double above = 0x1.aa4499161cd48p+0;
    assertThat(SplitMix64.accepts(above, 0.5)).isFalse();
    assertThat(SplitMix64.accepts(Math.nextDown(above), 0.5)).isTrue();
    assertThat(SplitMix64.accepts(0, 1)).isTrue();
    assertThat(SplitMix64.accepts(1e-30, 1)).isFalse();
  }
}
