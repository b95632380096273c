package bco.internal.conformance.audit;

import static bco.internal.conformance.audit.Givens.column;
import static bco.internal.conformance.audit.Givens.formulas;
import static bco.internal.conformance.audit.Givens.real;
import static bco.internal.conformance.audit.Givens.square;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bco.internal.conformance.audit.Formulas.Estimate;
import bco.internal.conformance.audit.Formulas.Potential;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each value is worked out by hand from specs/algorithm.md and specs/mistakes.md. */
class FormulasTest {
  @ParameterizedTest
  @CsvSource({"NONE, 4", "INITIAL_COVARIANCE, 0.25"})
  void starts(Mistake mistake, double diagonal) {
    Potential start = formulas(2, mistake).initial();
    assertThat(start.precision().entries().near()).containsExactly(diagonal, 0, 0, diagonal);
    assertThat(start.linear().near()).containsExactly(0, 0);
  }

  /** L = (2 0; 1 1) and X − μ = (1, 2). */
  @ParameterizedTest
  @CsvSource({
    "NONE, 4, 2",
    "PRECISION_AS_COVARIANCE, 0.5, 1.5",
    "COVARIANCE_AS_ROOT, 8, 6",
    "TRANSPOSED_FACTOR, 2, 3"
  })
  void recoversTheDraw(Mistake mistake, double first, double second) {
    Square precision = square(4, 2, 2, 2);
    assertThat(formulas(2, mistake).draw(precision, precision.inverse(), column(1, 2)).near())
        .containsExactly(first, second);
  }

  /** X = 3 and the observed value is ½. */
  @ParameterizedTest
  @CsvSource({
    "NONE, 0.75, 26",
    "UNSHRUNK_GAUGE, 1, 17.5",
    "UNPROJECTED_ACTION, 3, 26",
    "SINGLE_NUDGE, 0.75, 14",
    "NO_NUDGE, 0.75, 2",
    "NUDGE_WITHOUT_EPSILON, 0.75, 8",
    "UNSCALED_LOSS, 0.75, 24.5"
  })
  void plays(Mistake mistake, double action, double y) {
    Formulas formulas = formulas(1, mistake);
    Real overshoot = formulas.overshoot(column(3));
    assertThat(formulas.action(column(3), overshoot).near()).containsExactly(action);
    assertThat(formulas.response(real(0.5, 0), overshoot).near()).isEqualTo(y);
  }

  @Test
  void insideTheOvershootIsExactlyOne() {
    Real overshoot = formulas(1, Mistake.NONE).overshoot(column(-0.7));
    assertThat(overshoot.near()).isEqualTo(1);
    assertThat(overshoot.bound()).isZero();
  }

  /** P = 4I, X − μ = (½, 0), Y = 3: then Pr = (4, 0), and R = 4·exp(−3/2). */
  @ParameterizedTest
  @CsvSource({
    "NONE, -1.5, 96, 288, -96",
    "RATIO_NO_PREFACTOR, -1.5, 24, 72, -24",
    "RATIO_POWER_ONE, -1.5, 48, 144, -48",
    "RATIO_NO_HALF, -3, 96, 288, -96",
    "GRADIENT_LAMBDA_POWER, -1.5, 48, 288, -96",
    "HESSIAN_NO_LAMBDA, -1.5, 96, 576, -192",
    "HESSIAN_UNSCALED_RESIDUAL, -1.5, 96, 0, -96",
    "HESSIAN_NO_CENTRING, -1.5, 96, 384, 0"
  })
  void estimates(Mistake mistake, double exponent, double g, double along, double across) {
    Estimate found = formulas(2, mistake).estimate(square(4, 0, 0, 4), column(0.5, 0), real(3, 0));
    double e = Math.exp(exponent);
    assertThat(found.gradient().near()).containsExactly(new double[] {g * e, 0}, within(1e-13));
    assertThat(found.hessian().entries().near())
        .containsExactly(new double[] {along * e, 0, 0, across * e}, within(1e-13));
  }

  /** P = 8, b = 1, μ = 3, g = 10 and H = 4. */
  @ParameterizedTest
  @CsvSource({
    "NONE, false, 9, 3",
    "NONE, true, 5, 15",
    "FULL_HESSIAN_STEP, false, 10, 0",
    "BONUS_HALF, true, 7, 9",
    "GRADIENT_SIGN, false, 9, -7",
    "UNCENTRED_HESSIAN, false, 9, 6",
    "UNCENTRED_BONUS, true, 5, 3"
  })
  void updates(Mistake mistake, boolean bonus, double precision, double linear) {
    Estimate estimate = new Estimate(real(0, 0), column(10), square(4));
    Potential next =
        formulas(1, mistake)
            .updated(new Potential(square(8), column(1)), column(3), estimate, bonus);
    assertThat(next.precision().get(0, 0).near()).isEqualTo(precision);
    assertThat(next.linear().near()).containsExactly(linear);
  }
}
