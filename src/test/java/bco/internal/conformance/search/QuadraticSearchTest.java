package bco.internal.conformance.search;

import static bco.testing.Givens.column;
import static bco.testing.Givens.parameters;
import static bco.testing.Givens.real;
import static bco.testing.Givens.square;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bco.internal.conformance.model.Constraint;
import bco.internal.conformance.model.Domain;
import bco.internal.conformance.model.Ellipsoids;
import bco.internal.conformance.model.FocusSet;
import bco.internal.conformance.model.HalfSpace;
import bco.internal.conformance.model.Model;
import bco.internal.conformance.model.Phi;
import bco.internal.conformance.model.Programme;
import bco.internal.conformance.model.QuadraticBound;
import bco.internal.conformance.number.RealMatrix;
import bco.internal.conformance.number.RealVector;
import bco.testing.Givens;
import bco.testing.Traces;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuadraticSearchTest {
  /** Tilted objectives, on a body cut by three tilted ellipsoids that hold 0. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
    2 | 'box' | 1e-11
    3 | 'box' | 1e-11
    2 | 'ellipsoid','q':[[0.5,0.2],[0.2,0.6]],'centre':[0.1,0] | 1e-11
    2 | 'lp-ball','p':1,'radius':1.5 | 1e-6
    """)
  void agreesWithTheCertifiedMinimiser(int dimension, String body, double accuracy) {
    compare(dimension, body, accuracy, 3);
  }

  @ParameterizedTest
  @Tag("slow")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
    4 | 'box' | 1e-11
    3 | 'ball' | 1e-11
    4 | 'lp-ball','p':1,'radius':2 | 1e-6
    2 | 'lp-ball','p':1.5,'radius':1.2 | 1e-6
    2 | 'lp-ball','p':1.2,'radius':1.3 | 1e-6
          2 | 'lp-ball','p':8,'radius':1 | 1e-6
          2 | 'lp-ball','p':3,'radius':1 | 1e-6
    """)
  void agreesOnManyMoreProgrammes(int dimension, String body, double accuracy) {
    compare(dimension, body, accuracy, 25);
  }

  /** At (¾, ⅜) the gradient of the objective is (−9/8, 0). */
  @Test
  void givesTheMultipliers() {
    Programme programme =
        Model.CORRECT.meanProgramme(
            new Phi(square(2, 1, 1, 2), column(-3, -1.5)), parameters(2).domain(), Ellipsoids.NONE);
    Solution found = QuadraticSearch.solve(programme, Solution.free(column(-5, 9)));
    assertThat(found.binding())
        .singleElement()
        .satisfies(facet -> assertThat(facet.normal(found.point()).near()).containsExactly(1, 0));
    assertThat(found.multipliers().get(0)).isCloseTo(1.125, within(1e-13));
  }

  @Test
  void givesUpOnAnEmptyRegionOrASingularObjective() {
    FocusSet empty =
        new FocusSet(
            List.of(new HalfSpace(column(1), real(-1, 0)), new HalfSpace(column(-1), real(-1, 0))),
            Ellipsoids.NONE);
    Solution start = Solution.free(column(0));
    assertThat(QuadraticSearch.solve(new Programme(Phi.distanceFrom(column(0)), empty), start))
        .isNull();
    assertThat(
            QuadraticSearch.solve(
                new Programme(new Phi(square(0), column(1)), FocusSet.EVERYWHERE), start))
        .isNull();
  }

  /** μ = (a, b) is on K_ε, so it is the projection of any point along its normal. */
  @ParameterizedTest
  @ValueSource(doubles = {1.2, 1.5, 8})
  void settlesOnASmoothBall(double p) {
    Domain domain =
        parameters(
                Traces.HEADER
                    .replace("'dimension':1", "'dimension':2")
                    .replace("'box'", "'lp-ball','radius':2,'p':" + p))
            .domain();
    double a = Math.pow(0.02, 1 / p);
    double b = Math.pow(0.98, 1 / p);
    Phi objective =
        Phi.distanceFrom(
            column(1.5 * a + 9 * Math.pow(a, p - 1), 1.5 * b + 9 * Math.pow(b, p - 1)));
    Solution found =
        QuadraticSearch.solve(
            Model.CORRECT.meanProgramme(objective, domain, Ellipsoids.NONE),
            Solution.free(column(0, 0)));
    assertThat(found.point().near())
        .containsExactly(new double[] {1.5 * a, 1.5 * b}, within(1e-11));
  }

  private static void compare(int dimension, String body, double accuracy, int trials) {
    Random random = new Random(dimension);
    Domain domain =
        parameters(
                Traces.HEADER
                    .replace("'dimension':1", "'dimension':" + dimension)
                    .replace("'box'", body))
            .domain();
    for (int trial = 0; trial < trials; trial++) {
      List<Constraint> cuts = new ArrayList<>();
      for (int round = 1; round <= 3; round++) {
        RealMatrix shape = Givens.tilted(random, dimension);
        RealVector centre = column(random.doubles(dimension, -0.5, 0.5).toArray());
        cuts.add(
            new QuadraticBound(
                shape, centre, shape.form(centre).plus(random.nextDouble(0.5, 3)), round));
      }
      Phi objective =
          new Phi(
              Givens.tilted(random, dimension), column(random.doubles(dimension, -9, 9).toArray()));
      Programme programme = Model.CORRECT.meanProgramme(objective, domain, Ellipsoids.of(cuts));
      Solution found =
          QuadraticSearch.solve(programme, Solution.free(column(new double[dimension])));
      assertThat(found.point().near())
          .containsExactly(
              programme.minimiser(accuracy < 1e-6 ? 13 : 6).toDoubles(), within(accuracy));
    }
  }
}
