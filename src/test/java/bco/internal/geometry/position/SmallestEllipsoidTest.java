package bco.internal.geometry.position;

import static bco.internal.geometry.position.Near.assertNear;
import static bco.testing.Exact.rows;

import java.util.List;
import org.junit.jupiter.api.Test;

class SmallestEllipsoidTest {
  /** The smallest ellipse around [1, 5] × [0, 2] has the half-axes 2√2 and √2. */
  @Test
  void innerPointsLoseTheirWeight() {
    Frame frame =
        SmallestEllipsoid.frame(List.of(rows("2 1; 1 0; 5 0; 1 2; 5 2; 4 1.5; 3 1; 1 0.1")));
    assertNear(frame.centre(), 1e-8, 3, 1);
    assertNear(frame.axes(), 1e-8, Math.sqrt(2), 0, 0, Math.sqrt(0.5));
  }

  @Test
  void aPointAtTheMeanIsDropped() {
    Frame frame = SmallestEllipsoid.frame(List.of(rows("0; 2; 4")));
    assertNear(frame.centre(), 1e-8, 2);
    assertNear(frame.axes(), 1e-8, 2);
  }
}
