package bco.internal.geometry.position;

import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static bco.testing.Exact.rows;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.exact.Verdict;
import bco.internal.geometry.Body;
import bco.internal.geometry.Polytope;
import bco.internal.geometry.Roundness;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PositionTest {
  private static final String BEYOND = "the polytope is beyond the limits";

  @Test
  void aRoundBodyIsUsedAsItIs() {
    assertThat(Position.place(PolytopeShape.box(vec("-1"), vec("4"))).isIdentity()).isTrue();
    assertThat(Position.place(PolytopeShape.box(vec("-1"), vec("5"))).shift()).isEqualTo(vec("2"));
  }

  /** An isotropic K° makes K the interval of radius 1/√3 = 0.57735. */
  @Test
  void aBodyThatMissesTheUnitBallIsEnlargedJustEnough() {
    Shape interval = PolytopeShape.box(vec("0"), vec("1"));
    assertThat(Position.of(interval, Method.POLAR_ISOTROPIC).scale()).isEqualTo(q("10000/5773"));
    assertThat(Position.of(interval, Method.JOHN).scale()).isEqualTo(Rational.ONE);
    assertThat(Position.of(interval).method()).isEqualTo(Method.ISOTROPIC);
  }

  /** Each body is a million long, a millionth wide and a thousand million from the origin. */
  @ParameterizedTest
  @EnumSource(Method.class)
  void cornersOfThinBoxesMapExactlyOntoTheNewBoundary(Method method) {
    Vector start = vec("1e9 -1e9");
    for (Matrix sides : List.of(mat("1e6 0; 0 1e-6"), mat("6e5 -8e-7; 8e5 6e-7"))) {
      List<Vector> corners =
          Stream.of(rows("0 0; 1 0; 0 1; 1 1")).map(v -> sides.times(v).plus(start)).toList();
      Placement placement = Position.of(PolytopeShape.ofPoints(corners), method).placement();
      Polytope body = (Polytope) placement.body();
      assertThat(Roundness.of(body)).isEqualTo(Verdict.YES);
      for (Vector corner : corners) {
        assertThat(body.exactGauge(placement.toPositioned(corner))).isEqualTo(Rational.ONE);
        assertThat(placement.toUser(placement.toPositioned(corner))).isEqualTo(corner);
      }
    }
  }

  @Test
  void aPolytopeWhoseVerticesCannotBeListedIsRefused() {
    Shape huge =
        PolytopeShape.of(
            List.of(rows("1e9999 1e-9999; -1e9999 1e-9999; 1 -1")), vec("2e9999 2e9999 2"));
    assertThatThrownBy(() -> Position.place(huge)).hasMessageStartingWith(BEYOND);
  }

  @Test
  void johnsPositionServesWhereTheMomentsAreBeyondTheLimits() {
    Shape shape = proposing(Method.JOHN, "1");
    assertThat(Position.of(shape).method()).isEqualTo(Method.JOHN);
    assertThatThrownBy(() -> Position.of(shape, Method.ISOTROPIC)).hasMessageStartingWith(BEYOND);
  }

  @Test
  void aProposalThatIsNotRoundIsNeverReturned() {
    assertThatThrownBy(() -> Position.of(proposing(Method.JOHN, "0.2")))
        .hasMessage("the position that was found is not round");
  }

  /** The interval [−1, 1], with an axis of this length for one method only. */
  private static Shape proposing(Method only, String length) {
    return new Shape() {
      @Override
      public int dimension() {
        return 1;
      }

      @Override
      public Optional<Body> unmoved() {
        return Optional.empty();
      }

      @Override
      public Optional<Frame> frame(Method method) {
        return Optional.of(Frame.ofLength(vec("0"), q(length))).filter(frame -> method == only);
      }

      @Override
      public Body image(Frame frame) {
        return PolytopeShape.box(vec("-1"), vec("1")).image(frame);
      }
    };
  }
}
