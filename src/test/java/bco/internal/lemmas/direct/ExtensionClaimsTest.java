package bco.internal.lemmas.direct;

import static bco.internal.lemmas.direct.Scene.affine;
import static bco.internal.lemmas.direct.Scene.assertMargin;
import static bco.internal.lemmas.direct.Scene.part;
import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.algorithm.Extension;
import bco.internal.environment.Loss;
import bco.internal.exact.Matrix;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.geometry.Ellipsoid;
import bco.internal.geometry.Polytope;
import bco.internal.lemmas.Conclusion;
import bco.internal.lemmas.Part;
import bco.internal.lemmas.Premises;
import bco.internal.lemmas.Run;
import bco.internal.lemmas.Tally;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** By hand: for ℓ = ½ + x/4 and ε = 1/5, x = 1.6 has π₊ = 2, ℓ = 0.7, v = 5, e = 6.4, f = 11.4. */
class ExtensionClaimsTest {
  private static final Loss SOUND = affine("0.25", "0.5");

  private static List<Tally> test(Run run, Loss loss, String first, String second) {
    ExtensionClaims claims = new ExtensionClaims(run);
    Probe x = new Probe(run, loss, vec(first));
    Probe y = x.at(vec(second));
    claims.atPoint(7, y);
    claims.onSegment(7, x, y);
    claims.betweenPoints(7, x, y);
    return claims.tallies();
  }

  @Test
  void marginsOutside() {
    List<Tally> tallies = test(Scene.run(), SOUND, "0", "1.6");
    assertMargin(part(tallies, "lem:extend lower-bound"), "1.4");
    assertMargin(part(tallies, "lem:extend upper-bound"), "0.6");
    assertMargin(part(tallies, "lem:extend growth"), "1.425");
    assertMargin(part(tallies, "lem:extend convexity"), "2.75");
    assertMargin(part(tallies, "rem:extend projection"), "5.7");
    assertMargin(part(tallies, "lem:lipschitz slope"), "3.609375");
    assertMargin(part(tallies, "lem:lip slope"), "5578.58984375");
    assertThat(part(tallies, "lem:extend agreement").verdict())
        .isEqualTo(Conclusion.NOT_APPLICABLE);
    assertThat(tallies).allMatch(tally -> tally.part().premises() == Premises.MET);
  }

  @Test
  void theBoundaryIsInsideAndEqualPointsHaveNoSlope() {
    List<Tally> tallies = test(Scene.run(), SOUND, "0.8", "0.8");
    assertMargin(part(tallies, "lem:extend agreement"), "0");
    assertThat(part(tallies, "lem:extend growth").cases()).isZero();
    assertThat(part(tallies, "lem:lip slope").cases()).isZero();
  }

  @Test
  void anEqualityOutsideAPolytopeIsSettledExactly() {
    assertMargin(part(test(Scene.run(), SOUND, "0.9", "1.3"), "lem:extend convexity"), "0");
  }

  @Test
  void boundsThatAreAttainedHoldOutsideAnEllipsoid() {
    Run run = Scene.run(s -> s.body = Ellipsoid.ball(2, Rational.ONE));
    assertMargin(part(test(run, affine("0 0", "0"), "0 0", "1 1"), "lem:extend lower-bound"), "0");
    assertMargin(part(test(run, affine("0 0", "1"), "0 0", "1 1"), "lem:extend upper-bound"), "0");
  }

  @Test
  void anEqualityBetweenIrrationalValuesIsUndecided() {
    Run run = Scene.run(s -> s.body = Ellipsoid.of(mat("0.5"), vec("0")));
    assertThat(part(test(run, SOUND, "2", "3"), "lem:extend convexity").verdict())
        .isEqualTo(Conclusion.UNDECIDED);
  }

  @Test
  void aNegativeLossBreaksTheLowerBoundAndTheGrowth() {
    List<Tally> tallies = test(Scene.run(), affine("0", "-6"), "0", "1.6");
    assertMargin(part(tallies, "lem:extend lower-bound"), "-12");
    assertMargin(part(tallies, "lem:extend growth"), "-0.25");
    assertMargin(part(tallies, "rem:extend projection"), "-1");
    assertThat(part(tallies, "rem:extend projection").witness()).isEqualTo(Map.of("x", vec("1.6")));
    assertThat(part(tallies, "rem:extend projection").firstRound()).isEqualTo(7);
  }

  @Test
  void aLargeSteepLossBreaksTheUpperBoundAndLemma22() {
    List<Tally> tallies = test(Scene.run(), affine("76", "0"), "0", "0.5");
    assertMargin(part(tallies, "lem:extend upper-bound"), "-37");
    assertMargin(part(tallies, "lem:lip slope"), "-151");
  }

  @Test
  void lemma22AllowsMoreInMoreDimensions() {
    Run run = Scene.run(s -> s.body = Polytope.box(2, Rational.ONE));
    assertMargin(part(test(run, affine("76 0", "0"), "0 0", "0.5 0"), "lem:lip slope"), "16724");
  }

  @Test
  void aConcaveLossBreaksConvexity() {
    Loss concave =
        new Loss() {
          @Override
          public Quadratic pieceAt(Vector x) {
            return Quadratic.of(mat("-1"), vec("0"), Rational.ONE);
          }

          @Override
          public Loss after(Matrix map, Vector shift) {
            throw new UnsupportedOperationException();
          }
        };
    Part convexity = part(test(Scene.run(), concave, "-0.5", "0.5"), "lem:extend convexity");
    assertMargin(convexity, "-0.25");
    assertThat(convexity.witness()).isEqualTo(Map.of("x", vec("-0.5"), "y", vec("0.5")));
  }

  @Test
  void aBodyWithoutTheUnitBallBreaksLemma3AndItsPremise() {
    Run run = Scene.run(s -> s.body = Polytope.box(1, q("0.25")));
    List<Tally> tallies = test(run, SOUND, "0.2", "0.4");
    assertMargin(part(tallies, "lem:lipschitz slope"), "-21");
    assertThat(part(tallies, "lem:lipschitz slope").premises()).isEqualTo(Premises.NOT_MET);
    assertThat(part(tallies, "lem:lip slope").premises()).isEqualTo(Premises.NOT_MET);
  }

  /** With ε = ½ − 0.1 in the extension, 0.75 has π₊ = 1.25 and e = 1.25·0.65 + 0.625. */
  @Test
  void anExtensionFromTooSmallABodyBreaksAgreement() {
    Run sound = Scene.run();
    Extension wrong = new Extension(sound.configuration().body(), q("0.4"));
    Run run = new Run(sound.problem(), sound.configuration(), wrong, 30, sound.logFactor());
    Part agreement = part(test(run, SOUND, "0", "0.75"), "lem:extend agreement");
    assertMargin(agreement, "-0.75");
    assertThat(agreement.isContradiction()).isTrue();
  }

  @Test
  void anUnconfirmedLossLeavesThePremisesUndecided() {
    Run run = Scene.run(s -> s.rangeConfirmed = false);
    List<Tally> tallies = test(run, SOUND, "0", "1.6");
    assertThat(part(tallies, "lem:extend growth").premises()).isEqualTo(Premises.UNDECIDED);
    assertThat(part(tallies, "lem:lip slope").premises()).isEqualTo(Premises.UNDECIDED);
    assertThat(part(tallies, "lem:lipschitz slope").premises()).isEqualTo(Premises.MET);
  }
}
