package bco.internal.geometry.containment;

import bco.internal.exact.Vector;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The vertices of Ax ≤ b, from the rays of the cone of all (x, s) with Ax ≤ sb and s ≥ 0. An empty
 * set has no vertex, and a set that holds a line has one point for each of its smallest faces.
 *
 * @param facets for each inequality, the vertices that meet it with equality
 * @param isFlat whether the whole set meets some inequality with equality
 */
public record Generators(
    List<Vector> vertices, List<BitSet> facets, boolean isBounded, boolean isFlat) {
  /** Empty if the search passes its limits. */
  public static Optional<Generators> of(List<Vector> normals, Vector offsets) {
    int last = normals.get(0).size();
    List<Vector> rows = new ArrayList<>(List.of(Vector.unit(last + 1, last)));
    for (int i = 0; i < normals.size(); i++) {
      rows.add(normals.get(i).negate().resized(last + 1).with(last, offsets.get(i)));
    }
    return Cone.of(rows, Budget.standard()).map(cone -> of(cone, normals.size(), last));
  }

  private static Generators of(Cone cone, int inequalities, int last) {
    List<Cone.Ray> points = cone.rays().stream().filter(ray -> !ray.isOn(0)).toList();
    List<BitSet> facets = new ArrayList<>();
    boolean flat = false;
    for (int i = 1; i <= inequalities; i++) {
      int row = i;
      BitSet facet = new BitSet();
      IntStream.range(0, points.size()).filter(v -> points.get(v).isOn(row)).forEach(facet::set);
      facets.add(facet);
      flat |= cone.rays().stream().allMatch(ray -> ray.isOn(row));
    }
    List<Vector> vertices =
        points.stream()
            .map(Cone.Ray::direction)
            .map(ray -> ray.resized(last).dividedBy(ray.get(last)))
            .toList();
    boolean bounded = !cone.hasLine() && points.size() == cone.rays().size();
    return new Generators(vertices, facets, bounded, flat);
  }
}
