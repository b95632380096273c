package bco.internal.optimise;

import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static bco.testing.Exact.rows;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.internal.exact.Matrix;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.geometry.ConvexSet;
import bco.internal.geometry.Ellipsoid;
import bco.internal.geometry.Polytope;
import bco.internal.optimise.check.ConvexObjective;
import bco.internal.optimise.check.Minimum;
import org.junit.jupiter.api.Test;

/** Each expected point solves the Karush–Kuhn–Tucker conditions by hand. */
class MinimiserTest {
  private static final int DIGITS = 25;
  private static final Matrix PLAIN = Matrix.identity(2);
  private static final Polytope SQUARE = Polytope.box(2, Rational.ONE);

  private static ConvexObjective distanceTo(String point, Matrix metric) {
    return new ConvexObjective(Quadratic.around(vec(point), metric, Rational.ZERO));
  }

  private static Quadratic disc(String centre, String radiusSquared) {
    return Quadratic.around(vec(centre), PLAIN, q(radiusSquared));
  }

  private static ConstraintIndex all(Quadratic... constraints) {
    ConstraintIndex index = new ConstraintIndex();
    for (Quadratic constraint : constraints) {
      index.add(constraint);
    }
    return index;
  }

  private static Minimum assertFinds(ConvexSet set, ConvexObjective objective, String expected) {
    return assertFinds(new Minimiser(set), objective, expected);
  }

  private static Minimum assertFinds(
      Minimiser minimiser, ConvexObjective objective, String expected) {
    Minimum found = minimiser.minimise(objective, DIGITS);
    assertThat(found.point().minus(vec(expected)).normSquared())
        .isLessThanOrEqualTo(found.distanceSquared());
    assertThat(found.distanceSquared()).isLessThanOrEqualTo(q("1e-40"));
    return found;
  }

  @Test
  void aFreeMinimiserInsideIsOnlyRounded() {
    Minimum found = assertFinds(SQUARE, distanceTo("1/3 0", PLAIN), "1/3 0");
    assertThat(found.point().get(0)).isEqualTo(q("1/3").round(DIGITS));
    assertThat(found.constraints()).isEmpty();
  }

  @Test
  void aWrongCandidateIsNotBelieved() {
    Minimum found = new Minimiser(SQUARE).minimise(distanceTo("0.5 0", PLAIN), vec("0 0"), DIGITS);
    assertThat(found.point().minus(vec("0.5 0")).normSquared()).isLessThanOrEqualTo(q("1e-40"));
  }

  @Test
  void aBadlyConditionedFreeMinimiserGetsMoreDigits() {
    assertFinds(SQUARE, distanceTo("1/3 1/7", mat("1e12 0; 0 1e-12")), "1/3 1/7");
  }

  @Test
  void theMetricSlidesThePointAlongAFacet() {
    // On x = 1 the derivative in y of 2(x−2)² + 2(x−2)y + 2y² vanishes at y = ½; clipping gives 0.
    Minimum found = assertFinds(SQUARE, distanceTo("2 0", mat("2 1; 1 2")), "1 0.5");
    assertThat(found.multipliers().round(10)).isEqualTo(vec("3"));
  }

  @Test
  void threeFacetsMayMeetInOneCorner() {
    Polytope cut = new Polytope(rows("1 1; 1 0; 0 1; -1 -1"), vec("2 1 1 1"));
    assertFinds(cut, distanceTo("5 3", PLAIN), "1 1");
  }

  @Test
  void aFacetThatWasMetFirstIsDroppedAgain() {
    Polytope wedge = new Polytope(rows("1 0; 1 1; -1 0; 0 -1"), vec("1 1.6 1 1"));
    Minimum found = assertFinds(wedge, distanceTo("3 0", mat("1 -0.9; -0.9 1")), "1 -1");
    assertThat(found.constraints()).hasSize(2);
  }

  @Test
  void aPointFarOutsideADiscIsProjected() {
    assertFinds(Ellipsoid.ball(2, Rational.ONE), distanceTo("3e40 4e40", PLAIN), "0.6 0.8");
  }

  @Test
  void twoDiscsMeetInTheTipOfALens() {
    ConvexSet lens = all(disc("3 0", "25"), disc("-3 0", "25"));
    Minimum found = assertFinds(lens, distanceTo("0 8", PLAIN), "0 4");
    assertThat(found.multipliers().round(10)).isEqualTo(vec("0.5 0.5"));
  }

  @Test
  void nearlyEqualDiscsAreToldApart() {
    // All three pass through (0, 1), and the target lies in the thin cone of their normals.
    ConvexSet lens =
        all(
            disc("1e-9 0", "1.000000000000000001"),
            disc("-2e-9 0", "1.000000000000000004"),
            disc("3e-9 0", "1.000000000000000009"));
    assertFinds(lens, distanceTo("0 2", PLAIN), "0 1");
  }

  @Test
  void oneMinimiserFollowsAMovingTarget() {
    Minimiser minimiser = new Minimiser(SQUARE);
    assertFinds(minimiser, distanceTo("2 3", PLAIN), "1 1");
    assertFinds(minimiser, distanceTo("2 0.5", PLAIN), "1 0.5");
    assertFinds(minimiser, distanceTo("-2 0", PLAIN), "-1 0");
    assertThat(assertFinds(minimiser, distanceTo("0.25 0", PLAIN), "0.25 0").constraints())
        .isEmpty();
  }

  @Test
  void aGapThatTheFirstAttemptMissesIsMetWithMoreDigits() {
    Minimum found = new Minimiser(SQUARE).search(distanceTo("2 0", PLAIN), 10, q("1e-50"));
    assertThat(found.gap()).isLessThanOrEqualTo(q("1e-50"));
  }

  @Test
  void aGapOutOfReachIsAFailureAndNoAnswer() {
    assertThatThrownBy(
            () -> new Minimiser(SQUARE).search(distanceTo("2 0", PLAIN), 10, q("1e-900")))
        .isInstanceOf(SearchFailure.class)
        .hasMessageContaining("the duality gap stayed at");
  }

  @Test
  void aSetThatCutsOffEveryPointIsAFailureAndNoAnswer() {
    ConvexSet contrary = x -> Quadratic.of(mat("-1"), vec("0"), x.normSquared().plus(Rational.ONE));
    assertThatThrownBy(() -> new Minimiser(contrary).minimise(distanceTo("0", mat("1")), 6))
        .isInstanceOf(SearchFailure.class)
        .hasMessageStartingWith("no minimiser was certified");
  }
}
