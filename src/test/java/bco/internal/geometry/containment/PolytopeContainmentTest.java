package bco.internal.geometry.containment;

import static bco.testing.Exact.q;
import static bco.testing.Exact.rows;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Matrix;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.exact.Verdict;
import bco.internal.geometry.Polytope;
import bco.internal.geometry.Roundness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolytopeContainmentTest {
  @ParameterizedTest
  @CsvSource({
    "-1 0; 0 -1; 1 1, 1 1 2, 10, YES",
    "-1 0; 0 -1; 1 1, 1 1 2, 9.999, NO",
    "-1 0; 0 -1, 1 1, 100, NO",
    "1 0; -1 0; 0 1; 0 -1; 1 1, 2 1 2 1 2, 5, YES"
  })
  void aDiscHoldsThePolygonIfItHoldsItsVertices(String a, String b, String level, Verdict is) {
    Quadratic disc = Quadratic.around(vec("0 0"), Matrix.identity(2), q(level));
    assertThat(PolytopeContainment.decide(rows(a), vec(b), disc)).isEqualTo(is);
  }

  @Test
  void aBoxNeedsNoVertices() {
    Polytope box = Polytope.box(16, Rational.ONE);
    assertThat(box.satisfies(Roundness.ball(16, q("4")))).isEqualTo(Verdict.YES);
    assertThat(box.satisfies(Roundness.ball(16, q("3.9")))).isEqualTo(Verdict.NO);
  }

  @Test
  void undecidedBeyondTheLimits() {
    Vector[] normals = rows("1e9999 1e-9999; -1e9999 1e-9999; 1 -1");
    assertThat(PolytopeContainment.decide(normals, vec("1 1 1"), Roundness.ball(2, q("6"))))
        .isEqualTo(Verdict.UNDECIDED);
  }
}
