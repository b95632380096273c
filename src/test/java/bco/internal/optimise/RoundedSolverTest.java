package bco.internal.optimise;

import static bco.testing.Exact.mat;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.internal.exact.Matrix;
import org.junit.jupiter.api.Test;

class RoundedSolverTest {
  @Test
  void undoesAProduct() {
    Matrix m = mat("4 1 -1; 1 3 2; -1 2 7");
    assertThat(new RoundedSolver(m, 20).solve(m.times(vec("1 -2 3"))).round(15))
        .isEqualTo(vec("1 -2 3"));
  }

  @Test
  void aSingularMatrixIsAFailure() {
    assertThatThrownBy(() -> new RoundedSolver(mat("1 2; 2 4"), 20))
        .isInstanceOf(SearchFailure.class);
  }
}
