package bco.internal.conformance.challenge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bco.internal.conformance.number.Arithmetic;
import bco.internal.conformance.number.RealMatrix;
import org.junit.jupiter.api.Test;

class AimTest {
  @Test
  void takesTheCrossingNearestToZero() {
    Aim aim = Aim.at(a -> (a - 0.2) * (a + 0.9), 1, 1e-12);
    assertThat(aim.hit()).isTrue();
    assertThat(aim.strength()).isCloseTo(0.2, within(1e-11));
  }

  @Test
  void comesAsNearAsItMay() {
    assertThat(Aim.at(a -> a - 2, 1, 1e-9)).isEqualTo(new Aim(1, false));
    assertThat(Aim.at(a -> a > 0.3 ? Double.NaN : a - 0.9, 1, 1e-9))
        .isEqualTo(new Aim(0.25, false));
    assertThat(Aim.at(a -> Double.NaN, 1, 1e-9)).isEqualTo(new Aim(0, false));
  }

  @Test
  void aJumpIsNoHit() {
    assertThat(Aim.at(a -> a > 0.5 ? 1 : -1, 1, 1e-9).hit()).isFalse();
  }

  /** This root turns Cholesky's by a right angle, so two samples show all of it. */
  @Test
  void anyRootIsLearnt() {
    Arithmetic binary = Arithmetic.BINARY64;
    RealMatrix precision = RealMatrix.diagonal(2, binary.exact(4));
    RootGuess guess = new RootGuess(2);
    guess.learn(binary.exact(new double[] {1, 0}), binary.exact(new double[] {0, 0.5}), precision);
    guess.learn(binary.exact(new double[] {0, 2}), binary.exact(new double[] {-1, 0}), precision);
    assertThat(guess.drawAlong(binary.exact(new double[] {3, 4}), precision, 10).near())
        .containsExactly(new double[] {8, -6}, within(1e-12));
  }
}
