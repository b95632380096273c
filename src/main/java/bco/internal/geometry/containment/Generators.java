package bco.internal.geometry.containment;

import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * The vertices of Ax ≤ b, and whether it has no unbounded direction. An empty set has no vertex.
 *
 * <p>They are the rays of the cone of all (x, s) with Ax ≤ sb and s ≥ 0, found exactly by Motzkin's
 * double description method.
 */
public record Generators(List<Vector> vertices, boolean isBounded) {
  /** The most rays kept at any stage. */
  public static final int LIMIT = 5000;

  /** An integer direction, with the inequalities so far that it meets with equality. */
  private static final class Ray {
    final BigInteger[] direction;
    final BitSet tight;

    Ray(BigInteger[] direction, BitSet tight) {
      this.direction = direction;
      this.tight = tight;
    }
  }

  /** Empty if the search passes {@link #LIMIT}. */
  public static Optional<Generators> of(List<Vector> normals, Vector offsets) {
    int last = normals.get(0).size();
    List<BigInteger[]> lines = new ArrayList<>();
    for (int axis = 0; axis < last; axis++) {
      lines.add(integers(Vector.unit(last + 1, axis)));
    }
    // Inequality number normals.size() is s ≥ 0, which the first ray does not meet with equality.
    List<Ray> rays = new ArrayList<>();
    rays.add(new Ray(integers(Vector.unit(last + 1, last)), new BitSet()));
    BitSet seen = new BitSet();
    seen.set(normals.size());
    for (int index = 0; index < normals.size(); index++) {
      Vector row = normals.get(index).negate().resized(last + 1).with(last, offsets.get(index));
      BigInteger[] inward = integers(row);
      if (!halveLine(lines, rays, inward, index, seen)) {
        rays = slice(rays, inward, index, last - lines.size() - 1);
      }
      seen.set(index);
      if (rays.size() > LIMIT) {
        return Optional.empty();
      }
    }
    List<Vector> vertices =
        rays.stream()
            .filter(ray -> ray.direction[last].signum() > 0)
            .map(Generators::point)
            .toList();
    return Optional.of(new Generators(vertices, lines.isEmpty() && vertices.size() == rays.size()));
  }

  /** If a line crosses the inequality, keeps its inner half and slides all else along it. */
  private static boolean halveLine(
      List<BigInteger[]> lines, List<Ray> rays, BigInteger[] inward, int index, BitSet seen) {
    for (int i = 0; i < lines.size(); i++) {
      int side = dot(inward, lines.get(i)).signum();
      if (side != 0) {
        BigInteger[] half =
            Arrays.stream(lines.remove(i))
                .map(entry -> side > 0 ? entry : entry.negate())
                .toArray(BigInteger[]::new);
        lines.replaceAll(line -> ontoPlane(inward, half, line));
        rays.replaceAll(ray -> new Ray(ontoPlane(inward, half, ray.direction), ray.tight));
        rays.forEach(ray -> ray.tight.set(index));
        rays.add(new Ray(half, (BitSet) seen.clone()));
        return true;
      }
    }
    return false;
  }

  /** Keeps the rays inside the inequality, and adds one for each edge that crosses it. */
  private static List<Ray> slice(List<Ray> rays, BigInteger[] inward, int index, int edgeRank) {
    List<Ray> inside = new ArrayList<>();
    List<Ray> outside = new ArrayList<>();
    List<Ray> kept = new ArrayList<>();
    for (Ray ray : rays) {
      int side = dot(inward, ray.direction).signum();
      (side > 0 ? inside : side < 0 ? outside : kept).add(ray);
    }
    for (Ray in : inside) {
      for (int i = 0; i < outside.size() && kept.size() <= LIMIT; i++) {
        Ray out = outside.get(i);
        BitSet shared = (BitSet) in.tight.clone();
        shared.and(out.tight);
        if (shared.cardinality() >= edgeRank && isEdge(rays, shared)) {
          kept.add(new Ray(ontoPlane(inward, in.direction, out.direction), shared));
        }
      }
    }
    kept.forEach(ray -> ray.tight.set(index));
    kept.addAll(inside);
    return kept;
  }

  /** Two rays span an edge when no third lies on all the planes they share. */
  private static boolean isEdge(List<Ray> rays, BitSet shared) {
    int[] planes = shared.stream().toArray();
    return rays.stream().filter(ray -> liesOnAll(ray, planes)).limit(3).count() == 2;
  }

  private static boolean liesOnAll(Ray ray, int[] planes) {
    for (int plane : planes) {
      if (!ray.tight.get(plane)) {
        return false;
      }
    }
    return true;
  }

  /** Moves a direction along {@code inner}, which is strictly inside, onto the plane. */
  private static BigInteger[] ontoPlane(
      BigInteger[] inward, BigInteger[] inner, BigInteger[] direction) {
    BigInteger keep = dot(inward, inner);
    BigInteger shift = dot(inward, direction);
    BigInteger[] moved = new BigInteger[inner.length];
    Arrays.setAll(moved, i -> direction[i].multiply(keep).subtract(inner[i].multiply(shift)));
    BigInteger common = Arrays.stream(moved).reduce(BigInteger.ZERO, BigInteger::gcd);
    Arrays.setAll(moved, i -> moved[i].divide(common));
    return moved;
  }

  private static BigInteger dot(BigInteger[] left, BigInteger[] right) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < left.length; i++) {
      sum = sum.add(left[i].multiply(right[i]));
    }
    return sum;
  }

  /** A positive multiple of v with integer entries. */
  private static BigInteger[] integers(Vector v) {
    Vector scaled = v.reduced();
    for (int i = 0; i < v.size(); i++) {
      Rational fraction = scaled.get(i).minus(scaled.get(i).floor());
      if (fraction.signum() != 0) {
        scaled = scaled.times(denominator(fraction)).reduced();
      }
    }
    BigInteger[] entries = new BigInteger[v.size()];
    for (int i = 0; i < entries.length; i++) {
      entries[i] = scaled.get(i).toBigDecimal(1).toBigIntegerExact();
    }
    return entries;
  }

  private static Rational denominator(Rational fraction) {
    String text = fraction.toString();
    int slash = text.indexOf('/');
    return slash < 0
        ? Rational.ONE.timesPowerOfTen(new BigDecimal(text).scale())
        : Rational.parse(text.substring(slash + 1));
  }

  private static Vector point(Ray ray) {
    Rational[] entries =
        Arrays.stream(ray.direction)
            .map(entry -> Rational.of(new BigDecimal(entry)))
            .toArray(Rational[]::new);
    int last = entries.length - 1;
    return Vector.of(entries).resized(last).dividedBy(entries[last]);
  }
}
