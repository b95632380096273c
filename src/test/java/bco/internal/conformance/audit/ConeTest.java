package bco.internal.conformance.audit;

import static bco.internal.conformance.audit.Givens.column;
import static bco.internal.conformance.audit.Givens.real;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ConeTest {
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
      Column[] normals = new Column[5];
      Arrays.setAll(normals, i -> column(random.doubles(4, -0.4, 1).toArray()));
      Column rest = column(random.doubles(4, -0.2, 1).toArray());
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

  private static double[] weights(Column target, Column... normals) {
    double[] weights = new double[normals.length];
    Cone.weights(List.of(normals), target).forEach((i, weight) -> weights[i] = weight.near());
    return weights;
  }
}
