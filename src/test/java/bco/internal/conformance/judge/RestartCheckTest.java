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
import bco.internal.conformance.model.Model;
import bco.internal.conformance.model.Parameters;
import bco.internal.conformance.search.StretchLog;
import bco.internal.exact.Verdict;
import bco.testing.Traces;
import java.util.stream.Collectors;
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

  /** At μ = ½ the excess is 1.378 times its least value, so it passes θ at a share of 0.726. */
  @ParameterizedTest
  @CsvSource({
    "0.72, false, ''",
    "0.73, false, restart-refuted-away-from-mean",
    "0.989, false, restart-refuted-away-from-mean",
    "0.991, false, restart-near-miss restart-refuted-away-from-mean",
    "1, false, restart-refuted-away-from-mean",
    "1, true, restart restart-peak-on-new-ellipsoid",
    "1.009, true, restart restart-just-due restart-peak-on-new-ellipsoid",
    "1.011, true, restart restart-peak-on-new-ellipsoid"
  })
  void countsHowCloseADecisionWas(double share, boolean restarted, String taken) {
    rise(share, restarted);
    assertThat(branches(restarted)).isEqualTo(taken);
  }

  @Test
  void aPeakOnAnOlderEllipsoid() {
    rise(2, false);
    play(0.5, 1, 0.5, 0, true);
    assertThat(branches(true)).isEqualTo("restart restart-peak-on-older-ellipsoid");
  }

  /** The excess 1 − exp(−(y + ¾)²/2) + 1 − exp(−(y − ¾)²/2) is least at 0, where it is 0.49. */
  @Test
  void aPeakInside() {
    play(-0.75, 1, -0.75, -1, false);
    play(0.75, 1, 0.75, -1, true);
    assertThat(branches(true)).isEqualTo("restart restart-peak-inside");
  }

  /** The excess of a well about −1 rises on the whole of K_ε, and at −¾ it is 2·(1 − e^−1/32). */
  @Test
  void aPeakOnTheBody() {
    play(-1, 1, -1, -2, false);
    play(0, 1, 0, 0, true);
    assertThat(branches(true)).isEqualTo("restart restart-peak-on-body");
  }

  /** The rounds of step 9 with G = 0.131 at y = −0.47, and a lower peak next to μ = 0.53. */
  @Test
  void twoPeaks() {
    Parameters wide =
        parameters(
            Traces.ADVERSARIAL.replace(
                "'epsilon':0.25,'gamma':0.25,'fmax':4", "'epsilon':0.2,'gamma':0.001,'fmax':400"));
    StretchLog log = new StretchLog(wide);
    RestartCheck peaks = new RestartCheck(wide, log);
    log.add(column(-0.09), square(25), column(0.181));
    peaks.advance(real(0.88 * 2 * Math.exp(-1.5 * 25 * 0.271 * 0.271), 0), false);
    log.add(column(0.53), square(400), column(0.537));
    peaks.advance(real(0.01 * 2 * Math.exp(-1.5 * 400 * 0.007 * 0.007), 0), false);
    assertThat(Model.CORRECT.restarts(peaks.objective(true, true, false), wide))
        .isEqualTo(Verdict.NO);
    assertThat(peaks.branches(false))
        .containsExactly(Branch.RESTART_REFUTED_AWAY_FROM_MEAN, Branch.RESTART_TWO_PEAKS);
  }

  @Test
  void aLongStretchLooksAtTheMeanOnlyInSomeRounds() {
    rise(0.8, false);
    while (stretch.length() < 256) {
      play(0.5, 64, 0.5, 0, false);
    }
    assertThat(isDue(Mistake.RESTART_AT_MEAN, false)).isEqualTo(Verdict.YES);
    play(0.5, 64, 0.5, 0, false);
    assertThat(isDue(Mistake.RESTART_AT_MEAN, false)).isEqualTo(Verdict.UNDECIDED);
    assertThat(isDue(Mistake.RESTART_AT_MEAN, true)).isEqualTo(Verdict.YES);
    assertThat(check.objective(false, false, true).isBelowAtMean(parameters.threshold()))
        .isEqualTo(Verdict.YES);
    while (stretch.length() < 256 + 256 / 32) {
      play(0.5, 64, 0.5, 0, false);
    }
    assertThat(isDue(Mistake.RESTART_AT_MEAN, false)).isEqualTo(Verdict.YES);
  }

  private String branches(boolean restarted) {
    assertThat(isDue(null, restarted)).isEqualTo(restarted ? Verdict.YES : Verdict.NO);
    return check.branches(restarted).stream().map(Branch::id).collect(Collectors.joining(" "));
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
