package bco.internal.geometry.containment;

import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static bco.testing.Exact.rows;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Quadratic;
import bco.internal.exact.Verdict;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AxisBoxTest {
  private static Optional<AxisBox> of(String a, String b) {
    return AxisBox.of(List.of(rows(a)), vec(b));
  }

  @Test
  void keepsTheTightestBounds() {
    assertThat(of("1 0; 3 0; -2 0; -1 0; 0 1; 0 -1", "5 1 4 7 3 -2"))
        .contains(new AxisBox(vec("-2 2"), vec("1/3 3"), true));
  }

  @Test
  void noticesOtherFacetsAndOpenSides() {
    assertThat(of("1 0; -1 0; 0 1; 0 -1; 1 1", "1 1 1 1 1").orElseThrow().isWhole()).isFalse();
    assertThat(of("1 0; -1 0; 0 1; -1 -1", "1 1 1 1")).isEmpty();
  }

  /** On [−2, 1] × [1, 3], x² + 2y² + x − y is largest at (−2, 3), where it is 17. */
  @ParameterizedTest
  @CsvSource({"-17, true, YES", "-16.9, true, NO", "-16.9, false, UNDECIDED"})
  void aSeparableQuadraticIsSettledByOneCorner(String c, boolean whole, Verdict expected) {
    AxisBox box = new AxisBox(vec("-2 1"), vec("1 3"), whole);
    assertThat(box.decide(Quadratic.of(mat("1 0; 0 2"), vec("1 -1"), q(c)))).isEqualTo(expected);
  }

  /** (x + y)² is bounded by 4 + 9 + 6, and is 1 at the corner tried. */
  @ParameterizedTest
  @CsvSource({"-19, YES", "-18.9, UNDECIDED", "-1, UNDECIDED", "-0.9, NO"})
  void crossTermsAreBoundedOnTheirOwn(String c, Verdict expected) {
    AxisBox box = new AxisBox(vec("-2 1"), vec("1 3"), true);
    assertThat(box.decide(Quadratic.of(mat("1 1; 1 1"), vec("0 0"), q(c)))).isEqualTo(expected);
  }
}
