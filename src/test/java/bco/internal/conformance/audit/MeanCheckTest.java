package bco.internal.conformance.audit;

import static bco.internal.conformance.audit.Givens.BINARY;
import static bco.internal.conformance.audit.Givens.U;
import static bco.internal.conformance.audit.Givens.column;
import static bco.internal.conformance.audit.Givens.formulas;
import static bco.internal.conformance.audit.Givens.played;
import static bco.internal.conformance.audit.Givens.square;
import static bco.internal.conformance.audit.Givens.stopOf;
import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bco.internal.conformance.audit.Formulas.Potential;
import bco.internal.format.TraceField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeanCheckTest {
  private Judge judge = new Judge(BINARY, 2);

  /** P = (2 1; 1 2) and m = (1.5, 0). Held at x₁ = s, the minimiser has x₂ = (1.5 − s)/2. */
  @ParameterizedTest
  @CsvSource({
    "NONE, 0.75, 0.375",
    "NO_PROJECTION, 1.5, 0",
    "RADIAL_PROJECTION, 0.75, 0",
    "EUCLIDEAN_PROJECTION, 0.75, 0",
    "UNSHRUNK_MEAN, 1, 0.25"
  })
  void acceptsOnlyTheMeanOfEachMistake(Mistake mistake, double first, double second) {
    Potential potential = new Potential(square(2, 1, 1, 2), column(-3, -1.5));
    assertThat(stopOf(() -> check(mistake, potential, first, second))).isNull();
    assertThat(stopOf(() -> check(mistake, potential, first, second + 1e-10)).field())
        .isEqualTo(TraceField.MU);
  }

  @Test
  void reportsTheCertifiedMinimiser() {
    Potential potential = new Potential(square(2, 1, 1, 2), column(-3, -1.5));
    Finding finding = stopOf(() -> check(Mistake.NONE, potential, 1.5, 0));
    assertThat(finding.values().expected()).isEqualTo(vec("0.75 0.375"));
    assertThat(finding.values().error()).isEqualTo(q("0.75"));
  }

  /** The scale is |μ| + η√Σ, and the allowance 32 roundings of it inside, 1024 on the boundary. */
  @ParameterizedTest
  @CsvSource({"-2, 0.5, 32", "-8, 0.75, 1024"})
  void allowsForTheSolver(double linear, double mean, double allowance) {
    Potential potential = new Potential(square(4), column(linear));
    check(Mistake.NONE, potential, mean);
    double tolerance = 16 * allowance * (mean + 0.25) * U;
    assertThat(judge.widestMeanTolerance()).isBetween(tolerance, 1.1 * tolerance);
    for (int side = -1; side <= 1; side += 2) {
      double shift = side * tolerance;
      assertThat(stopOf(() -> check(Mistake.NONE, potential, mean + 0.9 * shift))).isNull();
      assertThat(stopOf(() -> check(Mistake.NONE, potential, mean + 1.2 * shift))).isNotNull();
    }
  }

  @Test
  void measuresHowFarOutsideTheMeanIs() {
    check(Mistake.NONE, new Potential(square(4), column(-8)), 0.75 + 8192 * U);
    assertThat(judge.ratios().get(TraceField.MU)).isCloseTo(0.5, within(0.01));
  }

  /**
   * The ellipsoid [−½, ½] is active with the multiplier 1, which adds its curvature 16 to P = 4.
   */
  @Test
  void anActiveEllipsoidHoldsTheMean() {
    Formulas formulas = formulas(1, Mistake.LATEST_FOCUS_ONLY);
    Region region = new Region(formulas);
    region.narrow(played(0, 16, 0, 0));
    new MeanCheck(formulas, region, judge)
        .check(new Potential(square(4), column(-10)), square(0.25), column(0.5 - 4096 * U));
    assertThat(judge.widestMeanTolerance() / U).isCloseTo(16 * 1024 * 0.75, within(100.0));
  }

  @Test
  void anInteriorMeanSharpensAWornLinearTerm() {
    Potential worn = new Potential(square(4), column(-2).withBound(1e6));
    assertThat(check(Mistake.NONE, worn, 0.5).get(0).bound()).isEqualTo(4 * 32 * 0.75 + 2);
    assertThat(check(Mistake.NONE, worn, 0.5).near()).containsExactly(-2);
    Potential fresh = new Potential(square(4), column(-2));
    assertThat(check(Mistake.NONE, fresh, 0.5)).isSameAs(fresh.linear());
    Potential held = new Potential(square(4), column(-8).withBound(1e6));
    assertThat(check(Mistake.NONE, held, 0.75)).isSameAs(held.linear());
    assertThat(check(Mistake.RADIAL_PROJECTION, worn, 0.5)).isSameAs(worn.linear());
  }

  @ParameterizedTest
  @CsvSource({"binary64, 1024", "binary32, 64", "decimal:3, 32"})
  void aShortArithmeticGetsLessAllowance(String name, double allowance) {
    assertThat(MeanCheck.constrainedAllowance(new Arithmetic(name))).isEqualTo(allowance);
  }

  private Column check(Mistake mistake, Potential potential, double... mean) {
    Formulas formulas = formulas(mean.length, mistake);
    judge = new Judge(BINARY, mean.length);
    return new MeanCheck(formulas, new Region(formulas), judge)
        .check(potential, potential.precision().definiteInverse(), column(mean));
  }
}
