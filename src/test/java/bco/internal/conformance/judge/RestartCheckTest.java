package bco.internal.conformance.judge;

import static bco.testing.Givens.U;
import static bco.testing.Givens.column;
import static bco.testing.Givens.model;
import static bco.testing.Givens.parameters;
import static bco.testing.Givens.real;
import static bco.testing.Givens.square;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bco.internal.conformance.mistakes.Mistake;
import bco.internal.conformance.model.Parameters;
import bco.internal.conformance.search.StretchLog;
import bco.internal.exact.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A round with X = μ = −¾, P = 1 and YR = −c has the excess c·(1 − exp(−(y + ¾)²/2)), which rises
 * with y. A round with Y = 0 then cuts the region to [¼, ¾], where it is least at ¼.
 */
class RestartCheckTest {
  private static final double AT_EDGE = -Math.expm1(-0.5);

  private final Parameters parameters = parameters(1);
  private final StretchLog stretch = new StretchLog(parameters);
  private final RestartCheck check = new RestartCheck(parameters, stretch);

  @ParameterizedTest
  @CsvSource({
    ", 0.99, false, NO",
    ", 0.99, true, NO",
    ", 1.01, false, YES",
    ", 1.01, true, YES",
    ", 1, false, NO",
    ", 1, true, YES",
    "NO_RESTART, 3, false, NO",
    "RESTART_THRESHOLD_16, 1.99, false, NO",
    "RESTART_THRESHOLD_16, 2.01, false, YES",
    "RESTART_AT_MEAN, 0.73, true, YES",
    "RESTART_AT_MEAN, 0.72, true, NO"
  })
  void comparesTheLeastExcessWithTheThreshold(
      Mistake mistake, double share, boolean claimed, Verdict due) {
    rise(share, claimed);
    assertThat(isDue(mistake, claimed)).isEqualTo(due);
  }

  @Test
  void givesItsWitness() {
    rise(0.8, true);
    isDue(null, true);
    assertThat(check.reason(false))
        .isEqualTo(
            "no restart is due: the objective is -0.025, above -theta = -0.03125,"
                + " at the point [0.25] of the focus region");
    assertThat(check.reason(true))
        .isEqualTo(
            "a restart is due: the objective is at most -theta = -0.03125 on the whole focus region");
  }

  @Test
  void theToleranceGrowsWithTheTerms() {
    stretch.add(column(0), square(1), column(0));
    check.advance(real(-3, 1e5), false);
    double sizes = 1 / 32.0 + 3;
    assertThat(check.tolerance()).isCloseTo(1e-10 * sizes + 16 * U * (sizes + 5e4), within(1e-22));
  }

  private void rise(double shareOfThreshold, boolean claimed) {
    play(-0.75, 1, -0.75, -shareOfThreshold / 32 / AT_EDGE, false);
    assertThat(isDue(null, false)).isEqualTo(Verdict.NO);
    play(0.5, 64, 0.5, 0, claimed);
  }

  private void play(double mean, double precision, double sample, double weight, boolean claimed) {
    stretch.add(column(mean), square(precision), column(sample));
    check.advance(real(weight, 0), claimed);
  }

  private Verdict isDue(Mistake mistake, boolean claimed) {
    return model(mistake).restarts(check.objective(claimed, mistake == null, false), parameters);
  }
}
