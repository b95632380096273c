package bco.internal.lemmas.gaussian;

import static bco.internal.lemmas.gaussian.Enclosures.assertEnds;
import static bco.internal.lemmas.gaussian.Enclosures.matrix;
import static bco.internal.lemmas.gaussian.Enclosures.point;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Range;
import bco.internal.exact.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RangeMatrixTest {
  private final RangeMatrix m = matrix("2 1; 1 -3");

  @Test
  void arithmetic() {
    RangeMatrix other = matrix("1 2; 3 4");
    assertEnds(m.plus(other).get(1, 0), 4, 4);
    assertEnds(m.minus(other).get(0, 1), -1, -1);
    assertEnds(m.times(Range.of(2)).get(1, 1), -6, -6);
    assertEnds(other.times(point(1, 10))[1], 43, 43);
    assertEnds(other.transpose().row(0)[1], 3, 3);
    assertEnds(m.trace(), -1, -1);
    assertEnds(RangeMatrix.scalar(3, Range.of(2)).trace(), 6, 6);
    // (1, 2)·M·(3, 4) = (4, −5)·(3, 4).
    assertEnds(m.between(other).get(0, 1), -8, -8);
  }

  @Test
  void theNormLiesBetweenTheDiagonalAndTheRowSums() {
    assertEnds(m.norm(), 3, 4);
  }

  @ParameterizedTest
  @CsvSource({
    "2 1; 1 1, YES",
    "1 2; 2 3, NO",
    "0 0; 0 1, NO",
    "1 1; 1 1, UNDECIDED",
    "4 2 2; 2 2 0; 2 0 2.01, YES",
    "4 2 2; 2 2 0; 2 0 1.99, NO"
  })
  void definiteness(String rows, Verdict expected) {
    assertThat(matrix(rows).isPositiveDefinite()).isEqualTo(expected);
  }
}
