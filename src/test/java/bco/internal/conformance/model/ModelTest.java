package bco.internal.conformance.model;

import static bco.testing.Givens.column;
import static bco.testing.Givens.model;
import static bco.testing.Givens.parameters;
import static bco.testing.Givens.real;
import static bco.testing.Givens.square;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bco.internal.conformance.mistakes.Mistake;
import bco.internal.conformance.number.Real;
import bco.internal.conformance.number.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each value is derived from specs/algorithm.md and specs/mistakes.md. */
class ModelTest {
  @ParameterizedTest
  @CsvSource({", 4", "INITIAL_COVARIANCE, 0.25"})
  void starts(Mistake mistake, double diagonal) {
    Phi start = model(mistake).initial(2, real(0.25, 0));
    assertThat(start.precision().entries().near()).containsExactly(diagonal, 0, 0, diagonal);
    assertThat(start.linear().near()).containsExactly(0, 0);
  }

  /** L = (2 0; 1 1) and X − μ = (1, 2). */
  @ParameterizedTest
  @CsvSource({
    ", 4, 2",
    "PRECISION_AS_COVARIANCE, 0.5, 1.5",
    "COVARIANCE_AS_ROOT, 8, 6",
    "TRANSPOSED_FACTOR, 2, 3"
  })
  void recoversTheDraw(Mistake mistake, double first, double second) {
    RealMatrix precision = square(4, 2, 2, 2);
    assertThat(model(mistake).draw(precision, column(1, 2)).near()).containsExactly(first, second);
    assertThat(model(mistake).offset(precision, column(first, second)).near())
        .containsExactly(1, 2);
  }

  /** X = 3 and the observed value is ½. */
  @ParameterizedTest
  @CsvSource({
    ", 0.75, 26",
    "UNSHRUNK_GAUGE, 1, 17.5",
    "UNPROJECTED_ACTION, 3, 26",
    "SINGLE_NUDGE, 0.75, 14",
    "NO_NUDGE, 0.75, 2",
    "NUDGE_WITHOUT_EPSILON, 0.75, 8",
    "UNSCALED_LOSS, 0.75, 24.5"
  })
  void plays(Mistake mistake, double action, double y) {
    Model model = model(mistake);
    Real overshoot = model.overshoot(parameters(1).domain(), column(3));
    assertThat(model.action(column(3), overshoot).near()).containsExactly(action);
    assertThat(model.response(real(0.5, 0), overshoot, real(0.25, 0)).near()).isEqualTo(y);
  }

  @Test
  void insideTheOvershootIsExactlyOne() {
    Real overshoot = Model.CORRECT.overshoot(parameters(1).domain(), column(-0.7));
    assertThat(overshoot.near()).isEqualTo(1);
    assertThat(overshoot.bound()).isZero();
  }

  /** P = 4I, X − μ = (½, 0), Y = 3: then Pr = (4, 0), and R = 4·exp(−3/2). */
  @ParameterizedTest
  @CsvSource({
    ", -1.5, 96, 288, -96",
    "RATIO_NO_PREFACTOR, -1.5, 24, 72, -24",
    "RATIO_POWER_ONE, -1.5, 48, 144, -48",
    "RATIO_NO_HALF, -3, 96, 288, -96",
    "GRADIENT_LAMBDA_POWER, -1.5, 48, 288, -96",
    "HESSIAN_NO_LAMBDA, -1.5, 96, 576, -192",
    "HESSIAN_UNSCALED_RESIDUAL, -1.5, 96, 0, -96",
    "HESSIAN_NO_CENTRING, -1.5, 96, 384, 0"
  })
  void estimates(Mistake mistake, double exponent, double g, double along, double across) {
    Estimate found =
        Estimate.of(
            model(mistake),
            Residual.atMean(square(4, 0, 0, 4), column(0.5, 0), real(0.5, 0)),
            real(3, 0));
    double e = Math.exp(exponent);
    assertThat(found.gradient().near()).containsExactly(new double[] {g * e, 0}, within(1e-13));
    assertThat(found.hessian().entries().near())
        .containsExactly(new double[] {along * e, 0, 0, across * e}, within(1e-13));
  }

  /** P = 8, b = 1, μ = 3, g = 10 and H = 4. */
  @ParameterizedTest
  @CsvSource({
    ", false, 9, 3",
    ", true, 5, 15",
    "FULL_HESSIAN_STEP, false, 10, 0",
    "BONUS_HALF, true, 7, 9",
    "GRADIENT_SIGN, false, 9, -7",
    "UNCENTRED_HESSIAN, false, 9, 6",
    "UNCENTRED_BONUS, true, 5, 3"
  })
  void updates(Mistake mistake, boolean bonus, double precision, double linear) {
    Estimate estimate = new Estimate(real(0, 0), column(10), square(4));
    Phi next =
        model(mistake)
            .updated(
                new Phi(square(8), column(1)),
                column(3),
                estimate,
                real(0.5, 0),
                parameters(1).gamma(bonus));
    assertThat(next.precision().get(0, 0).near()).isEqualTo(precision);
    assertThat(next.linear().near()).containsExactly(linear);
  }

  /** r(z) = (X − λz)/(1 − λ) − μ with μ = 1, X = 4, z = 3 and λ = ½. */
  @Test
  void theResidualAwayFromTheMean() {
    Residual at = Residual.at(square(2), column(3), real(0.5, 0), column(2));
    assertThat(at.value().near()).containsExactly(4);
    assertThat(at.exponent().near()).isEqualTo(9 - 16);
  }

  @ParameterizedTest
  @CsvSource({", 4, true", "RESTART_KEEPS_POTENTIAL, 2, true", "RESTART_KEEPS_BONUSES, 4, false"})
  void aRestartResetsTheState(Mistake mistake, double precision, boolean forgets) {
    BonusSum bonuses = BonusSum.of(null, new BonusSum.Member(column(0), square(4)));
    Carried next =
        model(mistake)
            .restarted(new Carried(new Phi(square(2), column(0)), bonuses), real(0.25, 0));
    assertThat(next.potential().precision()).isEqualTo(square(precision));
    assertThat(next.bonuses()).isEqualTo(forgets ? null : bonuses);
  }
}
