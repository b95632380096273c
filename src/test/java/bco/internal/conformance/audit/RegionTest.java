package bco.internal.conformance.audit;

import static bco.internal.conformance.audit.Givens.column;
import static bco.internal.conformance.audit.Givens.formulas;
import static bco.internal.conformance.audit.Givens.played;
import static bco.internal.conformance.audit.Givens.square;
import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bco.internal.conformance.audit.Formulas.Potential;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegionTest {
  @ParameterizedTest
  @CsvSource({"NONE, 4", "NO_PROJECTION, 0", "NO_FOCUS, 2", "LATEST_FOCUS_ONLY, 3"})
  void mistakesIgnoreConstraints(Mistake mistake, int count) {
    assertThat(region(mistake).near(column(0.7), 0)).hasSize(count);
  }

  @Test
  void cutsByTheBodyOrTheMostViolatedEllipsoid() {
    Region region = region(Mistake.NONE);
    assertThat(region.cut(vec("0.25"))).isNull();
    assertThat(region.cut(vec("0.2500000000000000000001"))).isNotNull();
    assertThat(region.cut(vec("0.7")).valueAt(vec("0.25"))).isEqualTo(q("0"));
    assertThat(region.cut(vec("0.8")).valueAt(vec("0.75"))).isEqualTo(q("0"));
  }

  @Test
  void minimises() {
    Region region = region(Mistake.NONE);
    assertThat(region.minimiser(new Potential(square(8), column(1)), 10)).isEqualTo(vec("-0.125"));
    assertThat(region.minimiser(new Potential(square(8), column(-9)), 10).get(0).toDouble())
        .isCloseTo(0.25, within(1e-15));
  }

  /** [−½, ½] and [−¾, ¼]. */
  private static Region region(Mistake mistake) {
    Region region = new Region(formulas(1, mistake));
    region.narrow(played(0, 16, 0, 0));
    region.narrow(played(-0.25, 16, 0, 0));
    return region;
  }
}
