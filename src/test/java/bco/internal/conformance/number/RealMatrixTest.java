package bco.internal.conformance.number;

import static bco.testing.Exact.mat;
import static bco.testing.Givens.U;
import static bco.testing.Givens.column;
import static bco.testing.Givens.real;
import static bco.testing.Givens.square;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.internal.exact.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RealMatrixTest {
  /** LLᵀ for L = (2 0 0; 1 1 0; −1 2 4). */
  private final RealMatrix definite = square(4, 2, -2, 2, 2, 1, -2, 1, 21);

  @Test
  void multiplies() {
    RealMatrix m = square(1, 2, 3, 4);
    assertThat(m.times(column(1, -2)).near()).containsExactly(-3, -5);
    assertThat(m.form(column(1, -2)).near()).isEqualTo(7);
    assertThat(m.transpose().plus(m).toMatrix()).isEqualTo(mat("2 5; 5 8"));
    assertThat(RealMatrix.outer(column(1, 3)).minus(m).toMatrix()).isEqualTo(mat("0 1; 0 5"));
    assertThat(m.times(real(-2, 0)).norm()).isEqualTo(8);
  }

  @Test
  void takesTheSymmetricPart() {
    RealMatrix symmetric = square(1, 2, 4, 8).symmetricPart(7);
    assertThat(symmetric.toMatrix()).isEqualTo(mat("1 3; 3 8"));
    assertThat(symmetric.get(0, 1).bound()).isEqualTo(7);
  }

  @Test
  void factorsAndInverts() {
    assertThat(definite.cholesky().upper().transpose().toMatrix())
        .isEqualTo(mat("2 0 0; 1 1 0; -1 2 4"));
    assertThat(definite.cholesky().inverse().toMatrix().times(definite.toMatrix()))
        .isEqualTo(mat("1 0 0; 0 1 0; 0 0 1"));
    assertThat(definite.cholesky().inverse().get(1, 1).bound()).isZero();
    assertThat(square(8, 0, 0, 2).condition()).isEqualTo(4);
  }

  @Test
  void hasNoInverseUnlessDefinite() {
    assertThat(square(1, 1, 1, 1).cholesky().exists()).isFalse();
    assertThat(square(1, 2, 2, 1).condition()).isEqualTo(1);
    assertThatThrownBy(() -> square(-1).cholesky().inverse()).hasMessageContaining("singular");
  }

  @ParameterizedTest
  @CsvSource({"33, YES", "31, UNDECIDED", "-31, UNDECIDED", "-33, NO"})
  void definitenessIsUndecidedWithinDTolerances(double units, Verdict expected) {
    RealMatrix m = square(1, 0, 0, units * U).withBound(1);
    assertThat(m.isPositiveDefinite()).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"binary64", "decimal:30"})
  void invertsTheFactor(String name) {
    Cholesky factors = new Arithmetic(name).rounded(definite.toMatrix()).cholesky();
    assertThat(factors.inverseLower().toMatrix()).isEqualTo(mat("1/2 0 0; -1/2 1 0; 3/8 -1/2 1/4"));
    assertThat(factors.upper().transpose().toMatrix()).isEqualTo(mat("2 0 0; 1 1 0; -1 2 4"));
    assertThatThrownBy(() -> square(0).cholesky().upper()).hasMessageContaining("singular");
  }

  @Test
  void findsTheLargestCorrelationOfEitherSign() {
    assertThat(square(4, 1, 0, 1, 16, -9, 0, -9, 9).largestCorrelation()).isEqualTo(0.75);
    assertThat(square(4).largestCorrelation()).isZero();
  }

  @Test
  void valuesAreEqualWhateverTheirBounds() {
    assertThat(square(2).withBound(3))
        .isEqualTo(square(2))
        .hasSameHashCodeAs(square(2))
        .isNotEqualTo(square(3));
  }
}
