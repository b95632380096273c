package bco.internal.algorithm;

import static bco.testing.Exact.mat;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.internal.exact.Definiteness;
import org.junit.jupiter.api.Test;

class SamplerTest {

  // P = LLᵀ with L = (2 0; 1 4), so L⁻ᵀ = (1/2 −1/8; 0 1/4).
  private final Definiteness precision = Definiteness.of(mat("4 2; 2 17"));

  @Test
  void usesTheInverseTransposeOfCholeskysFactor() {
    assertThat(Sampler.sample(vec("1 2"), precision, vec("3 4"), 20)).isEqualTo(vec("2 3"));
  }

  @Test
  void roundsAnIrrationalSample() {
    assertThat(Sampler.sample(vec("0"), Definiteness.of(mat("2")), vec("1"), 6))
        .isEqualTo(vec("0.707107"));
  }

  @Test
  void refusesAShortDraw() {
    assertThatThrownBy(() -> Sampler.sample(vec("1 2"), precision, vec("3"), 20))
        .hasMessage("a draw needs one entry for each dimension");
  }
}
