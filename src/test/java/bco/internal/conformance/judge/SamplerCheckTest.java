package bco.internal.conformance.judge;

import static bco.internal.conformance.judge.Objections.stopOf;
import static bco.testing.Exact.q;
import static bco.testing.Givens.U;
import static bco.testing.Givens.column;
import static bco.testing.Givens.parameters;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.conformance.mistakes.Mistake;
import bco.internal.conformance.model.Model;
import bco.internal.conformance.number.RealVector;
import bco.internal.exact.Rational;
import bco.internal.format.FieldValue;
import bco.internal.format.TraceField;
import bco.internal.format.TraceRound;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SamplerCheckTest {

  private SamplerCheck sampler = new SamplerCheck(Model.CORRECT, false, new Comparison(true));

  @Test
  void acceptsAnySquareRoot() {
    assertThat(check(1, 1.5, column(1))).isNull();
    assertThat(check(1, 1.5, column(-1))).isNull();
    assertThat(sampler.notes()).isEmpty();
    assertThat(sampler.warnings()).isEmpty();
  }

  /** With w = 3 the bounds are 27 for w², 44 for the form, and 9 for the root. */
  @Test
  void comparesSquaredLengths() {
    Ruling.Values values = check(1, 2, column(1)).values();
    assertThat(List.of(values.expected(), values.found())).containsExactly(q("1"), q("4"));
    assertThat(check(1, 2, column(3)).values().tolerance())
        .isEqualTo(Rational.ofDouble(16 * U * (27 + 44 + 9)).round(3));
  }

  @Test
  void aMistakeHasItsOwnLength() {
    sampler = new SamplerCheck(Mistake.COVARIANCE_AS_ROOT, false, new Comparison(false));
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

  @Test
  void saysWhereTheDrawsBecameOdd() {
    check(0, 0.5, column(1));
    assertThat(sampler.oddDraws()).isNull();
    check(0, 5, column(10));
    assertThat(sampler.oddDraws().field()).isEqualTo(TraceField.W);
  }

  /** A standardised sample of 5 has the log-ratio 12, and the limit is 19. */
  @Test
  void aMistakeIsNamedOnlyWithLessThanHalfTheEvidence() {
    assertThat(check(0, 1.5, null)).isNull();
    assertThat(stopOf(() -> sampler.checkExactly(round(0, 1.5, null)))).isNull();
    sampler = new SamplerCheck(Model.CORRECT, false, new Comparison(true));
    assertThat(check(0, 2.5, null)).isNull();
    assertThat(stopOf(() -> sampler.checkExactly(round(0, 2.5, null)))).isNotNull();
  }

  @Test
  void chosenDrawsExcuseOnlyRoundsThatGiveThem() {
    sampler = new SamplerCheck(Model.CORRECT, true, new Comparison(true));
    assertThat(check(0, 1, column(1))).isNotNull();
    assertThat(check(0, 5, null)).isNotNull();
  }

  private Ruling check(double mean, double sample, RealVector draw) {
    return stopOf(() -> sampler.check(round(mean, sample, draw)));
  }

  private static Reported round(double mean, double sample, RealVector draw) {
    TraceRound line =
        new TraceRound(
            2,
            1,
            Map.of(
                TraceField.PRECISION,
                FieldValue.of(4),
                TraceField.MU,
                FieldValue.of(mean),
                TraceField.X,
                FieldValue.of(sample)),
            Set.of());
    return new Reported(
        draw == null ? line : line.and(Map.of(TraceField.W, FieldValue.of(draw.near())), Set.of()),
        parameters(1));
  }
}
