package bco.internal.lemmas.gaussian;

import static bco.internal.lemmas.gaussian.Enclosures.assertEncloses;
import static bco.internal.lemmas.gaussian.Enclosures.assertEnds;
import static bco.internal.lemmas.gaussian.Enclosures.matrix;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bco.internal.exact.Range;
import org.junit.jupiter.api.Test;

class LoewnerIntervalTest {
  private static final LoewnerInterval IDENTITY = LoewnerInterval.of(matrix("1 0; 0 1"));

  /** Its ends have the eigenvalues 1, 3 and 2, 4. */
  private static final LoewnerInterval WIDE =
      new LoewnerInterval(matrix("2 1; 1 2"), matrix("3 1; 1 3"));

  @Test
  void ratiosAreTheEigenvaluesOfThePencil() {
    // det(A − cB) = 2c² − 7c + 5.
    LoewnerInterval a = LoewnerInterval.of(matrix("2 1; 1 3"));
    LoewnerInterval b = LoewnerInterval.of(matrix("1 0; 0 2"));
    assertEncloses(a.leastRatioTo(b), 1, 1e-10);
    assertEncloses(a.greatestRatioTo(b), 2.5, 1e-10);
  }

  @Test
  void ratiosTakeTheWorstEnds() {
    assertEnds(WIDE.leastRatioTo(IDENTITY), 1, 2);
    assertEnds(WIDE.greatestRatioTo(IDENTITY), 3, 4);
    assertEnds(IDENTITY.leastRatioTo(WIDE), 1.0 / 4, 1.0 / 3);
  }

  @Test
  void aSingularLowerEndLeavesOneSideOpen() {
    LoewnerInterval vague = new LoewnerInterval(matrix("0"), matrix("2"));
    Range ratio = LoewnerInterval.of(matrix("1")).greatestRatioTo(vague);
    assertThat(ratio.lower()).isCloseTo(0.5, within(1e-9));
    assertThat(ratio.upper()).isInfinite();
  }

  @Test
  void arithmeticKeepsTheOrder() {
    assertEnds(WIDE.plus(WIDE).trace(), 8, 12);
    assertEnds(IDENTITY.minus(WIDE).lower().trace(), -4, -4);
    assertEnds(WIDE.times(Range.of(2)).trace(), 8, 12);
    assertEnds(WIDE.between(matrix("1 1; 0 0")).trace(), 6, 8);
    assertEnds(WIDE.norm(), 2, 4);
    assertEnds(IDENTITY.minus(WIDE).norm(), 1, 3);
  }

  @Test
  void errorsMoveToTheDiagonal() {
    LoewnerInterval moved =
        LoewnerInterval.ofSemidefinite(
            new RangeMatrix(2, (i, j) -> i == j ? Range.of(9, 11) : Range.of(0, 4)));
    assertEnds(moved.lower().get(0, 0), 7, 7);
    assertEnds(moved.upper().get(1, 1), 13, 13);
    assertEnds(moved.upper().get(0, 1), 2, 2);
    assertEnds(
        LoewnerInterval.ofSemidefinite(RangeMatrix.scalar(1, Range.of(-1, 3))).trace(), 0, 3);
  }
}
