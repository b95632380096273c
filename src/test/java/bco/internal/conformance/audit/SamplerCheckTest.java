package bco.internal.conformance.audit;

import static bco.internal.conformance.audit.Givens.BINARY;
import static bco.internal.conformance.audit.Givens.U;
import static bco.internal.conformance.audit.Givens.column;
import static bco.internal.conformance.audit.Givens.formulas;
import static bco.internal.conformance.audit.Givens.square;
import static bco.internal.conformance.audit.Givens.stopOf;
import static bco.testing.Exact.q;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Rational;
import java.util.List;
import org.junit.jupiter.api.Test;

class SamplerCheckTest {
  private final Judge judge = new Judge(BINARY, 1);
  private SamplerCheck sampler = new SamplerCheck(formulas(1, Mistake.NONE), judge);

  @Test
  void acceptsAnySquareRoot() {
    assertThat(check(1, 1.5, column(1))).isNull();
    assertThat(check(1, 1.5, column(-1))).isNull();
    assertThat(sampler.notes()).isEmpty();
    assertThat(sampler.warnings()).isEmpty();
  }

  /** With w = 3 the bounds are 9 for w², 16 for the form, and 9 for the root. */
  @Test
  void comparesSquaredLengths() {
    Finding.Values values = check(1, 2, column(1)).values();
    assertThat(List.of(values.expected(), values.found())).containsExactly(q("1"), q("4"));
    assertThat(check(1, 2, column(3)).values().tolerance())
        .isEqualTo(Rational.ofDouble(16 * U * (9 + 16 + 9)).round(3));
  }

  @Test
  void aMistakeHasItsOwnLength() {
    sampler = new SamplerCheck(formulas(1, Mistake.COVARIANCE_AS_ROOT), judge);
    assertThat(check(1, 1.25, column(1))).isNull();
  }

  @Test
  void withoutDrawsItTestsTheSamples() {
    assertThat(check(1, 2, null)).isNull();
    assertThat(sampler.notes())
        .containsExactly(
            "in 1 rounds without w, x was checked only statistically (false-alarm rate at most 1e-6)");
    assertThat(check(1, -4, null).reason()).contains("not distributed as", "its variance is off");
  }

  @Test
  void oddDrawsAreOnlyAWarning() {
    assertThat(check(0, 5, column(10))).isNull();
    assertThat(sampler.warnings())
        .singleElement()
        .asString()
        .startsWith("w does not look standard normal");
  }

  @Test
  void aSampleThatIsMostlyRoundingIsLeftOut() {
    assertThat(check(5e12, 5e12 + 50, null)).isNull();
    assertThat(sampler.warnings())
        .containsExactly("in 1 rounds x has no w and too few digits to be checked");
    assertThat(check(4e12, 4e12 + 50, null)).isNotNull();
  }

  private Finding check(double mean, double sample, Column draw) {
    return stopOf(() -> sampler.check(square(4), square(0.25), column(mean), column(sample), draw));
  }
}
