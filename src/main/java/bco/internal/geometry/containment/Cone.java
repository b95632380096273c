package bco.internal.geometry.containment;

import bco.internal.exact.Vector;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * The extreme rays and the lines of a cone {z : rᵀz ≥ 0 for each row r}, found exactly by Motzkin's
 * double description method.
 */
public final class Cone {
  /** The most rays kept at any stage. */
  public static final int MOST_RAYS = 5000;

  private final Budget budget;
  private final List<BigInteger[]> lines = new ArrayList<>();
  private List<Ray> rays = new ArrayList<>();

  /** An integer direction, with the rows so far that it meets with equality. */
  public static final class Ray {
    private final BigInteger[] entries;
    private final int words;
    private final BitSet tight;

    private Ray(BigInteger[] entries, BitSet tight) {
      this.entries = entries;
      this.words = Integers.words(entries);
      this.tight = tight;
    }

    public Vector direction() {
      return Integers.vector(entries);
    }

    public boolean isOn(int row) {
      return tight.get(row);
    }
  }

  private Cone(int dimension, Budget budget) {
    this.budget = budget;
    for (int axis = 0; axis < dimension; axis++) {
      BigInteger[] line = new BigInteger[dimension];
      Arrays.fill(line, BigInteger.ZERO);
      line[axis] = BigInteger.ONE;
      lines.add(line);
    }
  }

  /** For at least one row. Empty if the search passes the budget or {@link #MOST_RAYS}. */
  public static Optional<Cone> of(List<Vector> rows, Budget budget) {
    Cone cone = new Cone(rows.get(0).size(), budget);
    for (int index = 0; index < rows.size(); index++) {
      BigInteger[] row = Integers.scaled(rows.get(index), Integers.denominator(rows.get(index)));
      if (!cone.halveLine(row, index)) {
        cone.slice(row, index);
      }
      if (!budget.spend(gcdSteps(row) * row.length) || cone.rays.size() > MOST_RAYS) {
        return Optional.empty();
      }
    }
    return Optional.of(cone);
  }

  public List<Ray> rays() {
    return rays;
  }

  public boolean hasLine() {
    return !lines.isEmpty();
  }

  /** If a line crosses the row's plane, keeps its inner half and slides all else along it. */
  private boolean halveLine(BigInteger[] row, int index) {
    for (int i = 0; i < lines.size(); i++) {
      BigInteger side = BigInteger.valueOf(Integers.dot(row, lines.get(i)).signum());
      if (side.signum() != 0) {
        BigInteger[] half =
            Arrays.stream(lines.remove(i)).map(side::multiply).toArray(BigInteger[]::new);
        lines.replaceAll(line -> ontoPlane(row, half, line));
        rays.replaceAll(ray -> new Ray(ontoPlane(row, half, ray.entries), ray.tight));
        rays.forEach(ray -> ray.tight.set(index));
        BitSet earlier = new BitSet();
        earlier.set(0, index);
        rays.add(new Ray(half, earlier));
        return true;
      }
    }
    return false;
  }

  /** Keeps the rays on the inner side, and adds one for each edge that crosses the plane. */
  private void slice(BigInteger[] row, int index) {
    List<Ray> inside = new ArrayList<>();
    List<Ray> outside = new ArrayList<>();
    List<Ray> kept = new ArrayList<>();
    long words = Integers.words(row);
    for (Ray ray : rays) {
      if (budget.spend(row.length * (30 + words * ray.words))) {
        int side = Integers.dot(row, ray.entries).signum();
        (side > 0 ? inside : side < 0 ? outside : kept).add(ray);
      }
    }
    int edgeRank = row.length - lines.size() - 2;
    BitSet shared = new BitSet();
    for (Ray out : outside) {
      for (int i = 0; i < inside.size() && budget.spend(15 + index / 32); i++) {
        shared.clear();
        shared.or(out.tight);
        shared.and(inside.get(i).tight);
        if (shared.cardinality() >= edgeRank && isEdge(shared)) {
          BigInteger[] crossing = ontoPlane(row, inside.get(i).entries, out.entries);
          kept.add(new Ray(crossing, (BitSet) shared.clone()));
        }
      }
    }
    kept.forEach(ray -> ray.tight.set(index));
    kept.addAll(inside);
    rays = kept;
  }

  /** Two rays span an edge when no third lies on all the planes they share. */
  private boolean isEdge(BitSet shared) {
    int holders = 0;
    for (int i = 0; i < rays.size() && holders < 3; i++) {
      int plane = shared.nextSetBit(0);
      while (budget.spend(5) && plane >= 0 && rays.get(i).isOn(plane)) {
        plane = shared.nextSetBit(plane + 1);
      }
      holders += plane < 0 ? 1 : 0;
    }
    return holders == 2;
  }

  /** Moves a direction along {@code inner}, which is strictly inside, onto the row's plane. */
  private BigInteger[] ontoPlane(BigInteger[] row, BigInteger[] inner, BigInteger[] direction) {
    if (!budget.spend(150L * row.length)) {
      return direction;
    }
    BigInteger keep = Integers.dot(row, inner);
    BigInteger shift = Integers.dot(row, direction);
    BigInteger[] moved = new BigInteger[inner.length];
    Arrays.setAll(moved, i -> direction[i].multiply(keep).subtract(inner[i].multiply(shift)));
    if (budget.spend(gcdSteps(moved))) {
      BigInteger common = Arrays.stream(moved).reduce(BigInteger.ZERO, BigInteger::gcd);
      Arrays.setAll(moved, i -> moved[i].divide(common));
    }
    return moved;
  }

  private static long gcdSteps(BigInteger[] entries) {
    long words = Integers.words(entries);
    return 60 * words * (words + 10);
  }
}
