package bco.internal.environment;

import static bco.testing.Exact.q;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Rational;
import org.junit.jupiter.api.Test;

class NoiseTest {
  private static Noise bounded(String bound) {
    return new Noise(Noise.Kind.BOUNDED, q(bound));
  }

  private static Noise gaussian(String deviation) {
    return new Noise(Noise.Kind.GAUSSIAN, q(deviation));
  }

  @Test
  void gaussianNoiseIsLimitedToAVarianceOfThreeEighths() {
    assertThat(gaussian("0.61237").isSubgaussian()).isTrue();
    assertThat(gaussian("0.61238").isSubgaussian()).isFalse();
  }

  @Test
  void boundedNoiseIsLimitedWhereQuadratureInMpmathPutsIt() {
    assertThat(bounded("1.29415027277075407616").isSubgaussian()).isTrue();
    assertThat(bounded("1.29415027277075407617").isSubgaussian()).isFalse();
    assertThat(bounded("1e9").isSubgaussian()).isFalse();
  }

  @Test
  void drawsAndVariances() {
    SplitMix64 stream = SplitMix64.of(7, SplitMix64.Stream.NOISE);
    assertThat(Noise.NONE.draw(stream)).isEqualTo(Rational.ZERO);
    assertThat(bounded("0.5").draw(stream)).isEqualTo(Rational.ofDouble(0.5091093394740435 - 0.5));
    assertThat(bounded("0.5").variance()).isEqualTo(q("1/12"));
    assertThat(gaussian("0.5").variance()).isEqualTo(q("1/4"));
  }
}
