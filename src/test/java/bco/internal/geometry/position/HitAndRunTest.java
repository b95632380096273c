package bco.internal.geometry.position;

import static bco.testing.Exact.q;
import static bco.testing.Exact.rows;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.internal.exact.Vector;
import bco.internal.geometry.Polytope;
import bco.internal.geometry.containment.Generators;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class HitAndRunTest {
  private static final Frame START = Frame.ofLength(vec("0"), q("1"));

  private static Frame fit(Predicate<Vector> member, long seed) {
    return new HitAndRun(member, seed).isotropicFrame(START, 1);
  }

  @Test
  void theSeedFixesTheFrame() {
    Predicate<Vector> interval = x -> x.maxNorm().isAtMost(q("1.7"));
    assertThat(fit(interval, 1)).isEqualTo(fit(interval, 1)).isNotEqualTo(fit(interval, 2));
  }

  @Test
  void aSetWithAHoleAtItsMeanIsRefused() {
    Predicate<Vector> twoParts = x -> x.maxNorm().minus(q("1.2")).abs().isBelow(q("0.5"));
    assertThatThrownBy(() -> fit(twoParts, 1)).hasMessageContaining("not convex");
  }

  @Test
  void theWholeLineNeverSettles() {
    assertThatThrownBy(() -> fit(x -> true, 1)).hasMessageContaining("did not settle");
  }

  /** A slanted box of 10⁶ by 10⁻⁶, entered near one end. Isotropic, its corners have norm √6. */
  @Test
  @Tag("slow")
  void aThinBoxBecomesNearlyIsotropic() {
    Vector[] normals = rows("0.6 0.8; -0.6 -0.8; -0.8 0.6; 0.8 -0.6");
    Polytope box = new Polytope(normals, vec("999999 1 5e-7 5e-7"));
    Placement placement = Oracles.place(2, box::contains, vec("0 0"), q("5e-7"), q("1e6"), 7);
    for (Vector corner :
        Generators.of(List.of(normals), vec("999999 1 5e-7 5e-7")).orElseThrow().vertices()) {
      assertThat(placement.toPositioned(corner).normSquared().toDouble()).isBetween(5.0, 7.0);
    }
  }
}
