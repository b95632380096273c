package bco.internal.geometry.containment;

import static bco.testing.Exact.rows;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Vector;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ConeTest {
  private static final List<Vector> PYRAMID = List.of(rows("1 0 1; -1 0 1; 0 1 1; 0 -1 1"));

  private static Cone cone(String rows) {
    return Cone.of(List.of(rows(rows)), Budget.standard()).orElseThrow();
  }

  @Test
  void raysAreInLowestTermsAndKnowTheirPlanes() {
    Cone cone = Cone.of(PYRAMID, Budget.standard()).orElseThrow();
    assertThat(cone.hasLine()).isFalse();
    assertThat(cone.rays())
        .extracting(Cone.Ray::direction)
        .containsExactlyInAnyOrder(rows("1 1 1; 1 -1 1; -1 1 1; -1 -1 1"));
    for (Cone.Ray ray : cone.rays()) {
      for (int row = 0; row < 4; row++) {
        assertThat(ray.isOn(row)).isEqualTo(PYRAMID.get(row).dot(ray.direction()).signum() == 0);
      }
    }
  }

  @Test
  void aWedgeKeepsItsLine() {
    Cone wedge = cone("-1/2 0 0; 0 3 0");
    assertThat(wedge.hasLine()).isTrue();
    assertThat(wedge.rays())
        .extracting(Cone.Ray::direction)
        .containsExactlyInAnyOrder(rows("-1 0 0; 0 1 0"));
  }

  @Test
  void aWedgeIsSlicedBeforeItsLineIsHalved() {
    assertThat(cone("1 0 0; 0 1 0; 1 -1 0; 0 0 1").rays())
        .extracting(Cone.Ray::direction)
        .containsExactlyInAnyOrder(rows("1 0 0; 1 1 0; 0 0 1"));
  }

  /** The repeated first row lets diagonals of the base pass the count of shared planes. */
  @Test
  void diagonalsAreNoEdges() {
    String pyramid = "0 0 1 0; 0 0 2 0; 1 0 -1 1; -1 0 -1 1; 0 1 -1 1; 0 -1 -1 1";
    assertThat(cone(pyramid + "; -1 -1 0 1").rays())
        .extracting(Cone.Ray::direction)
        .containsExactlyInAnyOrder(
            rows("0 0 1 1; -1 -1 0 1; 1 -1 0 1; -1 1 0 1; 1 0 0 1; 0 1 0 1; 1 1 1 2"));
  }

  @Test
  void aSearchCutShortGivesNothingRatherThanSomeRays() {
    List<Integer> found = new ArrayList<>();
    for (int steps = 0; steps < 30_000; steps += 250) {
      found.add(Cone.of(PYRAMID, new Budget(steps)).map(cone -> cone.rays().size()).orElse(0));
    }
    assertThat(found).startsWith(0).endsWith(4).containsOnly(0, 4).isSorted();
  }

  @Test
  void longNumbersCostMore() {
    List<Vector> longer = List.of(rows("1e200 1 1; -1 1e200 1; 1 1 1e200; 0 -1 1"));
    assertThat(Cone.of(longer, new Budget(300_000))).isEmpty();
    assertThat(Cone.of(longer, Budget.standard())).isPresent();
  }
}
