package bco.internal.exact;

import static bco.internal.exact.Samples.matrix;
import static bco.internal.exact.Samples.q;
import static bco.internal.exact.Samples.vector;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

/** Expected values are school arithmetic. */
class MatrixTest {
  private static final Matrix A = matrix("1 -2", "3 4");
  private static final Matrix B = matrix("5 6", "7 9");

  @Test
  void builds() {
    assertThat(Matrix.zero(2)).hasToString("[[0, 0], [0, 0]]");
    assertThat(Matrix.identity(2)).hasToString("[[1, 0], [0, 1]]");
    assertThat(Matrix.outer(vector("2 -3"))).hasToString("[[4, -6], [-6, 9]]");
    assertThat(A.resized(1)).hasToString("[[1]]");
    assertThat(A.resized(3)).hasToString("[[1, -2, 0], [3, 4, 0], [0, 0, 0]]");
    assertThatThrownBy(() -> matrix("1 2", "3")).hasMessage("the matrix is not square");
  }

  @Test
  void isZeroOnlyIfEveryEntryIs() {
    assertThat(matrix("0 0", "0 0").isZero()).isTrue();
    assertThat(matrix("0 0", "0 -1").isZero()).isFalse();
  }

  /** The proofs assume that nothing writes to a matrix's array. */
  @Test
  void neverChanges() {
    Vector[] rows = {vector("1")};
    Matrix m = Matrix.of(rows);
    rows[0] = vector("2");
    assertThat(m).hasToString("[[1]]");
  }

  @Test
  void parts() {
    assertThat(A.size()).isEqualTo(2);
    assertThat(A.get(0, 1)).hasToString("-2");
    assertThat(A.row(1)).hasToString("[3, 4]");
    assertThat(A.column(1)).hasToString("[-2, 4]");
    assertThat(A.transpose()).hasToString("[[1, 3], [-2, 4]]");
    assertThat(A.symmetricPart()).hasToString("[[1, 0.5], [0.5, 4]]");
  }

  @Test
  void arithmetic() {
    assertThat(A.plus(B)).hasToString("[[6, 4], [10, 13]]");
    assertThat(A.minus(B)).hasToString("[[-4, -8], [-4, -5]]");
    assertThat(A.times(q("2"))).hasToString("[[2, -4], [6, 8]]");
    assertThat(A.times(vector("5 7"))).hasToString("[-9, 43]");
    assertThat(A.times(B)).hasToString("[[-9, -12], [43, 54]]");
    assertThat(A.form(vector("5 7"))).hasToString("256");
    assertThat(A.trace()).hasToString("5");
    assertThat(A.sumNorm()).hasToString("10");
    assertThat(matrix("2/3 1", "15 0").round(1)).hasToString("[[0.7, 1], [20, 0]]");
  }

  @Test
  void symmetry() {
    assertThat(matrix("1 2 3", "2 4 5", "3 5 6").isSymmetric()).isTrue();
    assertThat(matrix("1 2 3", "2 4 5", "3 7 6").isSymmetric()).isFalse();
    assertThat(A.transpose().isSymmetric()).isFalse();
  }

  @Test
  void equalityIsOfValues() {
    assertThat(A).isEqualTo(matrix("1 -2", "3 8/2")).hasSameHashCodeAs(matrix("1 -2", "3 8/2"));
    assertThat(A).isNotEqualTo(matrix("1 -2", "3 5")).doesNotHaveSameHashCodeAs(B);
    assertThat(A).isNotEqualTo(A.resized(3)).isNotEqualTo(Matrix.zero(0)).isNotEqualTo(q("1"));
  }
}
