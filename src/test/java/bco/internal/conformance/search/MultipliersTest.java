package bco.internal.conformance.search;

import static bco.testing.Givens.column;
import static bco.testing.Givens.real;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bco.internal.conformance.number.Real;
import bco.internal.conformance.number.RealVector;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MultipliersTest {
  @Test
  void usesOnlyNormalsThatHelp() {
    assertThat(weights(column(4, -1), column(0, 1), column(2, 0))).containsExactly(0, 2);
    assertThat(weights(column(-1, -1), column(0, 1), column(2, 0))).containsExactly(0, 0);
    assertThat(weights(column(4, 0), column(0, 1), column(2, 0))).containsExactly(0, 2);
  }

  @Test
  void takesTheSteepestOfSeveral() {
    assertThat(weights(column(3, 3), column(8, 0), column(1, 1), column(0, 4)))
        .containsExactly(0, 3, 0);
  }

  @Test
  void ignoresARepeatedNormal() {
    assertThat(weights(column(4, 1), column(2, 0), column(2, 0))).containsExactly(2, 0);
  }

  @Test
  void separatesNearlyParallelNormals() {
    double[] found = weights(column(2, 2 + 1e-11), column(1, 1), column(1, 1 + 1e-11));
    assertThat(found).containsExactly(new double[] {1, 1}, within(1e-3));
  }

  /** At the optimum no normal makes an acute angle with the residual, nor a used one any other. */
  @Test
  void meetsTheOptimalityConditions() {
    Random random = new Random(1);
    for (int trial = 0; trial < 60; trial++) {
      RealVector[] normals = new RealVector[5];
      Arrays.setAll(normals, i -> column(random.doubles(4, -0.4, 1).toArray()));
      RealVector rest = column(random.doubles(4, -0.2, 1).toArray());
      double[] found = weights(rest, normals);
      for (int i = 0; i < found.length; i++) {
        rest = rest.minus(normals[i].times(real(found[i], 0)));
      }
      for (int i = 0; i < found.length; i++) {
        assertThat(found[i]).isNotNegative();
        assertThat(rest.dot(normals[i]).near()).isBetween(found[i] > 0 ? -1e-12 : -9, 1e-12);
      }
    }
  }

  private static double[] weights(RealVector target, RealVector... normals) {
    return Multipliers.of(List.of(normals), target).stream().mapToDouble(Real::near).toArray();
  }
}
