package bco.internal.environment;

import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import bco.internal.exact.Quadratic;
import org.junit.jupiter.api.Test;

class PiecewiseLossTest {
  @Test
  void isItsHighestPiece() {
    Loss loss =
        PiecewiseLoss.of(
            Quadratic.affine(vec("1"), q("0")), Quadratic.of(mat("1"), vec("0"), q("0")));
    assertThat(loss.valueAt(vec("0.5"))).isEqualTo(q("0.5"));
    assertThat(loss.valueAt(vec("-0.5"))).isEqualTo(q("0.25"));
  }

  @Test
  void refusesNoPiecesAndConcaveOnes() {
    assertThatIllegalArgumentException().isThrownBy(PiecewiseLoss::of);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PiecewiseLoss.of(Quadratic.of(mat("-1"), vec("0"), q("0"))));
  }
}
