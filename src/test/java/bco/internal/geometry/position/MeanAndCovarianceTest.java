package bco.internal.geometry.position;

import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static bco.testing.Exact.rows;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Vector;
import java.util.List;
import org.junit.jupiter.api.Test;

class MeanAndCovarianceTest {
  @Test
  void ofPoints() {
    assertThat(MeanAndCovariance.ofPoints(List.of(rows("0 1; 1/2 1; 1 4"))))
        .isEqualTo(new MeanAndCovariance(vec("1/2 2"), mat("1/6 1/2; 1/2 2")));
  }

  /** Dirichlet's law with parameters (1, 1, 1, 1). */
  @Test
  void ofATetrahedron() {
    List<Vector> corners = List.of(rows("0 0 0; 0 0 1; 1 0 0; 0 1 0"));
    assertThat(MeanAndCovariance.ofSimplices(corners, List.of(new int[] {0, 1, 2, 3})))
        .isEqualTo(
            new MeanAndCovariance(
                vec("1/4 1/4 1/4"), mat("3 -1 -1; -1 3 -1; -1 -1 3").times(q("1/80"))));
  }

  /** A rectangle of 3 by 1/7 in unequal triangles, of which one has no area. */
  @Test
  void simplicesCountByTheirVolume() {
    List<Vector> points = List.of(rows("1 0; 2 0; 4 0; 4 1/7; 1 1/7"));
    List<int[]> triangles = List.of(new int[][] {{0, 1, 4}, {1, 4, 3}, {1, 2, 3}, {0, 1, 2}});
    assertThat(MeanAndCovariance.ofSimplices(points, triangles))
        .isEqualTo(new MeanAndCovariance(vec("5/2 1/14"), mat("9/12 0; 0 1/588")));
  }
}
