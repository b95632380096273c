package bco.internal.geometry.containment;

import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Quadratic;
import bco.internal.exact.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EllipsoidContainmentTest {
  private static Quadratic ellipse(String centre, String q, String level) {
    return Quadratic.around(vec(centre), mat(q), q(level));
  }

  /** The unit disc about (3, 4) reaches to 6 from the origin. */
  @ParameterizedTest
  @CsvSource({"36, YES", "36.000000000001, YES", "35.999999999999, NO", "1e6, YES", "1, NO"})
  void discsThatTouchOrAlmostTouch(String level, Verdict expected) {
    Quadratic inner = ellipse("3 4", "1 0; 0 1", "1");
    assertThat(EllipsoidContainment.decide(inner, ellipse("0 0", "1 0; 0 1", level)))
        .isEqualTo(expected);
  }

  /** On x²/9 + y²/4 ≤ 1 the largest x + 2y is √(9 + 16). */
  @ParameterizedTest
  @CsvSource({"-5, YES", "-4.9999999, NO", "9, NO"})
  void halfPlanes(String c, Verdict expected) {
    Quadratic inner = ellipse("0 0", "1/9 0; 0 1/4", "1");
    assertThat(EllipsoidContainment.decide(inner, Quadratic.affine(vec("1 2"), q(c))))
        .isEqualTo(expected);
  }

  /** The eigenvalues of the second matrix are (3 ± √5)/2, and the larger is 2.6180339887. */
  @ParameterizedTest
  @CsvSource({"2.61803399, YES", "2.61803398, NO"})
  void anIrrationalThreshold(String level, Verdict expected) {
    Quadratic disc = ellipse("0 0", "1 0; 0 1", "1");
    assertThat(EllipsoidContainment.decide(disc, ellipse("0 0", "2 1; 1 1", level)))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e-60", "1e60", "1234567/7654321"})
  void theScaleOfAConstraintDoesNotMatter(String factor) {
    Quadratic disc = ellipse("1 0", "1 0; 0 1", "1");
    assertThat(EllipsoidContainment.decide(disc.times(q(factor)), disc)).isEqualTo(Verdict.YES);
    assertThat(EllipsoidContainment.decide(disc.times(q(factor)), disc.plus(q("1e-9"))))
        .isEqualTo(Verdict.NO);
  }

  @Test
  void aStripIsInNoDisc() {
    Quadratic strip = ellipse("0 0", "1 0; 0 0", "1");
    assertThat(EllipsoidContainment.decide(strip, ellipse("0 0", "1 0; 0 1", "9")))
        .isEqualTo(Verdict.NO);
  }
}
