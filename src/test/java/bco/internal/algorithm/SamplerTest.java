package bco.internal.algorithm;

import static bco.testing.Exact.mat;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.internal.exact.Definiteness;
import org.junit.jupiter.api.Test;

class SamplerTest {

  // P = LLᵀ with L = (2 0; 1 4), so L⁻ᵀ = (1/2 −1/8; 0 1/4).
  private final Sampler sampler = new Sampler(Definiteness.of(mat("4 2; 2 17")), 20);

  @Test
  void usesTheInverseTransposeOfCholeskysFactor() {
    assertThat(sampler.sample(vec("1 2"), vec("3 4"))).isEqualTo(vec("2 3"));
  }

  @Test
  void roundsAnIrrationalSample() {
    assertThat(new Sampler(Definiteness.of(mat("2")), 6).sample(vec("0"), vec("1")))
        .isEqualTo(vec("0.707107"));
  }

  /** √½ = 0.70710678118654…, of which the mean cancels five digits. */
  @Test
  void theFactorHasDigitsToSpare() {
    assertThat(new Sampler(Definiteness.of(mat("2")), 6).sample(vec("-0.7071"), vec("1")))
        .isEqualTo(vec("6.78119e-6"));
  }

  @Test
  void multipliesByTheCovariance() {
    // (2 1; 1 3)⁻¹ = (3 −1; −1 2)/5, though both roots are irrational.
    Sampler irrational = new Sampler(Definiteness.of(mat("2 1; 1 3")), 20);
    assertThat(irrational.covarianceTimes(vec("1 1"))).isEqualTo(vec("0.4 0.2"));
    assertThat(new Sampler(Definiteness.of(mat("3")), 6).covarianceTimes(vec("2")))
        .isEqualTo(vec("0.666667"));
  }

  @Test
  void refusesAShortDraw() {
    assertThatThrownBy(() -> sampler.sample(vec("1 2"), vec("3")))
        .hasMessage("a draw needs one entry for each dimension");
  }
}
