package bco.internal.lemmas.gaussian;

import static bco.internal.lemmas.gaussian.Enclosures.assertEnds;
import static bco.internal.lemmas.gaussian.Enclosures.law;
import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;

import bco.internal.exact.Quadratic;
import bco.internal.geometry.Polytope;
import java.util.List;
import org.junit.jupiter.api.Test;

/** In the plane, E[‖W‖^2m; ‖W‖ > ρ] is e^−x times 1, 2(1 + x) and 8(1 + x + x²/2), at x = ρ²/2. */
class ClosedFormTest {
  private static final Gauge SQUARE = new Gauge(Polytope.box(2, q("0.75")), q("0.25"));

  /** The boundary is 4 deviations away, and v grows by 1 for each deviation. */
  private final ClosedForm central = new ClosedForm(SQUARE, law("0 0", "256/9 0; 0 256/9"));

  private static final double NUDGE = Math.sqrt(2 * Math.exp(-8)) / 3.75;

  @Test
  void theNudgeIsBoundedByItsTail() {
    assertEnds(central.nudgeNorm(), 0, NUDGE);
    assertEnds(central.excessNorm(), 0, 2.25 * NUDGE);
    ClosedForm outside = new ClosedForm(SQUARE, law("1.5 0", "256/9 0; 0 256/9"));
    assertEnds(outside.nudgeNorm(), 0, 4 + Math.sqrt(2));
  }

  @Test
  void anUnknownLossHasOnlyItsRange() {
    double error = (0.5 + 2.25 * NUDGE) * Math.sqrt(2);
    assertEnds(central.moments(List.of()).mean(), 0.5 - error, 0.5 + error);
  }

  @Test
  void aQuadraticHasItsOwnMomentsUpToTheTail() {
    GaussianMoments moments = central.moments(List.of(piece("1/9 0; 0 0", "0 1/6", "0.25")));
    double distance =
        2.25 * NUDGE + (0.75 + Math.sqrt(18) / 32 + Math.sqrt(328) / 256) * Math.exp(-4);
    double error = distance * Math.sqrt(329) * Math.exp(-4);
    assertEnds(moments.mean(), 65.0 / 256 - error, 65.0 / 256 + error);
    assertEnds(moments.gradient()[0], -error, error);
    assertEnds(moments.gradient()[1], 1.0 / 32 - error, 1.0 / 32 + error);
    assertEnds(moments.hessian().get(0, 0), 1.0 / 128 - error, 1.0 / 128 + error);
  }

  @Test
  void aRivalPieceShrinksTheBall() {
    // Whitened, the rival is behind by 0.008 − 0.003w₁ − 0.0005w₂², which is 0 at ρ = 2 at worst.
    ClosedForm narrow = new ClosedForm(SQUARE, law("0 0", "1e4 0; 0 1e4"));
    GaussianMoments moments =
        narrow.moments(
            List.of(piece("0 0; 0 0", "0.1 0", "0.5"), piece("0 0; 0 5", "0.4 0", "0.492")));
    double error = (0.003 * Math.sqrt(6) + 0.0005 * Math.sqrt(40)) * Math.exp(-1) * Math.sqrt(2);
    assertEnds(moments.gradient()[0], 0.001 - error, 0.001 + error);
  }

  private static Piece piece(String a, String b, String c) {
    return Piece.of(Quadratic.of(mat(a), vec(b), q(c)));
  }
}
