package bco.internal.geometry.implicit;

import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.algorithm.Configuration;
import bco.internal.algorithm.Learner;
import bco.internal.algorithm.Proposal;
import bco.internal.algorithm.Setting;
import bco.internal.algorithm.Tuning;
import bco.internal.environment.SplitMix64;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.geometry.Body;
import bco.internal.geometry.Ellipsoid;
import bco.internal.geometry.Polytope;
import bco.internal.geometry.position.Oracles;
import java.util.Arrays;
import java.util.function.Predicate;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole runs beside those on the same set as an ellipsoid or a polytope. */
@Tag("slow")
class ImplicitRunTest {
  private static final Rational ONE = Rational.ONE;

  private static Body oracle(int dimension, Predicate<Vector> member) {
    return Oracles.place(dimension, member, Vector.zero(dimension), ONE, q("2"), 0).body();
  }

  @ParameterizedTest
  @CsvSource({"2, STOCHASTIC", "2, ADVERSARIAL", "3, STOCHASTIC"})
  void anOracleBallFollowsTheBuiltInBall(int dimension, Setting setting) {
    Body ball = Ellipsoid.ball(dimension, ONE);
    assertFollows(ball, oracle(dimension, ball::contains), setting, "1e-6");
  }

  @Test
  void anOracleBoxFollowsTheBuiltInBoxIntoItsCorner() {
    Body box = Polytope.box(2, ONE);
    assertFollows(box, oracle(2, box::contains), Setting.STOCHASTIC, "1e-6");
  }

  @Test
  void anOracleInBinary64FollowsLessClosely() {
    Body rounding = oracle(2, x -> Math.hypot(x.get(0).toDouble(), x.get(1).toDouble()) <= 1);
    assertFollows(Ellipsoid.ball(2, ONE), rounding, Setting.STOCHASTIC, "1e-4");
  }

  @Test
  void theLpBallOfTwoFollowsTheBuiltInBall() {
    assertFollows(Ellipsoid.ball(2, ONE), new LpBall(2, q("2"), ONE), Setting.STOCHASTIC, "1e-6");
  }

  /** A steep linear loss presses the mean against the boundary. */
  private static void assertFollows(Body exact, Body implicit, Setting setting, String accuracy) {
    Tuning tuning = new Tuning(q("0.2"), q("0.1"), q("0.04"), q("0.45"), q("0.01"), q("900"));
    Learner reference = new Learner(new Configuration(setting, exact, tuning), 20);
    Learner follower = new Learner(new Configuration(setting, implicit, tuning), 20);
    Vector slope = vec("-2 -3 -1").resized(exact.dimension());
    SplitMix64 random = new SplitMix64(2);
    int onBoundary = 0;
    for (int round = 0; round < 50; round++) {
      double[] draw = new double[exact.dimension()];
      Arrays.setAll(draw, i -> random.normal());
      Proposal expected = reference.ask(Vector.ofDoubles(draw));
      Proposal actual = follower.ask(Vector.ofDoubles(draw));
      assertThat(actual.minimum().point().minus(expected.minimum().point()).maxNorm())
          .isLessThan(q(accuracy));
      assertThat(actual.action().minus(expected.action()).maxNorm()).isLessThan(q(accuracy));
      assertThat(follower.extension().shrunkenBody().contains(actual.action())).isTrue();
      onBoundary += expected.minimum().multipliers().isZero() ? 0 : 1;
      reference.tell(slope.dot(expected.action()));
      follower.tell(slope.dot(actual.action()));
    }
    assertThat(onBoundary).isGreaterThan(3);
  }
}
