package bco.internal.geometry.position;

import static bco.internal.geometry.position.Near.assertNear;
import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Matrix;
import org.junit.jupiter.api.Test;

class FrameTest {
  @Test
  void aCovarianceGivesItsCholeskyFactor() {
    Frame frame = Frame.ofCovariance(vec("1/3 2"), mat("4 2; 2 10"));
    assertThat(frame.centre()).isEqualTo(vec("1/3 2"));
    assertNear(frame.axes(), 1e-15, 2, 0, 1, 3);
  }

  /** The form is (x/2)² + (y/3 − x/6)², times 36. */
  @Test
  void aFormGivesTheFactorOfItsInverse() {
    assertNear(
        Frame.ofForm(vec("0 0"), mat("10 -2; -2 4")).axes(), 1e-15, 1 / 3.0, 0, 1 / 6.0, 0.5);
  }

  @Test
  void aThinCovarianceKeepsItsDirection() {
    Matrix thin = Matrix.outer(vec("3 1")).times(q("2e80")).plus(mat("0 0; 0 1"));
    Matrix inverse = Frame.ofCovariance(vec("0 0"), thin).shortened().inverse();
    assertNear(inverse.times(thin).times(inverse.transpose()), 1e-5, 1, 0, 0, 1);
  }

  @Test
  void theInverseIsExact() {
    Matrix axes = mat("3 0 0; -1 0.7 0; 2 5 11");
    assertThat(new Frame(vec("0 0 0"), axes).inverse().times(axes)).isEqualTo(Matrix.identity(3));
  }

  @Test
  void eachRowIsShortenedByItsOwnScale() {
    Frame frame = new Frame(vec("123456.78951 1/3"), mat("2000.00049 0; 1e-12 0.0200000051"));
    assertThat(frame.shortened())
        .isEqualTo(new Frame(vec("123456.79 0.33333333"), mat("2000 0; 0 0.02000001")));
  }

  @Test
  void framesCompose() {
    Frame outer = new Frame(vec("1 1"), mat("2 0; 1 3"));
    assertThat(outer.then(new Frame(vec("1 0"), mat("1 0; 1 2"))))
        .isEqualTo(new Frame(vec("3 2"), mat("2 0; 4 6")));
  }
}
