package bco.internal.geometry.position;

import static bco.testing.Exact.q;
import static bco.testing.Exact.rows;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import java.util.List;
import org.junit.jupiter.api.Test;

class HullTest {
  private static List<Vector> shortened(String points) {
    return new Hull(List.of(rows(points)), List.of()).shortPoints();
  }

  @Test
  void shortFractionsStayExact() {
    assertThat(shortened("1/3; 2/7")).containsExactly(rows("1/3; 2/7"));
  }

  @Test
  void longOnesAreRounded() {
    assertThat(shortened("1/3; 1e-60")).containsExactly(rows("0." + "3".repeat(24) + "; 1e-60"));
  }

  @Test
  void aNarrowBodyFarAwayKeepsMoreDigits() {
    Rational third = q("1/3");
    String points = third + ";" + third.plus(q("1e-50"));
    assertThat(shortened(points).get(0).get(0)).isEqualTo(third.round(96));
  }
}
