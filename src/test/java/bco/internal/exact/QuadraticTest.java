package bco.internal.exact;

import static bco.internal.exact.Samples.matrix;
import static bco.internal.exact.Samples.q;
import static bco.internal.exact.Samples.vector;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

/** Expected coefficients come from multiplying out the polynomials. */
class QuadraticTest {
  /** x² + 4xy + 3y² + 5x − 6y + 7. */
  private static final Quadratic CURVED =
      Quadratic.of(matrix("1 2", "2 3"), vector("5 -6"), q("7"));

  /** 2x + 3y − 1. */
  private static final Quadratic FLAT = Quadratic.affine(vector("2 3"), q("-1"));

  private static String text(Quadratic f) {
    return (f.isAffine() ? "affine " : "") + f.a() + " " + f.b() + " " + f.c();
  }

  @Test
  void builds() {
    assertThat(CURVED.dimension()).isEqualTo(2);
    assertThat(text(Quadratic.affine(vector("2"), q("3")))).isEqualTo("affine [[0]] [2] 3");
    assertThat(Quadratic.of(Matrix.zero(2), vector("1 2"), q("0")).isAffine()).isTrue();
    assertThat(text(Quadratic.around(vector("1 2"), CURVED.a(), q("4"))))
        .isEqualTo("[[1, 2], [2, 3]] [-10, -16] 17");
    assertThatThrownBy(() -> Quadratic.of(matrix("1 2", "3 4"), vector("1 2"), q("0")))
        .hasMessage("A must be symmetric and as large as b");
    assertThatThrownBy(() -> Quadratic.of(matrix("1"), vector("1 2"), q("0")))
        .hasMessage("A must be symmetric and as large as b");
  }

  @Test
  void valuesAndGradients() {
    assertThat(CURVED.valueAt(vector("2 -1"))).hasToString("22");
    assertThat(CURVED.gradientAt(vector("2 -1"))).hasToString("[5, -4]");
    assertThat(FLAT.valueAt(vector("4 -1"))).hasToString("4");
    assertThat(FLAT.gradientAt(vector("4 -1"))).hasToString("[2, 3]");
  }

  @Test
  void sumsAndMultiples() {
    assertThat(text(CURVED.plus(FLAT))).isEqualTo("[[1, 2], [2, 3]] [7, -3] 6");
    assertThat(text(FLAT.plus(CURVED))).isEqualTo("[[1, 2], [2, 3]] [7, -3] 6");
    assertThat(text(FLAT.plus(FLAT))).isEqualTo("affine [[0, 0], [0, 0]] [4, 6] -2");
    assertThat(text(CURVED.plus(q("1")))).isEqualTo("[[1, 2], [2, 3]] [5, -6] 8");
    assertThat(text(CURVED.negate())).isEqualTo("[[-1, -2], [-2, -3]] [-5, 6] -7");
    assertThat(text(FLAT.times(q("3")))).isEqualTo("affine [[0, 0], [0, 0]] [6, 9] -3");
  }

  @Test
  void scalesItsSet() {
    assertThat(text(CURVED.scaledSet(q("3")))).isEqualTo("[[1, 2], [2, 3]] [15, -18] 63");
    assertThat(text(FLAT.scaledSet(q("3")))).isEqualTo("affine [[0, 0], [0, 0]] [2, 3] -3");
  }

  /** The map is (u, v) ↦ (u + 2v + 2, v − 1). */
  @Test
  void composesWithAnAffineMap() {
    Matrix map = matrix("1 2", "0 1");
    assertThat(text(CURVED.after(map, vector("2 -1")))).isEqualTo("[[1, 4], [4, 15]] [5, 6] 22");
    assertThat(text(FLAT.after(map, vector("2 -1")))).isEqualTo("affine [[0, 0], [0, 0]] [2, 7] 0");
  }

  @Test
  void homogenises() {
    assertThat(CURVED.homogenised()).hasToString("[[1, 2, 2.5], [2, 3, -3], [2.5, -3, 7]]");
  }
}
