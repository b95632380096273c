package bco.internal.conformance.audit;

import static bco.internal.conformance.audit.Givens.U;
import static bco.internal.conformance.audit.Givens.column;
import static bco.internal.conformance.audit.Givens.formulas;
import static bco.internal.conformance.audit.Givens.played;
import static bco.internal.conformance.audit.Givens.real;
import static bco.internal.conformance.audit.Givens.square;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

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

  @ParameterizedTest
  @CsvSource({
    "NONE, 0.99, false, NO",
    "NONE, 0.99, true, NO",
    "NONE, 1.01, false, YES",
    "NONE, 1.01, true, YES",
    "NONE, 1, false, NO",
    "NONE, 1, true, YES",
    "NO_RESTART, 3, false, NO",
    "RESTART_THRESHOLD_16, 1.99, false, NO",
    "RESTART_THRESHOLD_16, 2.01, false, YES",
    "RESTART_AT_MEAN, 0.73, true, YES",
    "RESTART_AT_MEAN, 0.72, true, NO"
  })
  void comparesTheLeastExcessWithTheThreshold(
      Mistake mistake, double share, boolean claimed, Verdict due) {
    assertThat(check(mistake, share).isDue(claimed)).isEqualTo(due);
  }

  @Test
  void givesItsWitness() {
    RestartCheck check = check(Mistake.NONE, 0.8);
    check.isDue(true);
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
    Formulas formulas = formulas(1, Mistake.NONE);
    RestartCheck check = new RestartCheck(formulas, new Region(formulas));
    check.add(new Played(column(0), square(1), column(0), real(-3, 1e5), null));
    double sizes = 1 / 32.0 + 3;
    assertThat(check.tolerance()).isCloseTo(1e-10 * sizes + 16 * U * (sizes + 5e4), within(1e-22));
  }

  private static RestartCheck check(Mistake mistake, double shareOfThreshold) {
    Formulas formulas = formulas(1, mistake);
    Region region = new Region(formulas);
    RestartCheck check = new RestartCheck(formulas, region);
    Played rising = played(-0.75, 1, -0.75, -shareOfThreshold / 32 / AT_EDGE);
    region.narrow(rising);
    check.add(rising);
    assertThat(check.isDue(false)).isEqualTo(Verdict.NO);
    Played cutting = played(0.5, 64, 0.5, 0);
    region.narrow(cutting);
    check.add(cutting);
    return check;
  }
}
