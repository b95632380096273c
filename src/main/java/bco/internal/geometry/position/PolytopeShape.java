package bco.internal.geometry.position;

import bco.internal.exact.Elementary;
import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.geometry.Body;
import bco.internal.geometry.Polytope;
import bco.internal.geometry.containment.AxisBox;
import bco.internal.geometry.containment.Budget;
import bco.internal.geometry.containment.Cone;
import bco.internal.geometry.containment.Generators;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The set Ax ≤ b, for any b. Its vertices are listed only when a position needs them. */
public final class PolytopeShape implements Shape {
  /** Rows beyond this power of ten are rescaled, so that binary64 clients can read them. */
  private static final int LARGEST_EXPONENT = 20;

  private final List<Vector> normals;
  private final Vector offsets;
  private @Nullable Hull hull;

  private PolytopeShape(List<Vector> normals, List<Rational> offsets) {
    this.normals = normals;
    this.offsets = Frame.vector(offsets.size(), offsets::get);
  }

  /** The rows of A, and b. Rows that hold everywhere are dropped. */
  public static PolytopeShape of(List<Vector> normals, Vector offsets) {
    List<Vector> keptNormals = new ArrayList<>();
    List<Rational> keptOffsets = new ArrayList<>();
    for (int i = 0; i < normals.size(); i++) {
      if (!normals.get(i).isZero()) {
        keptNormals.add(normals.get(i));
        keptOffsets.add(offsets.get(i));
      } else if (offsets.get(i).signum() < 0) {
        throw Unplaceable.empty("no point meets inequality " + (i + 1));
      }
    }
    if (keptNormals.isEmpty()) {
      throw Unplaceable.unbounded("no inequality restricts it");
    }
    return new PolytopeShape(keptNormals, keptOffsets);
  }

  /** The convex hull. Its facets are the rays of the cone of all (a, b) with every aᵀv ≤ b. */
  public static PolytopeShape ofPoints(List<Vector> points) {
    if (points.isEmpty()) {
      throw Unplaceable.empty("it has no points");
    }
    int last = points.get(0).size();
    List<Vector> rows =
        points.stream().map(v -> v.negate().resized(last + 1).with(last, Rational.ONE)).toList();
    Cone cone = Cone.of(rows, Budget.standard()).orElseThrow(Unplaceable::tooManyFaces);
    if (cone.hasLine()) {
      throw Unplaceable.flat("its points lie in one hyperplane");
    }
    List<Vector> facets = cone.rays().stream().map(Cone.Ray::direction).toList();
    return new PolytopeShape(
        facets.stream().map(facet -> facet.resized(last)).toList(),
        facets.stream().map(facet -> facet.get(last)).toList());
  }

  /** The set lower ≤ x ≤ upper. */
  public static PolytopeShape box(Vector lower, Vector upper) {
    List<Vector> normals = new ArrayList<>();
    List<Rational> offsets = new ArrayList<>();
    for (int i = 0; i < lower.size(); i++) {
      Vector axis = Vector.unit(lower.size(), i);
      normals.addAll(List.of(axis, axis.negate()));
      offsets.addAll(List.of(upper.get(i), lower.get(i).negate()));
    }
    return new PolytopeShape(normals, offsets);
  }

  /** The hull of the origin and the unit vectors. */
  public static PolytopeShape simplex(int dimension) {
    List<Vector> normals = new ArrayList<>();
    IntStream.range(0, dimension).forEach(i -> normals.add(Vector.unit(dimension, i).negate()));
    normals.add(Frame.vector(dimension, i -> Rational.ONE));
    return of(normals, Vector.unit(dimension + 1, dimension));
  }

  @Override
  public int dimension() {
    return normals.get(0).size();
  }

  @Override
  public Optional<Body> unmoved() {
    return IntStream.range(0, offsets.size()).allMatch(i -> offsets.get(i).signum() > 0)
        ? Optional.of(new Polytope(normals.toArray(Vector[]::new), offsets))
        : Optional.empty();
  }

  @Override
  public Optional<Frame> frame(Method method) {
    Optional<AxisBox> box = AxisBox.of(normals, offsets).filter(AxisBox::isWhole);
    Optional<Frame> frame =
        box.isPresent() ? Optional.of(boxFrame(box.get(), method)) : hull().frame(method, this);
    return frame.map(Frame::shortened);
  }

  @Override
  public Polytope image(Frame frame) {
    Matrix pull = frame.axes().transpose();
    Vector[] rows = new Vector[normals.size()];
    Rational[] room = new Rational[rows.length];
    for (int i = 0; i < rows.length; i++) {
      Rational offset = offsets.get(i).minus(normals.get(i).dot(frame.centre()));
      long exponent = Math.abs(offset.magnitude()) > LARGEST_EXPONENT ? offset.magnitude() : 0;
      rows[i] = pull.times(normals.get(i)).times(Rational.ONE.timesPowerOfTen(-exponent));
      room[i] = offset.timesPowerOfTen(-exponent);
    }
    return new Polytope(rows, Vector.of(room));
  }

  /** On [−1, 1]^d the variance is 1/3, and on its polar 2/((d + 1)(d + 2)). */
  private Frame boxFrame(AxisBox box, Method method) {
    Vector half = box.upper().minus(box.lower()).times(Rational.HALF);
    int size = dimension();
    Rational thinnest =
        IntStream.range(0, size).mapToObj(half::get).reduce(Rational::min).orElseThrow();
    refuse(thinnest.signum() < 0, thinnest.signum() == 0, false);
    Rational polarVariance = Rational.of(2, (size + 1L) * (size + 2));
    Rational factor =
        method.factorSquared(size, Rational.of(1, 3), polarVariance, Rational.of(size));
    Rational length = Elementary.inverseSqrt(factor, 20).lower();
    return new Frame(box.lower().plus(half), Frame.diagonal(half.times(length).round(20)));
  }

  private Hull hull() {
    if (hull == null) {
      Generators found = Generators.of(normals, offsets).orElseThrow(Unplaceable::tooManyFaces);
      refuse(found.vertices().isEmpty(), found.isFlat(), !found.isBounded());
      hull = new Hull(found.vertices(), found.facets());
    }
    return hull;
  }

  private static void refuse(boolean empty, boolean flat, boolean unbounded) {
    if (empty) {
      throw Unplaceable.empty("no point meets all its inequalities");
    }
    if (flat) {
      throw Unplaceable.flat("its inequalities force an equation");
    }
    if (unbounded) {
      throw Unplaceable.unbounded("it holds a half-line");
    }
  }
}
