package bco.internal.conformance.search;

import static bco.testing.Givens.column;
import static bco.testing.Givens.parameters;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bco.internal.conformance.model.Parameters;
import bco.internal.conformance.number.RealMatrix;
import bco.internal.conformance.number.RealVector;
import bco.internal.exact.Verdict;
import bco.testing.Givens;
import bco.testing.Traces;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Random stretches, against a grid on which the excess is worked out from step 5 as it is printed.
 */
class RestartSearchTest {
  private static final String CONVEXIFIED =
      "'restart':{'form':'convexified','coefficient':0.3,'threshold':1},'body'";

  private record Round(RealVector mean, RealMatrix precision, RealVector sample, double y) {
    double distance(double[] point, double[] from) {
      double[] p = precision.entries().near();
      double sum = 0;
      for (int k = 0; k < p.length; k++) {
        int i = k / point.length;
        int j = k % point.length;
        sum += p[k] * (point[i] - from[i]) * (point[j] - from[j]);
      }
      return sum;
    }

    double ratio(double[] z, double lambda) {
      double[] moved = new double[z.length];
      Arrays.setAll(moved, i -> (sample.near()[i] - lambda * z[i]) / (1 - lambda));
      return Math.pow(1 - lambda, -z.length)
          * Math.exp((distance(sample.near(), mean.near()) - distance(moved, mean.near())) / 2);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0.001, 4, false",
    "1, 0.1, 2, false",
    "1, 0.3, 1, true",
    "1, 0.7, 9, false",
    "2, 0.01, 4, true",
    "2, 0.2, 2, false",
    "2, 0.6, 9, false"
  })
  void boundsTheLeastExcessFromBelowAndFindsIt(
      int dimension, double lambda, double fmax, boolean convexified) {
    compare(
        dimension, lambda, fmax, convexified, dimension == 1 ? 12 : 3, dimension == 1 ? 300 : 30);
  }

  @ParameterizedTest
  @Tag("slow")
  @CsvSource({
    "1, 0.02, 1",
    "1, 0.3, 1",
    "1, 0.5, 4",
    "1, 0.8, 30",
    "2, 0.001, 400",
    "2, 0.1, 2",
    "2, 0.3, 1",
    "2, 0.7, 9"
  })
  void doesSoOnManyMoreStretches(int dimension, double lambda, double fmax) {
    compare(dimension, lambda, fmax, false, dimension == 1 ? 150 : 25, dimension == 1 ? 600 : 60);
  }

  /** One well with λ²F = 1/100 is convex on its ellipsoid, and its least excess is 0, at μ. */
  @Test
  void theBoundIsSharpWhereTheExcessIsConvex() {
    StretchLog stretch =
        new StretchLog(parameters(Traces.ADVERSARIAL.replace("'lambda':0.5", "'lambda':0.05")));
    Givens.play(stretch, 0.25, 4, 0.25, -1);
    assertThat(new RestartSearch(stretch).staysAbove(-1e-9)).isEqualTo(Verdict.YES);
    assertThat(new RestartSearch(stretch).staysAbove(1e-9)).isEqualTo(Verdict.NO);
  }

  /**
   * A bump at μ = 0 is concave. Its least excess on [−½, ½] is e^−2 − 1, which only boxes can
   * confirm.
   */
  @Test
  void boxesDecideWhatTheBoundCannot() {
    StretchLog stretch = new StretchLog(parameters(1));
    Givens.play(stretch, 0, 16, 0, 1);
    RestartSearch search = new RestartSearch(stretch);
    double limit = Math.expm1(-2) - 1e-6;
    assertThat(search.staysAbove(limit)).isEqualTo(Verdict.UNDECIDED);
    assertThat(search.fromMean().value()).isZero();
    assertThat(search.best().value()).isCloseTo(Math.expm1(-2), within(1e-12));
    assertThat(search.decide(limit)).isEqualTo(Verdict.YES);
    assertThat(search.staysAbove(limit)).isEqualTo(Verdict.YES);
  }

  private static void compare(
      int dimension, double lambda, double fmax, boolean convexified, int trials, int steps) {
    Parameters parameters =
        parameters(
            Traces.ADVERSARIAL
                .replace("'dimension':1", "'dimension':" + dimension)
                .replace("'lambda':0.5", "'lambda':" + lambda)
                .replace("'fmax':4", "'fmax':" + fmax)
                .replace("'body'", convexified ? CONVEXIFIED : "'body'"));
    Random random = new Random(5);
    for (int trial = 0; trial < trials; trial++) {
      StretchLog stretch = new StretchLog(parameters);
      List<Round> rounds = new ArrayList<>();
      for (int left = random.nextInt(1, 6); left > 0; left--) {
        RealMatrix precision = Givens.tilted(random, dimension).times(2);
        RealVector mean = column(random.doubles(dimension, -0.15, 0.15).toArray());
        Round round =
            new Round(
                mean,
                precision,
                mean.plus(column(random.doubles(dimension, -0.4, 0.4).toArray())),
                random.nextDouble(-2, 1));
        rounds.add(round);
        stretch.add(mean, precision, round.sample);
        stretch.weigh(round.y * round.ratio(mean.near(), lambda));
      }
      double penalty = convexified ? 0.3 : 0;
      double least =
          IntStream.range(0, dimension == 1 ? steps + 1 : (steps + 1) * (steps + 1))
              .mapToObj(
                  k ->
                      Arrays.copyOf(
                          new double[] {
                            1.5 * (k % (steps + 1)) / steps - 0.75,
                            1.5 * Math.floorDiv(k, steps + 1) / steps - 0.75
                          },
                          dimension))
              .filter(y -> isInside(rounds, y, fmax))
              .mapToDouble(y -> excess(rounds, y, lambda, penalty))
              .min()
              .orElseThrow();
      RestartSearch search = new RestartSearch(stretch);
      // Far below the minimum no point can end the search early, so every bound has been tried.
      search.staysAbove(least - 1e-3);
      assertThat(search.decide(least + 1e-9)).isEqualTo(Verdict.NO);
      RestartSearch.Low best = search.best();
      assertThat(isInside(rounds, best.point(), fmax)).isTrue();
      assertThat(best.value())
          .isCloseTo(excess(rounds, best.point(), lambda, penalty), within(1e-9));
      RestartSearch fromAnywhere = new RestartSearch(stretch);
      fromAnywhere.descend(random.doubles(dimension, -1, 1).toArray());
      assertThat(fromAnywhere.staysAbove(best.value() + 1e-9)).isNotEqualTo(Verdict.YES);
    }
  }

  private static boolean isInside(List<Round> rounds, double[] y, double fmax) {
    return column(y).norm() <= 0.75 + 1e-12
        && rounds.stream()
            .allMatch(round -> round.distance(y, round.mean.near()) <= fmax * (1 + 1e-12));
  }

  private static double excess(List<Round> rounds, double[] y, double lambda, double penalty) {
    Round last = rounds.get(rounds.size() - 1);
    double sum = penalty * last.distance(y, last.mean.near());
    for (Round round : rounds) {
      sum += round.y * (round.ratio(y, lambda) - round.ratio(round.mean.near(), lambda)) / lambda;
    }
    return sum / 2;
  }
}
