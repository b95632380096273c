package bco.internal.exact;

import static bco.internal.exact.Samples.matrix;
import static bco.internal.exact.Samples.vector;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values come from minors and cofactors. */
class DefinitenessTest {
  /** Its leading minors are 2, 3 and 4. */
  private static final Matrix CHAIN = matrix("2 -1 0", "-1 2 -1", "0 -1 2");

  private static Matrix rows(String text) {
    return matrix(text.split("; "));
  }

  @Test
  void aDefiniteMatrixHasAConjugateBasis() {
    Definiteness test = Definiteness.of(CHAIN);
    assertThat(test.isPositiveDefinite()).isTrue();
    assertThat(test.isPositiveSemidefinite()).isTrue();
    assertThat(test.size()).isEqualTo(3);
    assertThat(test.direction(2)).hasToString("[1, 2, 3]");
    assertThat(test.weight(2)).hasToString("12");
    assertThat(test.determinant()).hasToString("4");
  }

  @Test
  void solves() {
    Definiteness test = Definiteness.of(CHAIN);
    assertThat(test.inverse()).hasToString("[[0.75, 0.5, 0.25], [0.5, 1, 0.5], [0.25, 0.5, 0.75]]");
    assertThat(test.solve(vector("1/3 0 0"))).hasToString("[0.25, 1/6, 1/12]");
    assertThat(Definiteness.of(matrix("2 1", "1 2")).solve(vector("1 0"), 3))
        .hasToString("[0.667, -0.334]");
    assertThat(test.inverseForm(vector("1 0 0"), 2)).hasToString("[0.743, 0.754]");
  }

  @ParameterizedTest
  @CsvSource({"0", "1 1; 1 1", "0 0; 0 1", "1 1 1; 1 1 1; 1 1 2", "0 0; 0 0"})
  void aSingularMatrixHasANullVector(String text) {
    Definiteness test = Definiteness.of(rows(text));
    assertThat(test.isPositiveDefinite()).isFalse();
    assertThat(test.isPositiveSemidefinite()).isTrue();
    assertThat(test.witness().isZero()).isFalse();
    assertThat(rows(text).times(test.witness()).isZero()).isTrue();
    assertThat(test.determinant()).hasToString("0");
  }

  @ParameterizedTest
  @CsvSource({
    "-1",
    "-1 0; 0 5",
    "0 1; 1 0",
    "0 1; 1 100",
    "0 0; 0 -1",
    "1 1 1; 1 1 2; 1 2 9",
    "1 1; 1 0.99999999999999999999999999999999999999999"
  })
  void anIndefiniteMatrixHasAWitness(String text) {
    Definiteness test = Definiteness.of(rows(text));
    assertThat(test.isPositiveDefinite()).isFalse();
    assertThat(test.isPositiveSemidefinite()).isFalse();
    assertThat(rows(text).form(test.witness()).signum()).isNegative();
  }

  @Test
  void theWitnessIsTheFirstNullDirection() {
    assertThat(Definiteness.of(Matrix.zero(2)).witness()).hasToString("[1, 0]");
  }

  @Test
  void aDifferenceIsTheFirstMinusTheSecond() {
    assertThat(Definiteness.ofDifference(matrix("3"), matrix("1")).weight(0)).hasToString("2");
  }

  /** In each case the matrix is not definite, but every weight is positive or zero. */
  @ParameterizedTest
  @CsvSource({
    "1 2; 2 1, 1 0; 0 1",
    "1 0; 0 -1, 1 0; 0 0",
    "1 0; 0 -1, 2 1; 0 0",
    "0 1; 1 0, 1 1; 0 0",
    "-1, 0"
  })
  void refusesABasisThatProvesNothing(String m, String basis) {
    assertThatThrownBy(() -> Definiteness.confirm(rows(m), rows(basis)))
        .hasMessage("the basis is no certificate");
  }

  @Test
  void refusesABasisThatIsNotTriangular() {
    assertThatThrownBy(() -> Definiteness.confirm(Matrix.identity(2), matrix("1 1", "0 1")))
        .hasMessage("the basis is no certificate");
  }

  @Test
  void refusesAnAsymmetricMatrix() {
    assertThatThrownBy(() -> Definiteness.of(matrix("1 0", "1 1")))
        .hasMessage("the matrix is not symmetric");
  }
}
