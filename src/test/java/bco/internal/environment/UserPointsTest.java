package bco.internal.environment;

import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import bco.internal.exact.Interval;
import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.geometry.Body;
import bco.internal.geometry.Polytope;
import bco.internal.geometry.implicit.LpBall;
import bco.internal.geometry.implicit.OracleBody;
import bco.internal.geometry.position.Placement;
import org.junit.jupiter.api.Test;

class UserPointsTest {
  private static final Placement BOX = Placement.identity(Polytope.box(2, q("5/3")));

  @Test
  void aPointThatRoundsToTheInsideOrTheBoundaryIsOnlyRounded() {
    assertThat(UserPoints.toDigits(BOX, vec("1.64 0.00123"), 2)).isEqualTo(vec("1.6 0.0012"));
    assertThat(UserPoints.toPlaces(BOX, vec("1.644 0.00123"), 2)).isEqualTo(vec("1.64 0"));
    assertThat(UserPoints.toDigits(Placement.unitCube(1), vec("0.999"), 2)).isEqualTo(vec("1"));
  }

  @Test
  void anyOtherIsPulledInByALastPlace() {
    // 5/3 · 0.99 = 1.65.
    assertThat(UserPoints.toDigits(BOX, vec("5/3 -1"), 2)).isEqualTo(vec("1.65 -0.99"));
  }

  @Test
  void anLpBallIsNotLeftByLessThanItsOwnTestCanSee() {
    // (3, 4, 5) is on the sphere of p = 3 and radius 6, and the radius here is 10⁻³⁰⁰ less.
    Rational shortfall = q("1e-300");
    Body ball = new LpBall(3, q("3"), q("6").minus(shortfall));
    Vector point = vec("3 4 5").times(Rational.ONE.minus(shortfall));
    Vector shown = UserPoints.toDigits(Placement.identity(ball), point, 250);
    assertThat(shown).isEqualTo(vec("3 4 5").times(Rational.ONE.minus(q("1e-250"))));
  }

  @Test
  void anOracleThatRefusesEverythingIsNamed() {
    Body nothing = new OracleBody(x -> false, vec("0"), Matrix.identity(1), Interval.of(q("1")));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> UserPoints.toDigits(Placement.identity(nothing), vec("1"), 2))
        .withMessageContaining("centre");
  }
}
