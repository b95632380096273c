package bco.internal.geometry.containment;

import static bco.testing.Exact.rows;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeneratorsTest {
  private static Generators of(String a, String b) {
    return Generators.of(List.of(rows(a)), vec(b)).orElseThrow();
  }

  @Test
  void aTriangleAwayFromTheOriginWithARedundantSide() {
    Generators triangle = of("-1 0; 0 -1; 3 3; 1 0", "-1 -2 10 9");
    assertThat(triangle.vertices()).containsExactlyInAnyOrder(rows("1 2; 4/3 2; 1 7/3"));
    assertThat(triangle.isBounded()).isTrue();
    assertThat(triangle.isFlat()).isFalse();
    assertThat(triangle.facets()).extracting(BitSet::cardinality).containsExactly(2, 2, 2, 0);
    assertThat(triangle.facets().get(0).stream().mapToObj(triangle.vertices()::get))
        .containsExactlyInAnyOrder(rows("1 2; 1 7/3"));
  }

  @Test
  void anEmptySetHasNoVertexEvenIfItsConeHasRays() {
    assertThat(of("1 0; -1 0; 0 1", "0 -1 0").vertices()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "-1 0; 0 -1, 0 0, false, false",
    "1 0; -1 0, 1 1, false, false",
    "1 0; -1 0; 0 1, 1 -1 0, false, true",
    "0 1; 0 -1; 1 1; -1 -1, 1 1 0 0, true, true"
  })
  void tellsBoundedAndFlat(String a, String b, boolean bounded, boolean flat) {
    assertThat(of(a, b).isBounded()).isEqualTo(bounded);
    assertThat(of(a, b).isFlat()).isEqualTo(flat);
  }

  /** The reference meets each pair of lines by Cramer's rule. Small entries make many ties. */
  @Test
  void agreesWithBruteForceOnPolygons() {
    Random random = new Random(3);
    for (int trial = 0; trial < 12; trial++) {
      List<Vector> a = new ArrayList<>(List.of(rows("1 0; -1 0; 0 1; 0 -1")));
      for (int i = 0; i < 3; i++) {
        a.add(i, Vector.ofDoubles(random.nextInt(5) - 2, random.nextInt(5) - 2));
      }
      Vector b = Vector.ofDoubles(random.ints(7, 0, 3).asDoubleStream().toArray());
      Set<Vector> expected = new HashSet<>();
      for (int i = 0; i < 7; i++) {
        for (int j = 0; j < i; j++) {
          meet(a.get(i), b.get(i), a.get(j), b.get(j))
              .filter(x -> IntStream.range(0, 7).allMatch(k -> a.get(k).dot(x).isAtMost(b.get(k))))
              .ifPresent(expected::add);
        }
      }
      assertThat(Generators.of(a, b).orElseThrow().vertices())
          .containsExactlyInAnyOrderElementsOf(expected);
    }
  }

  private static Optional<Vector> meet(Vector u, Rational s, Vector v, Rational t) {
    Vector acrossU = Vector.of(u.get(1).negate(), u.get(0));
    Vector acrossV = Vector.of(v.get(1).negate(), v.get(0));
    return Optional.of(acrossU.dot(v))
        .filter(determinant -> determinant.signum() != 0)
        .map(acrossU.times(t).minus(acrossV.times(s))::dividedBy);
  }
}
