package bco.internal.geometry.implicit;

import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import bco.internal.exact.Interval;
import bco.internal.exact.Matrix;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.exact.Verdict;
import bco.internal.geometry.Body;
import bco.internal.geometry.Ellipsoid;
import bco.internal.geometry.Polytope;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OracleBodyTest {
  private static final Body DISC = Ellipsoid.ball(2, Rational.ONE);
  private static final Predicate<Vector> ROUNDING_DISC =
      x -> Math.hypot(x.get(0).toDouble(), x.get(1).toDouble()) <= 1;

  private static OracleBody of(Predicate<Vector> member) {
    return new OracleBody(member, vec("0 0"), Matrix.identity(2), Interval.of(q("1"), q("2")));
  }

  @ParameterizedTest
  @CsvSource({"3 -4, 5", "0.0009 0.0012, 0.0015", "0 0, 0", "0 1, 1"})
  void bisectionEnclosesTheGauge(String x, String expected) {
    Interval gauge = of(DISC::contains).gauge(vec(x), 30);
    assertThat(gauge.contains(q(expected))).isTrue();
    assertThat(gauge.width()).isLessThanOrEqualTo(q(expected).times(q("1e-29")));
  }

  @Test
  void theOracleIsAskedInTheUsersCoordinates() {
    Body body =
        new OracleBody(vec("3 10")::equals, vec("1 2"), mat("2 0; 2 3"), Interval.of(q("1")));
    assertThat(body.contains(vec("1 2"))).isTrue();
    assertThat(body.contains(vec("2 4"))).isFalse();
    assertThat(body.scaled(q("2")).contains(vec("2 4"))).isTrue();
    assertThat(body.scaled(q("0.5")).containsUnitBall()).isEqualTo(Verdict.NO);
  }

  @Test
  void theCutIsNearlyTheTangent() {
    assertThat(of(DISC::contains).cut(vec("0.6 0.8"))).isNull();
    Quadratic cut = of(DISC::contains).cut(vec("3 -4"));
    assertThat(cut.b().toDoubles()).containsExactly(new double[] {0.6, -0.8}, within(1e-8));
    assertThat(cut.valueAt(vec("0.6 -0.8")).abs()).isLessThan(q("1e-30"));
  }

  @Test
  void aPointJustOutsideIsStillCutOff() {
    Vector x = vec("0.6 0.8").plus(vec("1e-60 0"));
    assertThat(of(DISC::contains).cut(x).valueAt(x).signum()).isPositive();
  }

  @Test
  void atACornerTheCutIsOneOfTheFacets() {
    Vector normal = of(Polytope.box(2, q("1"))::contains).cut(vec("2 2")).b();
    assertThat(normal.round(8)).isIn(vec("1 0"), vec("0 1"));
  }

  @Test
  void anOracleInBinary64GetsCoarserSteps() {
    assertThat(of(ROUNDING_DISC).cut(vec("3 -4")).b().toDoubles())
        .containsExactly(new double[] {0.6, -0.8}, within(2e-5));
  }

  @Test
  void anOracleThatBreaksItsPromiseIsReported() {
    assertThatThrownBy(() -> of(x -> true).gauge(vec("1 0"), 5)).hasMessageContaining("radii");
    assertThatThrownBy(() -> of(x -> false).gauge(vec("1 0"), 5)).hasMessageContaining("radii");
    Predicate<Vector> dented =
        x -> !DISC.contains(x.minus(vec("1.2 1.6"))) && x.maxNorm().isBelow(q("1.5"));
    assertThatThrownBy(() -> of(dented).cut(vec("0.9 1.2"))).hasMessageContaining("not convex");
  }

  /** The largest 3x + 4y is 5 on the disc, and 10 on the promised outer disc. */
  @ParameterizedTest
  @CsvSource({"-10, YES", "-5, UNDECIDED", "-4.9, NO"})
  void containmentIsByThePromiseOrByAWitness(String c, Verdict expected) {
    assertThat(of(DISC::contains).satisfies(Quadratic.affine(vec("3 4"), q(c))))
        .isEqualTo(expected);
  }

  @Test
  void itSaysThatNothingIsCertified() {
    assertThat(of(DISC::contains).caveat()).contains("neither", "certified");
  }
}
