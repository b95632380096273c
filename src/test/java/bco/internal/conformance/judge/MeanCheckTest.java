package bco.internal.conformance.judge;

import static bco.internal.conformance.judge.Objections.stopOf;
import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static bco.testing.Givens.U;
import static bco.testing.Givens.column;
import static bco.testing.Givens.model;
import static bco.testing.Givens.parameters;
import static bco.testing.Givens.real;
import static bco.testing.Givens.square;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bco.internal.conformance.mistakes.Mistake;
import bco.internal.conformance.model.Ellipsoids;
import bco.internal.conformance.model.Parameters;
import bco.internal.conformance.model.Phi;
import bco.internal.conformance.model.Programme;
import bco.internal.conformance.model.QuadraticBound;
import bco.internal.conformance.number.Arithmetic;
import bco.internal.conformance.number.RealVector;
import bco.internal.format.TraceField;
import bco.testing.Traces;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeanCheckTest {
  private Ellipsoids focus = Ellipsoids.NONE;
  private double solverTolerance;
  private String body = "{'type':'box'}";
  private Comparison comparison = new Comparison(true);

  /** P = (2 1; 1 2) and m = (1.5, 0). Held at x₁ = s, the minimiser has x₂ = (1.5 − s)/2. */
  @ParameterizedTest
  @CsvSource({
    ", 0.75, 0.375",
    "NO_PROJECTION, 1.5, 0",
    "RADIAL_PROJECTION, 0.75, 0",
    "EUCLIDEAN_PROJECTION, 0.75, 0",
    "UNSHRUNK_MEAN, 1, 0.25"
  })
  void acceptsOnlyTheMeanOfEachMistake(Mistake mistake, double first, double second) {
    Phi potential = new Phi(square(2, 1, 1, 2), column(-3, -1.5));
    assertThat(stopOf(() -> check(mistake, potential, first, second))).isNull();
    assertThat(stopOf(() -> check(mistake, potential, first, second + 1e-10)).field())
        .isEqualTo(TraceField.MU);
  }

  @Test
  void reportsTheCertifiedMinimiser() {
    Phi potential = new Phi(square(2, 1, 1, 2), column(-3, -1.5));
    Ruling ruling = stopOf(() -> check(null, potential, 1.5, 0));
    assertThat(ruling.values().expected()).isEqualTo(vec("0.75 0.375"));
    assertThat(ruling.values().error()).isEqualTo(q("0.75"));
  }

  /** The scale is |μ| + η√Σ, and the allowance 32 roundings of it inside, 1024 on the boundary. */
  @ParameterizedTest
  @CsvSource({"-2, 0.5, 32", "-8, 0.75, 1024"})
  void allowsForTheSolver(double linear, double mean, double allowance) {
    Phi potential = new Phi(square(4), column(linear));
    check(null, potential, mean);
    double tolerance = 16 * allowance * (mean + 0.25) * U;
    assertThat(comparison.widestMeanTolerance()).isBetween(tolerance, 1.1 * tolerance);
    for (int side = -1; side <= 1; side += 2) {
      double shift = side * tolerance;
      assertThat(stopOf(() -> check(null, potential, mean + 0.9 * shift))).isNull();
      assertThat(stopOf(() -> check(null, potential, mean + 1.2 * shift))).isNotNull();
    }
  }

  @Test
  void measuresHowFarOutsideTheMeanIs() {
    check(null, new Phi(square(4), column(-8)), 0.75 + 8192 * U);
    assertThat(comparison.ratios().get(TraceField.MU)).isCloseTo(0.5, within(0.01));
  }

  /**
   * The ellipsoid [−½, ½] is active with the multiplier 1, which adds its curvature 16 to P = 4.
   */
  @Test
  void anActiveEllipsoidHoldsTheMean() {
    focus = Ellipsoids.of(List.of(new QuadraticBound(square(16), column(0), real(4, 0), 1)));
    check(Mistake.LATEST_FOCUS_ONLY, new Phi(square(4), column(-10)), 0.5 - 4096 * U);
    assertThat(comparison.widestMeanTolerance() / U).isCloseTo(16 * 1024 * 0.75, within(100.0));
  }

  @Test
  void anInteriorMeanSharpensAWornLinearTerm() {
    Phi worn = new Phi(square(4), column(-2).withBound(1e6));
    assertThat(check(null, worn, 0.5).get(0).bound()).isEqualTo(4 * 32 * 0.75 + 2);
    assertThat(check(null, worn, 0.5).near()).containsExactly(-2);
    Phi fresh = new Phi(square(4), column(-2));
    assertThat(check(null, fresh, 0.5)).isSameAs(fresh.linear());
    Phi held = new Phi(square(4), column(-8).withBound(1e6));
    assertThat(check(null, held, 0.75)).isSameAs(held.linear());
    assertThat(check(Mistake.RADIAL_PROJECTION, worn, 0.5)).isSameAs(worn.linear());
  }

  @ParameterizedTest
  @CsvSource({"binary64, 1024", "binary32, 64", "decimal:3, 32"})
  void aShortArithmeticGetsLessAllowance(String name, double allowance) {
    assertThat(Optimality.constrainedAllowance(new Arithmetic(name))).isEqualTo(allowance);
  }

  private RealVector check(Mistake mistake, Phi potential, double... mean) {
    Parameters parameters =
        parameters(
            Traces.HEADER
                .replace("{'type':'box'}", body)
                .replace("'dimension':1", "'dimension':" + mean.length));
    comparison = new Comparison(mistake == null);
    Programme programme = model(mistake).meanProgramme(potential, parameters.domain(), focus);
    return new MeanCheck(parameters, solverTolerance, comparison)
        .check(potential, programme, column(mean))
        .linear();
  }
}
