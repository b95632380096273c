package bco.internal.geometry.position;

import static bco.testing.Exact.q;
import static bco.testing.Exact.rows;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.geometry.Body;
import bco.internal.geometry.implicit.LpBall;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LpShapeTest {
  /** The formulas for a ball and a cross-polytope in d = 3, and a cube as the limit of large p. */
  @ParameterizedTest
  @CsvSource({
    "2, ISOTROPIC, 5",
    "2, POLAR_ISOTROPIC, 1.8",
    "1, ISOTROPIC, 10",
    "1, POLAR_ISOTROPIC, 3",
    "1, JOHN, 9",
    "1e9, ISOTROPIC, 3",
    "1e9, JOHN, 3"
  })
  void theRadiusOfEachPosition(String p, Method method, double radiusSquared) {
    Shape shape = new LpShape(q(p), vec("1 2 3"), q("7"));
    Frame frame = shape.frame(method).orElseThrow();
    assertThat(frame.centre()).isEqualTo(vec("1 2 3"));
    LpBall image = (LpBall) shape.image(frame);
    assertThat(image.radius().square().toDouble()).isCloseTo(radiusSquared, within(1e-5));
  }

  @Test
  void ellipsoidsAndSmallPolytopesAreRecognised() {
    assertThat(new LpShape(q("2"), vec("0 0"), q("1")).simplest())
        .isInstanceOf(EllipsoidShape.class);
    assertThat(new LpShape(q("3"), vec("0"), q("1")).simplest()).isInstanceOf(EllipsoidShape.class);
    assertThat(new LpShape(q("3"), vec("0 0"), q("1")).simplest()).isInstanceOf(LpShape.class);
    assertThat(new LpShape(q("1"), Vector.zero(8), q("1")).simplest())
        .isInstanceOf(PolytopeShape.class);
    assertThat(new LpShape(q("1"), Vector.zero(9), q("1")).simplest()).isInstanceOf(LpShape.class);
  }

  @Test
  void theDiamondHasItsFourCorners() {
    Body diamond = new LpShape(q("1"), vec("1 0"), q("2")).simplest().unmoved().orElseThrow();
    for (Vector corner : rows("3 0; -1 0; 1 2; 1 -2")) {
      assertThat(diamond.gauge(corner, 5).upper()).isEqualTo(Rational.ONE);
    }
  }

  @Test
  void onlyACentredBallStandsAsABody() {
    assertThat(new LpShape(q("3"), vec("0 0.1"), q("2")).unmoved()).isEmpty();
    assertThat(new LpShape(q("3"), vec("0 0"), q("2")).unmoved())
        .contains(new LpBall(2, q("3"), q("2")));
  }
}
