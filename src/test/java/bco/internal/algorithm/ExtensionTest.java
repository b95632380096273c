package bco.internal.algorithm;

import static bco.internal.algorithm.Given.assertEncloses;
import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Interval;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.geometry.Ellipsoid;
import bco.internal.geometry.Polytope;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ExtensionTest {

  private final Extension square = new Extension(Polytope.box(2, q("1")), q("0.25"));
  private final Extension disc = new Extension(Ellipsoid.ball(2, q("1")), q("0.25"));

  @Test
  void overshootIsOneUpToTheBoundaryOfTheShrunkenBody() {
    assertEncloses(square.overshoot(vec("0.75 0"), 10), "1", 99);
    assertEncloses(square.overshoot(vec("0.5 -1"), 10), "4/3", 99);
    assertEncloses(disc.overshoot(vec("0.45 0.6"), 10), "1", 99);
    assertEncloses(disc.overshoot(vec("0.9 1.2"), 10), "2", 99);
  }

  @Test
  void overshootIsNeverBelowOne() {
    assertThat(disc.overshoot(vec("0.75 1e-30"), 10).lower()).isEqualTo(q("1"));
  }

  @Test
  void formulas() {
    assertThat(square.nudge(q("3"))).isEqualTo(q("8"));
    assertThat(square.extended(q("3"), q("0.5"))).isEqualTo(q("9.5"));
    assertThat(square.nudged(q("3"), q("0.5"))).isEqualTo(q("17.5"));
  }

  @Test
  void nudgedRangeFollowsTheSignOfTheSlope() {
    Interval overshoot = Interval.of(q("1"), q("2"));
    assertThat(square.nudged(overshoot, q("1"))).hasToString("[1, 10]");
    assertThat(square.nudged(overshoot, q("-10"))).hasToString("[-12, -10]");
    assertThat(square.nudged(Interval.of(q("2")), q("1"))).hasToString("[10, 10]");
  }

  @Test
  void pointInsideIsPlayedUnrounded() {
    assertThat(square.action(vec("1/3 0"), Interval.of(q("1")), 3)).isEqualTo(vec("1/3 0"));
  }

  @Test
  void pointOutsideIsScaledToTheBoundary() {
    assertThat(square.action(vec("1.5 -1"), Interval.of(q("2")), 3)).isEqualTo(vec("0.75 -0.5"));
    // 1/π₊ = 0.1234568 to two more digits is 0.12346; with three the product would be 0.738.
    assertThat(square.action(vec("6 0"), Interval.of(q("8.1")), 3)).isEqualTo(vec("0.741 0"));
  }

  @Test
  void actionThatRoundsOutwardsIsPulledIn() {
    // 0.75/√2 = 0.53033, and 0.53 is inside.
    assertThat(disc.action(vec("1 1"), disc.overshoot(vec("1 1"), 9), 2))
        .isEqualTo(vec("0.53 0.53"));
    // (0.3354, 0.6708) rounds to (0.34, 0.67), outside; 1% less rounds to (0.33, 0.66).
    assertThat(disc.action(vec("1 2"), disc.overshoot(vec("1 2"), 9), 2))
        .isEqualTo(vec("0.33 0.66"));
  }

  @Test
  void wrongOvershootStillGivesAnActionInTheBody() {
    assertThat(square.action(vec("100 0"), Interval.of(q("2")), 3)).isEqualTo(vec("0 0"));
    assertThat(square.action(vec("1.6 0"), Interval.of(q("2")), 3)).isEqualTo(vec("0.72 0"));
  }

  @Property(tries = 30)
  void actionIsInTheBodyAndNearItsBoundary(
      @ForAll @IntRange(min = 6, max = 999) int a, @ForAll @IntRange(min = -999, max = 999) int b) {
    Vector x = Vector.of(Rational.of(a, 7), Rational.of(b, 7));
    Vector action = disc.action(x, disc.overshoot(x, 12), 12);
    assertThat(action.normSquared()).isBetween(q("0.5624999999"), q("0.5625"));
    assertThat(disc.shrunkenBody().contains(action)).isTrue();
  }
}
