package bco.internal.optimise;

import static bco.testing.Exact.q;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class NonNegativeQuadraticTest {
  private static Vector part(List<Integer> entries, int index) {
    return Vector.of(
        entries.subList(3 * index, 3 * index + 3).stream()
            .map(Rational::of)
            .toArray(Rational[]::new));
  }

  /** The minimiser is chosen first, and q so that the optimality conditions hold there. */
  @Property(tries = 60)
  void findsAPlantedMinimiserFromAnyStart(
      @ForAll @Size(12) List<@IntRange(min = -4, max = 4) Integer> entries) {
    Matrix g =
        Matrix.identity(3)
            .plus(Matrix.outer(part(entries, 0)))
            .plus(Matrix.outer(part(entries, 1)));
    Vector planted = NonNegativeQuadratic.clamp(part(entries, 2));
    Vector slack = NonNegativeQuadratic.clamp(part(entries, 2).negate());
    Vector start = NonNegativeQuadratic.clamp(part(entries, 3));

    Vector found = NonNegativeQuadratic.minimise(g, g.times(planted).minus(slack), start, 20);

    assertThat(found.minus(planted).maxNorm()).isLessThan(q("1e-14"));
  }
}
