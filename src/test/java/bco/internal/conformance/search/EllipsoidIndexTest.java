package bco.internal.conformance.search;

import static bco.testing.Givens.column;
import static bco.testing.Givens.real;
import static bco.testing.Givens.square;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.conformance.model.QuadraticBound;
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
      index.add(played(centres.get(round), 9), real(9, 0));
      double point = 0.9 * Math.sin(round / 4.0);
      assertThat(
              index.near(new double[] {point}, 0.125).stream()
                  .map(c -> ((QuadraticBound) c).centre().get(0).near()))
          .containsExactlyElementsOf(
              centres.stream().filter(centre -> Math.abs(point - centre) > 0.875).toList());
    }
  }

  @Test
  void leavesRoomForItsOwnRounding() {
    index.add(played(0, 4), real(4, 0));
    assertThat(index.near(new double[] {1 - 2e-7}, 0)).isEmpty();
    assertThat(index.near(new double[] {1 - 5e-8}, 0)).hasSize(1);
  }

  private static StoredRound played(double mean, double precision) {
    return new StoredRound(1, column(mean), square(precision), column(0), new Archive(8));
  }
}
