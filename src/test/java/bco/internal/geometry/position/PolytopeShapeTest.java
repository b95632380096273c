package bco.internal.geometry.position;

import static bco.internal.geometry.position.Near.assertNear;
import static bco.testing.Exact.mat;
import static bco.testing.Exact.rows;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.internal.exact.Vector;
import bco.internal.geometry.Polytope;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolytopeShapeTest {
  private static PolytopeShape of(String a, String b) {
    return PolytopeShape.of(List.of(rows(a)), vec(b));
  }

  /** In d = 3 the positions of a cube have the radii √3, √(9/10) and √3. */
  @ParameterizedTest
  @CsvSource({"ISOTROPIC, 3", "POLAR_ISOTROPIC, 0.9", "JOHN, 3"})
  void aBoxByFormulaAndByItsVerticesAgree(Method method, double radiusSquared) {
    double unit = 1 / Math.sqrt(radiusSquared);
    Shape byVertices =
        PolytopeShape.ofPoints(
            List.of(rows("2 1 1; 1 0 0; 3 0 0; 1 4 0; 3 4 0; 1 0 6; 3 0 6; 1 4 6; 3 4 6; 1 0 0")));
    for (Shape box : List.of(PolytopeShape.box(vec("1 0 0"), vec("3 4 6")), byVertices)) {
      Frame frame = box.frame(method).orElseThrow();
      assertThat(frame.centre()).isEqualTo(vec("2 2 3"));
      assertNear(frame.axes(), 1e-5, unit, 0, 0, 0, 2 * unit, 0, 0, 0, 3 * unit);
    }
  }

  /** A regular triangle of inradius r has the variance r²/2, and its polar has inradius 1/(2r). */
  @ParameterizedTest
  @CsvSource({"ISOTROPIC, 2", "POLAR_ISOTROPIC, 0.5", "JOHN, 1"})
  void aTriangleBecomesRegular(Method method, double inradiusSquared) {
    PolytopeShape triangle = PolytopeShape.simplex(2);
    Polytope image = triangle.image(triangle.frame(method).orElseThrow());
    Vector distances =
        Frame.vector(3, i -> image.offset(i).square().dividedBy(image.normal(i).normSquared()));
    assertNear(distances, 1e-5, inradiusSquared, inradiusSquared, inradiusSquared);
  }

  /** A unit square and a triangle of area ½, with the centroids (½, ½) and (4/3, 1/3). */
  @Test
  void aTrapezoidIsCentredAtItsCentroid() {
    Shape trapezoid = of("1 0; -1 0; 0 1; 0 -1; 1 1", "9 0 1 0 2");
    assertNear(trapezoid.frame(Method.ISOTROPIC).orElseThrow().centre(), 1e-6, 7 / 9.0, 4 / 9.0);
  }

  @Test
  void theImageKeepsTheRowsAndRescalesOnlyExtremeOnes() {
    Frame frame = new Frame(vec("1 0"), mat("2 0; 1 3"));
    Polytope image = of("1 1; 0 0; 0 4e30; 0 1", "3 0 2e30 1e19").image(frame);
    assertThat(List.of(image.normal(0), image.normal(1))).containsExactly(rows("3 3; 0.4 1.2"));
    assertThat(Frame.vector(image.facetCount(), image::offset)).isEqualTo(vec("2 0.2 1e19"));
  }

  @Test
  void itStandsAsABodyOnlyWithTheOriginInside() {
    assertThat(of("1; -1", "1 0").unmoved()).isEmpty();
    assertThat(of("1; -1", "1 0.1").unmoved().orElseThrow().contains(vec("-0.1"))).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "1; -1, 1 -2, empty",
    "1; -1, 1 -1, flat",
    "1; 0, 1 -1, empty: no point meets inequality 2",
    "0, 0, unbounded",
    "1, 1, unbounded",
    "1 1; -1 0; 0 -1, -1 0 0, empty",
    "1 1; -1 0; 0 -1, 0 0 0, flat",
    "1 1; -1 -1, 1 -1, flat",
    "1 1; -1 -1, 1 1, unbounded"
  })
  void saysWhyASetIsNoBody(String a, String b, String cause) {
    assertThatThrownBy(() -> of(a, b).frame(Method.JOHN))
        .hasMessageStartingWith("the set is " + cause);
  }

  @Test
  void pointsMustSpanTheSpace() {
    assertThatThrownBy(() -> PolytopeShape.ofPoints(List.of())).hasMessageContaining("empty");
    assertThatThrownBy(() -> PolytopeShape.ofPoints(List.of(rows("0 1; 1 2; 3 4"))))
        .hasMessageContaining("flat");
  }
}
