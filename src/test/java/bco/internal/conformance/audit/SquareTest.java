package bco.internal.conformance.audit;

import static bco.internal.conformance.audit.Givens.U;
import static bco.internal.conformance.audit.Givens.column;
import static bco.internal.conformance.audit.Givens.real;
import static bco.internal.conformance.audit.Givens.square;
import static bco.testing.Exact.mat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.internal.exact.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SquareTest {
  /** LLᵀ for L = (2 0 0; 1 1 0; −1 2 4). */
  private final Square definite = square(4, 2, -2, 2, 2, 1, -2, 1, 21);

  @Test
  void multiplies() {
    Square m = square(1, 2, 3, 4);
    assertThat(m.times(column(1, -2)).near()).containsExactly(-3, -5);
    assertThat(m.form(column(1, -2)).near()).isEqualTo(7);
    assertThat(m.transpose().plus(m).toMatrix()).isEqualTo(mat("2 5; 5 8"));
    assertThat(Square.outer(column(1, 3)).minus(m).toMatrix()).isEqualTo(mat("0 1; 0 5"));
    assertThat(m.times(real(-2, 0)).norm()).isEqualTo(8);
  }

  @Test
  void takesTheSymmetricPart() {
    Square symmetric = Square.symmetric(2, column(1, 2, 4, 8).withBound(7));
    assertThat(symmetric.toMatrix()).isEqualTo(mat("1 3; 3 8"));
    assertThat(symmetric.get(0, 1).bound()).isEqualTo(7);
  }

  @Test
  void factorsAndInverts() {
    assertThat(definite.factor().toMatrix()).isEqualTo(mat("2 0 0; 1 1 0; -1 2 4"));
    assertThat(definite.definiteInverse().toMatrix().times(definite.toMatrix()))
        .isEqualTo(mat("1 0 0; 0 1 0; 0 0 1"));
    assertThat(definite.definiteInverse().get(1, 1).bound()).isZero();
    assertThat(square(8, 0, 0, 2).condition()).isEqualTo(4);
  }

  @Test
  void hasNoInverseUnlessDefinite() {
    assertThat(square(1, 1, 1, 1).inverse()).isNull();
    assertThat(square(1, 2, 2, 1).condition()).isEqualTo(1);
    assertThatThrownBy(() -> square(-1).definiteInverse()).hasMessageContaining("singular");
  }

  @ParameterizedTest
  @CsvSource({"33, YES", "31, UNDECIDED", "-31, UNDECIDED", "-33, NO"})
  void definitenessIsUndecidedWithinDTolerances(double units, Verdict expected) {
    Square m = Square.symmetric(2, column(1, 0, 0, units * U).withBound(1));
    assertThat(m.isPositiveDefinite()).isEqualTo(expected);
  }
}
