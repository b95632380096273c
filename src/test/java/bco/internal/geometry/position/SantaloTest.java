package bco.internal.geometry.position;

import static bco.internal.geometry.position.Near.assertNear;
import static bco.testing.Exact.rows;
import static bco.testing.Exact.vec;

import bco.internal.geometry.Polytope;
import java.util.List;
import org.junit.jupiter.api.Test;

class SantaloTest {
  /** (K − z)° of [−1, 3] is [−½, ½] at z = 1, with the variance 1/12. */
  @Test
  void anInterval() {
    Polytope interval = new Polytope(rows("1; -2"), vec("3 2"));
    Frame frame = Santalo.frame(interval, List.of(new int[] {0, 1}));
    assertNear(frame.centre(), 1e-7, 1);
    assertNear(frame.axes(), 1e-7, Math.sqrt(12));
  }

  /** By symmetry a triangle's point is its centroid. The origin is close to one side. */
  @Test
  void aTriangleFromAPoorStart() {
    Polytope triangle = new Polytope(rows("-1 0; 0 -1; 1 1"), vec("0.01 1 1.99"));
    assertNear(Santalo.frame(triangle, List.of(new int[] {0, 1, 2})).centre(), 1e-7, 0.99, 0);
  }
}
