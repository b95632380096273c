package bco.internal.lemmas.gaussian;

import static bco.internal.lemmas.gaussian.Enclosures.assertEncloses;
import static bco.internal.lemmas.gaussian.Enclosures.assertEnds;
import static bco.internal.lemmas.gaussian.Enclosures.point;
import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static bco.testing.Exact.rows;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Range;
import bco.internal.exact.Vector;
import bco.internal.geometry.Body;
import bco.internal.geometry.Ellipsoid;
import bco.internal.geometry.Polytope;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GaugeTest {
  private static final Body TRIANGLE = new Polytope(rows("-1 0; 0 -1; 3 4"), vec("1 2 5"));
  private static final Body EGG = Ellipsoid.of(mat("0.45 0.1; 0.1 0.4"), vec("0.2 -0.15"));

  /** The bodies' own gauges are exact, and share no code with these. */
  @ParameterizedTest
  @CsvSource({"2, 0.3", "-2, 0.7", "0.4, 1.1", "-0.9, -3", "1, -1", "0, 0", "0.3, -1e-30"})
  void agreesWithTheBody(double x, double y) {
    for (Body body : List.of(TRIANGLE, EGG)) {
      double exact = body.gauge(Vector.ofDoubles(x, y), 30).midpoint().toDouble();
      assertEncloses(gauge(body).over(point(x, y)), exact, 1e-13);
      assertEncloses(gauge(Enclosures.hidden(body)).over(point(x, y)), exact, 2e-6);
    }
  }

  @Test
  void aHiddenBodyInOtherDimensions() {
    Gauge interval = gauge(Enclosures.hidden(new Polytope(rows("1; -1"), vec("2 4"))));
    assertEncloses(interval.over(point(3)), 1.5, 1e-13);
    assertEncloses(interval.over(point(-3)), 0.75, 1e-13);
    assertEnds(interval.over(new Range[] {Range.of(5.25, 6.75)}), 2, 4);
    assertThat(interval.over(new Range[] {Ranges.ALL}).upper()).isInfinite();
    Gauge ball = gauge(Enclosures.hidden(Ellipsoid.ball(3, q("2"))));
    assertEncloses(ball.over(point(1, 2, 2)), 1.5, 1e-13);
  }

  @Test
  void anEllipsoidHasDerivatives() {
    Jet jet = gauge(Ellipsoid.ball(2, q("2"))).at(Jet.along(point(3, 4), point(1, 2)));
    assertEncloses(jet.slope(), 1.1, 1e-12);
    assertEncloses(jet.bend(), 2.0 / 125, 1e-12);
  }

  @Test
  void theNudgeStartsAtTheBoundary() {
    assertThat(gauge(EGG).nudge(Jet.constant(Range.of(0.9))).value().magnitude()).isZero();
    assertEnds(gauge(EGG).nudge(Jet.constant(Range.of(1.5))).value(), 2, 2);
  }

  private static Gauge gauge(Body shrunken) {
    return new Gauge(shrunken, q("0.25"));
  }
}
