package bco.internal.conformance.model;

import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static bco.testing.Givens.BINARY;
import static bco.testing.Givens.column;
import static bco.testing.Givens.model;
import static bco.testing.Givens.parameters;
import static bco.testing.Givens.square;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bco.internal.conformance.mistakes.Mistake;
import bco.internal.conformance.search.StretchLog;
import bco.internal.geometry.ConvexSet;
import bco.testing.Givens;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FocusSetTest {
  @ParameterizedTest
  @CsvSource({", 4", "NO_PROJECTION, 0", "NO_FOCUS, 2", "LATEST_FOCUS_ONLY, 3"})
  void mistakesIgnoreConstraints(Mistake mistake, int count) {
    assertThat(region(mistake).near(new double[] {0.7}, 0)).hasSize(count);
  }

  @Test
  void cutsByTheBodyOrTheMostViolatedEllipsoid() {
    ConvexSet region = region(null).exact(BINARY);
    assertThat(region.cut(vec("0.25"))).isNull();
    assertThat(region.cut(vec("0.2500000000000000000001"))).isNotNull();
    assertThat(region.cut(vec("0.7")).valueAt(vec("0.25"))).isEqualTo(q("0"));
    assertThat(region(Mistake.NO_FOCUS).exact(BINARY).cut(vec("0.8")).valueAt(vec("0.75")))
        .isEqualTo(q("0"));
  }

  @Test
  void minimises() {
    FocusSet region = region(null);
    assertThat(new Programme(new Phi(square(8), column(1)), region).minimiser(10))
        .isEqualTo(vec("-0.125"));
    assertThat(
            new Programme(new Phi(square(8), column(-9)), region).minimiser(10).get(0).toDouble())
        .isCloseTo(0.25, within(1e-15));
  }

  /** [−½, ½] and [−¾, ¼]. */
  private static FocusSet region(Mistake mistake) {
    Parameters parameters = parameters(1);
    StretchLog stretch = new StretchLog(parameters);
    Givens.play(stretch, 0, 16, 0, 0);
    Givens.play(stretch, -0.25, 16, 0, 0);
    return model(mistake)
        .meanProgramme(new Phi(square(1), column(0)), parameters.domain(), stretch.ellipsoids())
        .region();
  }
}
