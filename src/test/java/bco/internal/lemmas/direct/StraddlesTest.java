package bco.internal.lemmas.direct;

import static bco.testing.Exact.q;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.geometry.Polytope;
import org.junit.jupiter.api.Test;

class StraddlesTest {
  @Test
  void pointsCloseInOnTheBoundaryAndStartAgain() {
    Polytope box = Polytope.box(2, q("3"));
    Straddles straddles = new Straddles(box);
    for (int i = 0; i < 18; i++) {
      double h = Math.pow(0.5, 1 + i % 16);
      Straddles.Straddle points = straddles.next();
      assertThat(box.exactGauge(points.inner()).toDouble()).isBetween(1 - h - 1e-10, 1 - h + 1e-10);
      assertThat(box.exactGauge(points.outer()).toDouble()).isBetween(1 + h - 1e-10, 1 + h + 1e-10);
      assertThat(box.exactGauge(points.neighbour()).toDouble())
          .isBetween(1 + 2 * h - 1e-10, 1 + 2 * h + 1e-10);
      assertThat(points.outer().minus(points.inner()).maxNorm().toDouble()).isLessThan(300 * h);
    }
  }
}
