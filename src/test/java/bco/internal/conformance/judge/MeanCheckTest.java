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
import bco.internal.exact.Vector;
import bco.internal.format.TraceField;
import bco.testing.Traces;
import java.util.Arrays;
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

  /**
   * With P = I the minimiser on the ℓ₁ ball is a soft threshold. K_ε has radius 3, so the threshold
   * of (3, −2, s, …, s) is 1, and the rest stay at 0 for as long as |s| ≤ 1.
   */
  @ParameterizedTest
  @CsvSource({
    "10, 0.99, true",
    "10, -0.99, true",
    "10, 1.01, false",
    "10, -1.01, false",
    "40, 0.99, true",
    "40, 1.01, false"
  })
  void aKinkOfTheSumNormTakesUpSlopesUpToItsMultiplier(int dimension, double rest, boolean right) {
    body = "{'type':'lp-ball','p':1,'radius':4}";
    double[] free = new double[dimension];
    Arrays.setAll(free, i -> i == 0 ? 3 : i == 1 ? -2 : rest);
    double[] mean = Arrays.copyOf(new double[] {2, -1}, dimension);
    Ruling ruling = stopOf(() -> check(null, Phi.distanceFrom(column(free)), mean));
    assertThat(ruling == null).isEqualTo(right);
    // Otherwise the threshold is (5 + 1.01(d − 2) − 3)/d.
    assertThat(right ? 0 : ruling.values().error().toDouble())
        .isCloseTo(right ? 0 : 0.01 * (dimension - 2) / dimension, within(1e-5));
  }

  /**
   * μ = (a, −b) is on K_ε, and on an ellipsoid with the normal (0, −1). It is the projection of any
   * point that lies from it along those two normals, with weights that are not negative.
   */
  @ParameterizedTest
  @CsvSource({"1.5, 0", "1.5, 0.5", "3, 0", "3, 0.5"})
  void aSmoothBallHoldsTheMeanAloneOrWithAnEllipsoid(double p, double weight) {
    body = "{'type':'lp-ball','p':" + p + ",'radius':2}";
    double a = 1.5 * Math.pow(0.3, 1 / p);
    double b = 1.5 * Math.pow(0.7, 1 / p);
    focus =
        Ellipsoids.of(
            List.of(
                new QuadraticBound(
                    square(1, 0, 0, 1), column(a, 2 - b), real(weight > 0 ? 4 : 9, 0), 1)));
    Phi potential =
        Phi.distanceFrom(column(a + Math.pow(a, p - 1), -b - Math.pow(b, p - 1) - weight));
    assertThat(stopOf(() -> check(null, potential, a, -b))).isNull();
    Ruling ruling = stopOf(() -> check(null, potential, a - 1e-9, -b));
    assertThat(ruling.outcome()).isEqualTo(Outcome.DEVIATES);
    assertThat(((Vector) ruling.values().expected()).toDoubles())
        .containsExactly(new double[] {a, -b}, within(1e-12));
  }

  /**
   * The minimiser is (¾, ⅜), and that of the mistake (1, ¼). An inexact mean must leave b alone.
   */
  @ParameterizedTest
  @CsvSource({", 0.75, 0.375", "UNSHRUNK_MEAN, 1, 0.25"})
  void aSolverMayBeOnEitherSideOfTheBoundary(Mistake mistake, double first, double second) {
    Phi potential = new Phi(square(2, 1, 1, 2), column(-3, -1.5));
    solverTolerance = 0.005;
    for (double step : new double[] {1e-3, -1e-3}) {
      assertThat(check(mistake, potential, first + 2.99 * step, second + 4 * step))
          .isSameAs(potential.linear());
      assertThat(comparison.solverError()).isCloseTo(0.004994, within(1e-6));
      assertThat(
              stopOf(() -> check(mistake, potential, first + 3.01 * step, second + 4 * step))
                  .reason())
          .endsWith("to within the solver tolerance");
    }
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
