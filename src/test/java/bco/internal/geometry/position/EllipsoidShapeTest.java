package bco.internal.geometry.position;

import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.internal.geometry.Ellipsoid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EllipsoidShapeTest {
  /** In d = 3 the balls have the radii √(d + 2), d/√(d + 2) and d. */
  @ParameterizedTest
  @CsvSource({"ISOTROPIC, 5", "POLAR_ISOTROPIC, 1.8", "JOHN, 9"})
  void eachPositionIsABallAboutTheExactCentre(Method method, double radiusSquared) {
    Shape shape = new EllipsoidShape(mat("5 2 0; 2 1 0; 0 0 9"), vec("1/3 1e9 0"), q("2"));
    Frame frame = shape.frame(method).orElseThrow();
    assertThat(frame.centre()).isEqualTo(vec("1/3 1e9 0"));
    Ellipsoid image = (Ellipsoid) shape.image(frame);
    double entry = 1 / radiusSquared;
    Near.assertNear(image.shape(), 1e-5, entry, 0, 0, 0, entry, 0, 0, 0, entry);
  }

  @Test
  void itStandsAsABodyOnlyWithTheOriginInside() {
    assertThat(new EllipsoidShape(mat("1"), vec("3"), q("3")).unmoved()).isEmpty();
    Ellipsoid body =
        (Ellipsoid) new EllipsoidShape(mat("1"), vec("2"), q("3")).unmoved().orElseThrow();
    assertThat(body.centre()).isEqualTo(vec("2"));
    assertThat(body.shape()).isEqualTo(mat("1/9"));
  }

  @Test
  void aSingularFormIsUnbounded() {
    assertThatThrownBy(() -> new EllipsoidShape(mat("1 1; 1 1"), vec("0 0"), q("1")))
        .hasMessage("the set is unbounded: q is not positive definite");
  }
}
