package bco.internal.environment;

import static bco.testing.Exact.q;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.algorithm.Derivatives;
import bco.internal.algorithm.Proposal;
import bco.internal.algorithm.Round;
import bco.internal.algorithm.SurrogateEstimate;
import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.exact.Verdict;
import bco.testing.Problems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DigitCheckTest {
  private static final Problem PROBLEM = Problems.small().read();

  /** The first round, with 5·10⁻⁷ added to one field. */
  private static Round spoilt(String field) {
    Round round = new Simulation(PROBLEM, 10).next().round();
    Proposal p = round.proposal();
    SurrogateEstimate e = round.estimate();
    Derivatives d = round.derivatives();
    return new Round(
        1,
        new Proposal(
            p.potential(),
            p.factorisation(),
            p.minimum(),
            p.draw(),
            p.sample(),
            p.overshoot(),
            p.action().plus(error(field, "action"))),
        round.observed().plus(error(field, "observed").get(0)),
        new SurrogateEstimate(
            e.mean().plus(error(field, "mu")),
            e.precision().plus(Matrix.of(error(field, "precision"))),
            e.sample().plus(error(field, "x")),
            e.y().plus(error(field, "y").get(0)),
            e.lambda()),
        new Derivatives(
            d.gradient().plus(error(field, "g")), d.hessian().plus(Matrix.of(error(field, "h")))),
        null,
        round.nextPotential(),
        field.equals("restart") ? Verdict.YES : Verdict.NO);
  }

  private static Vector error(String chosen, String field) {
    return Vector.of(chosen.equals(field) ? q("5e-7") : Rational.ZERO);
  }

  /** The error counts against max(1, value), and of these values only H = 7.9 is above 5. */
  @ParameterizedTest
  @CsvSource({
    "none,10",
    "mu,6",
    "precision,6",
    "x,6",
    "action,6",
    "observed,6",
    "y,6",
    "g,6",
    "h,7",
    "restart,0"
  })
  void countsTheSharedDigits(String field, int expected) {
    DigitCheck check = new DigitCheck(PROBLEM, 10);
    check.watch(spoilt(field));
    assertThat(check.sharedDigits()).isEqualTo(expected);
  }

  @Test
  void nothingIsSharedWithARunThatBrokeDown() {
    Problem breaking = Problems.breakingInRoundTwo().read();
    DigitCheck check = new DigitCheck(breaking, 10);
    Round first = new Simulation(breaking, 10).next().round();
    check.watch(first);
    assertThat(check.sharedDigits()).isEqualTo(10);
    check.watch(first);
    assertThat(check.sharedDigits()).isZero();
  }
}
