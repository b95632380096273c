package bco.internal.conformance.audit;

import static bco.internal.conformance.audit.Givens.played;
import static bco.internal.conformance.audit.Givens.real;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class EllipsoidIndexTest {
  private final EllipsoidIndex index = new EllipsoidIndex();

  /** Intervals of radius 1, against a plain loop over their centres. */
  @Test
  void findsExactlyTheEllipsoidsWithinTheMargin() {
    Random random = new Random(2);
    List<Double> centres = new ArrayList<>();
    for (int round = 0; round < 60; round++) {
      centres.add(random.nextDouble(-0.5, 0.5));
      index.add(played(centres.get(round), 9, 0, 0), real(9, 0));
      double point = 0.9 * Math.sin(round / 4.0);
      assertThat(
              index.near(new double[] {point}, 0.125).stream().map(c -> c.vector().get(0).near()))
          .containsExactlyElementsOf(
              centres.stream().filter(centre -> Math.abs(point - centre) > 0.875).toList());
    }
  }

  @Test
  void leavesRoomForItsOwnRounding() {
    index.add(played(0, 4, 0, 0), real(4, 0));
    assertThat(index.near(new double[] {1 - 2e-7}, 0)).isEmpty();
    assertThat(index.near(new double[] {1 - 5e-8}, 0)).hasSize(1);
  }
}
