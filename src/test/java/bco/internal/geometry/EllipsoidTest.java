package bco.internal.geometry;

import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.internal.exact.Interval;
import bco.internal.exact.Vector;
import bco.internal.exact.Verdict;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class EllipsoidTest {

  // Half-axes 2 and 4 about (1, 0).
  private final Ellipsoid ellipse = Ellipsoid.of(mat("1/4 0; 0 1/16"), vec("1 0"));

  @Test
  void recoversItsCentreAndShape() {
    assertThat(ellipse.dimension()).isEqualTo(2);
    assertThat(ellipse.centre()).isEqualTo(vec("1 0"));
    assertThat(ellipse.shape()).isEqualTo(mat("1/4 0; 0 1/16"));
    assertThat(Ellipsoid.ball(1, q("3")).shape()).isEqualTo(mat("1/9"));
  }

  @Test
  void shrinksAboutTheOrigin() {
    assertThat(ellipse.scaled(q("0.5")).centre()).isEqualTo(vec("0.5 0"));
    assertThat(ellipse.scaled(q("0.5")).shape()).isEqualTo(mat("1 0; 0 1/4"));
  }

  @Test
  void refusesAFlatShapeAndAnOriginOnTheBoundary() {
    assertThatThrownBy(() -> Ellipsoid.of(mat("1 0; 0 0"), vec("0 0")))
        .hasMessageContaining("positive definite");
    assertThatThrownBy(() -> Ellipsoid.of(mat("1"), vec("1")))
        .hasMessageContaining("origin inside");
  }

  @Test
  void gaugeAtMultiplesOfBoundaryPoints() {
    assertThat(ellipse.gauge(vec("6 0"), 9)).hasToString("[2, 2]");
    assertThat(ellipse.gauge(vec("-3 0"), 9)).hasToString("[3, 3]");
    assertThat(ellipse.gauge(vec("0.5 2"), 9)).hasToString("[0.5, 0.5]");
    assertThat(ellipse.gauge(vec("0 0"), 9)).hasToString("[0, 0]");
  }

  @Test
  void boundaryIsInside() {
    assertThat(ellipse.contains(vec("3 0"))).isTrue();
    assertThat(ellipse.contains(vec("3 0.001"))).isFalse();
    assertThat(ellipse.cut(vec("5 0"))).isSameAs(ellipse.constraint());
    assertThat(ellipse.constraint().valueAt(vec("5 0"))).isEqualTo(q("3"));
  }

  @Test
  void containmentBothWays() {
    assertThat(Ellipsoid.ball(2, q("1")).containsUnitBall()).isEqualTo(Verdict.YES);
    assertThat(ellipse.scaled(q("0.99")).containsUnitBall()).isEqualTo(Verdict.NO);
    assertThat(ellipse.satisfies(Roundness.ball(2, q("5")))).isEqualTo(Verdict.YES);
    assertThat(ellipse.satisfies(Roundness.ball(2, q("4")))).isEqualTo(Verdict.NO);
  }

  @Property(tries = 20)
  void gaugeEnclosesTheLeastScale(
      @ForAll @IntRange(min = -9, max = 9) int a, @ForAll @IntRange(min = 1, max = 9) int b) {
    Vector x = vec(a + " " + b);
    Interval gauge = ellipse.gauge(x, 20);
    assertThat(ellipse.scaled(gauge.upper()).contains(x)).isTrue();
    assertThat(ellipse.scaled(gauge.lower()).constraint().valueAt(x).signum()).isNotNegative();
    assertThat(gauge.width()).isLessThan(q("1e-17"));
  }
}
