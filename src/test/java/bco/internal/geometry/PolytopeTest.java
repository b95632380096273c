package bco.internal.geometry;

import static bco.testing.Exact.q;
import static bco.testing.Exact.rows;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.exact.Verdict;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PolytopeTest {

  private final Polytope triangle = new Polytope(rows("-1 0; 0 -1; 3 4"), vec("1 2 5"));

  @Test
  void keepsItsOwnCopyOfTheFacets() {
    Vector[] normals = rows("1; -2");
    Polytope interval = new Polytope(normals, vec("3 4"));
    normals[1] = vec("9");
    assertThat(interval.normal(1)).isEqualTo(vec("-2"));
    assertThat(interval.offset(1)).isEqualTo(q("4"));
    assertThat(triangle.facetCount()).isEqualTo(3);
    assertThat(triangle.dimension()).isEqualTo(2);
    assertThat(triangle.attainableDigits(70)).isEqualTo(70);
  }

  @Test
  void refusesBadFacets() {
    assertThatThrownBy(() -> new Polytope(new Vector[0], Vector.zero(0)))
        .hasMessageContaining("one offset");
    assertThatThrownBy(() -> new Polytope(rows("1; -1"), vec("1")))
        .hasMessageContaining("one offset");
    assertThatThrownBy(() -> new Polytope(rows("1; -1"), vec("1 0")))
        .hasMessageContaining("origin");
    assertThatThrownBy(() -> new Polytope(rows("1; -1 0"), vec("1 1")))
        .hasMessageContaining("different dimensions");
  }

  @Test
  void boxHasTwoFacetsAnAxis() {
    Polytope box = Polytope.box(2, q("3"));
    assertThat(new Vector[] {box.normal(0), box.normal(1), box.normal(2), box.normal(3)})
        .isEqualTo(rows("1 0; -1 0; 0 1; 0 -1"));
    assertThat(box.exactGauge(vec("1 -2"))).isEqualTo(q("2/3"));
  }

  @Test
  void gaugeIsTheLargestReach() {
    assertThat(triangle.exactGauge(vec("-3 -4"))).isEqualTo(q("3"));
    assertThat(triangle.exactGauge(vec("-1 -4"))).isEqualTo(q("2"));
    assertThat(triangle.gauge(vec("1 1"), 5)).hasToString("[1.4, 1.4]");
    assertThat(new Polytope(rows("1"), vec("1")).exactGauge(vec("-1"))).isEqualTo(q("0"));
  }

  @Test
  void cutIsTheFacetThatTheRayMeetsFirst() {
    assertThat(triangle.cut(vec("-1 2"))).isNull();
    Quadratic cut = triangle.cut(vec("-3 -5.9"));
    assertThat(cut.b()).isEqualTo(vec("-1 0"));
    assertThat(cut.c()).isEqualTo(q("-1"));
  }

  @Test
  void unitBallMayTouchAFacet() {
    assertThat(triangle.containsUnitBall()).isEqualTo(Verdict.YES);
    assertThat(new Polytope(rows("-1 0; 3 4"), vec("1 4.999")).containsUnitBall())
        .isEqualTo(Verdict.NO);
  }

  @Test
  void satisfiesABallThroughItsFurthestVertex() {
    // The vertices are (−1, −2), (−1, 2) and (13/3, −2).
    assertThat(triangle.satisfies(Roundness.ball(2, q("4.78")))).isEqualTo(Verdict.YES);
    assertThat(triangle.satisfies(Roundness.ball(2, q("4.77")))).isEqualTo(Verdict.NO);
  }

  @Property(tries = 30)
  void gaugeIsTheLeastScaleThatContainsThePoint(
      @ForAll @IntRange(min = 1, max = 9) int a, @ForAll @IntRange(min = -30, max = 9) int b) {
    Vector x = vec(a + " " + b);
    Rational gauge = triangle.exactGauge(x);
    assertThat(triangle.scaled(gauge).contains(x)).isTrue();
    assertThat(triangle.scaled(gauge.times(q("0.999999"))).contains(x)).isFalse();
  }
}
