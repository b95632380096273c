package bco.internal.conformance.model;

import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static bco.testing.Givens.U;
import static bco.testing.Givens.column;
import static bco.testing.Givens.parameters;
import static bco.testing.Givens.real;
import static bco.testing.Givens.square;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bco.internal.conformance.number.Arithmetic;
import bco.internal.conformance.number.RealVector;
import bco.testing.Traces;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConstraintTest {
  @Test
  void aFacet() {
    Constraint facet = new HalfSpace(column(1, 2), real(8, 0)).scaled(real(0.5, 0));
    assertThat(facet.excess(column(2, 2)).near()).isEqualTo(2);
    assertThat(facet.gauge(column(2, 2)).near()).isEqualTo(1.5);
    assertThat(facet.normal(column(2, 2)).near()).containsExactly(1, 2);
    assertThat(facet.cut(vec("2 2")).valueAt(vec("2 2"))).isEqualTo(q("2"));
  }

  /** The interval [−1, 3], doubled. */
  @Test
  void anEllipsoidShrinksAboutTheOrigin() {
    String body = "{'type':'ellipsoid','q':[[0.25]],'centre':[1]}";
    Parameters given = parameters(Traces.HEADER.replace("{'type':'box'}", body));
    Constraint interval = given.domain().whole().get(0).scaled(real(2, 0));
    assertThat(interval.gauge(column(3)).near()).isEqualTo(0.5);
    assertThat(interval.gauge(column(-3)).near()).isEqualTo(1.5);
    assertThat(interval.excess(column(8)).near()).isEqualTo(5);
    assertThat(interval.normal(column(8)).near()).containsExactly(3);
    assertThat(interval.cut(vec("8")).valueAt(vec("8"))).isEqualTo(q("5"));
  }

  @Test
  void aPointOnTheBoundaryIsNotCut() {
    assertThat(new HalfSpace(column(1, 2), real(4, 0)).cut(vec("2 1"))).isNull();
    assertThat(new QuadraticBound(square(4), column(1), real(4, 0), 0).cut(vec("2"))).isNull();
  }

  /** 3³ + 4³ + 5³ = 6³. The normal is ±(x/6)², and its slope 2(x/6)/6. */
  @ParameterizedTest
  @ValueSource(strings = {"binary64", "decimal:20"})
  void aSmoothBall(String name) {
    Arithmetic arithmetic = new Arithmetic(name);
    Constraint ball = new NormBound(q("3"), arithmetic.exact(8)).scaled(arithmetic.exact(0.5));
    RealVector x = arithmetic.exact(new double[] {3, -4, 5, 0}).withBound(2);
    assertThat(ball.excess(x).near()).isCloseTo(2, within(1e-13));
    assertThat(ball.excess(x).bound()).isCloseTo(4 * 2 + 8 * 6 + 4 + 2, within(1e-9));
    assertThat(ball.inBinary().gauge(x.inBinary()).near()).isCloseTo(1.5, within(1e-13));
    assertThat(ball.normal(x).near())
        .containsExactly(new double[] {9 / 36.0, -16 / 36.0, 25 / 36.0, 0}, within(1e-13));
    assertThat(ball.normal(x).get(0).bound()).isCloseTo((2 + 56) / 6.0 + 6 / 4.0, within(1e-9));
    assertThat(ball.curvature(x).times(arithmetic.exact(new double[] {1, 1, 1, 1})).near())
        .containsExactly(new double[] {6 / 36.0, 8 / 36.0, 10 / 36.0, 0}, within(1e-13));
    assertThat(ball.kinks(x).isEmpty()).isTrue();
    assertThat(ball.gauge(arithmetic.exact(new double[4])).near()).isZero();
  }

  @Test
  void theSumNormHasKinksWhereACoordinateIsZeroWithinTolerance() {
    Constraint ball = new NormBound(q("1"), real(4, 0));
    RealVector x = column(3, 0, -4, 15 * U, 17 * U).withBound(1);
    assertThat(ball.excess(x).near()).isCloseTo(3, within(1e-13));
    assertThat(ball.normal(x).near()).containsExactly(1, 0, -1, 1, 1);
    assertThat(ball.curvature(x)).isNull();
    assertThat(ball.kinks(x).stream()).containsExactly(1, 3);
    assertThat(ball.cut(vec("1 -3"))).isNull();
    assertThat(ball.cut(vec("2 -3")).valueAt(vec("2 -3")).signum()).isPositive();
  }
}
