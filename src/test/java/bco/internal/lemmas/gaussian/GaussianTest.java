package bco.internal.lemmas.gaussian;

import static bco.internal.lemmas.gaussian.Enclosures.assertEncloses;
import static bco.internal.lemmas.gaussian.Enclosures.assertEnds;
import static bco.internal.lemmas.gaussian.Enclosures.law;
import static bco.internal.lemmas.gaussian.Enclosures.point;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Range;
import org.junit.jupiter.api.Test;

class GaussianTest {
  /** The precision is LLᵀ with L = (2 0; 1 3). Its eigenvalues are 7 ± √13. */
  private final Gaussian law = law("1 2", "4 2; 2 10");

  @Test
  void whitensByCholesky() {
    assertEnds(law.root().get(1, 0), 1, 1);
    assertEnds(law.axes().get(1, 0), -1.0 / 6, -1.0 / 6);
    assertEnds(law.whitened(point(2, 4))[0], 4, 4);
    assertEnds(law.whitened(point(2, 4))[1], 6, 6);
    assertEnds(law.pointAt(point(4, 6))[0], 2, 2);
    assertEnds(law.pointAt(point(4, 6))[1], 4, 4);
    assertEncloses(law.spread(), 1 / Math.sqrt(7 - Math.sqrt(13)), 1e-10);
  }

  @Test
  void movesAndShrinks() {
    Gaussian moved = law.moved(point(1, 1), Range.of(0.5));
    assertEnds(moved.pointAt(point(4, 6))[1], 4, 4);
    assertEnds(moved.whitened(point(3, 5))[1], 12, 12);
    assertEncloses(moved.spread(), 0.5 / Math.sqrt(7 - Math.sqrt(13)), 1e-10);
  }

  /** In the plane ‖W‖²/2 is exponential, and these are its partial moments. */
  @Test
  void tails() {
    assertEnds(law.tail(0, 2), 0, Math.exp(-2));
    assertEnds(law.tail(1, 2), 0, 6 * Math.exp(-2));
    assertEnds(law.tail(2, 2), 0, 40 * Math.exp(-2));
    assertEnds(law("0", "1").tail(0, 2), 0, Math.exp(-2));
    assertEnds(law("0", "1").tail(2, 0), 0, 3);
  }

  @Test
  void theMassBeyondTheCellsIsCovered() {
    // (1 + r)⁴ ≤ (17/16)⁴·r⁴ from r = 16 on.
    Range tail = law("0 0 0", "1 0 0; 0 1 0; 0 0 1").tail(2, 16);
    assertThat(tail.upper() * Math.pow(17.0 / 16, 4)).isLessThan(Cubature.BEYOND);
  }
}
