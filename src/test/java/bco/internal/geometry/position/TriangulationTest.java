package bco.internal.geometry.position;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class TriangulationTest {
  /** Vertex v of the cube has the bits of v as its coordinates. */
  private static List<BitSet> cubeFacets(int dimension) {
    return IntStream.range(0, 2 * dimension)
        .mapToObj(f -> Hull.select(1 << dimension, v -> (v >> (f / 2) & 1) == f % 2))
        .toList();
  }

  @Test
  void aSquareIsTwoTriangles() {
    assertThat(Triangulation.of(2, 4, cubeFacets(2)).orElseThrow())
        .containsExactly(new int[] {1, 3, 0}, new int[] {2, 3, 0});
  }

  @Test
  void aCubeIsOneSimplexForEachOrderOfItsAxes() {
    assertThat(Triangulation.of(4, 16, cubeFacets(4)).orElseThrow()).hasSize(24);
  }

  @Test
  void smallerFacesAndRepeatsAmongTheFacetsChangeNothing() {
    List<BitSet> faces = new ArrayList<>(List.of(new BitSet(), Hull.select(8, v -> v >= 6)));
    faces.addAll(cubeFacets(3));
    faces.addAll(cubeFacets(3));
    assertThat(Triangulation.of(3, 8, faces).orElseThrow()).hasSize(6);
  }

  /** The cost of a simplex grows with d³, and passes the whole budget at d = 265. */
  @Test
  void theBudgetCountsDeterminants() {
    assertThat(Triangulation.of(264, 265, List.of())).isPresent();
    assertThat(Triangulation.of(265, 266, List.of())).isEmpty();
  }

  @Test
  void aRepeatedPointIsUsedOnce() {
    List<BitSet> ends = List.of(Hull.select(3, v -> v == 0), Hull.select(3, v -> v > 0));
    assertThat(Triangulation.of(1, 3, ends).orElseThrow()).containsExactly(new int[] {1, 0});
  }

  @Test
  @Tag("slow")
  void sevenFactorialSimplicesAreWithinTheLimitsButNineFactorialAreNot() {
    assertThat(Triangulation.of(7, 128, cubeFacets(7)).orElseThrow()).hasSize(5040);
    assertThat(Triangulation.of(9, 512, cubeFacets(9))).isEmpty();
  }
}
