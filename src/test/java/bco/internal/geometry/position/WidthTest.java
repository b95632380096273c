package bco.internal.geometry.position;

import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static bco.testing.Exact.rows;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bco.internal.geometry.Ellipsoid;
import bco.internal.geometry.Polytope;
import bco.internal.geometry.implicit.LpBall;
import org.junit.jupiter.api.Test;

class WidthTest {
  @Test
  void anIntervalHasTwoDirections() {
    Width width = Width.of(new Polytope(rows("1; -1"), vec("1 4")));
    assertThat(width.standardError()).isNull();
    assertThat(width.value()).hasToString("[0.625, 0.625]");
    assertThat(width.atLeastRoot(1).value()).hasToString("[1, 1]");
  }

  /** s = 0.625 and r = 1. The true mean, 2E(k² = ¾)/π, is 0.77098. */
  @Test
  void anEllipseIsEnclosed() {
    Width width = Width.of(Ellipsoid.of(mat("1 0; 0 0.25"), vec("0 0")));
    assertThat(width.standardError()).isNull();
    assertThat(width.value()).hasToString("[0.625, 0.7905695]");
    assertThat(width.atLeastRoot(2).value()).hasToString("[0.7071067, 0.7905695]");
  }

  /** On the square of radius 2, π has the mean √2/π and the mean square (½ + 1/π)/4. */
  @Test
  void aSquareIsEstimated() {
    Width width = Width.of(Polytope.box(2, q("2")));
    assertThat(width.value().lower().toDouble()).isCloseTo(0.45016, within(0.0015));
    assertThat(width.standardError()).isEqualTo(q("0.00044"));
    assertThat(width.atLeastRoot(2).value()).hasToString("[0.7071, 0.7071]");
  }

  @Test
  void anLpBallIsEstimatedToo() {
    Width width = Width.of(new LpBall(2, q("1"), q("2")));
    assertThat(width.value().lower().toDouble()).isCloseTo(2 / Math.PI, within(0.002));
  }
}
