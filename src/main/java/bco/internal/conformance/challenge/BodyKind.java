package bco.internal.conformance.challenge;

import bco.internal.conformance.number.Arithmetic;
import bco.internal.conformance.number.RealMatrix;
import bco.internal.conformance.number.RealVector;
import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.geometry.Body;
import bco.internal.geometry.Ellipsoid;
import bco.internal.geometry.Polytope;
import bco.internal.geometry.implicit.LpBall;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The bodies that the opponent makes. Each lies between B(1) and B(2(d+1)). */
enum BodyKind {
  /** Lopsided, with slanted facets and rows that are not normalised. */
  POLYTOPE,
  /** Tilted, and off the origin. */
  OFFSET_ELLIPSOID,
  CUBE,
  ELLIPSOID,
  BALL,
  /** A polytope whose facets come in nearly parallel pairs. */
  BEVELLED_POLYTOPE;

  private static final int MOST_CUTS = 12;
  private static final double BEVEL = 0.01;

  /** The kind this many places on, round and round. */
  BodyKind after(int places) {
    return values()[(ordinal() + places) % values().length];
  }

  Body make(int dimension, Chance chance) {
    return switch (this) {
      case POLYTOPE -> polytope(dimension, 1, chance);
      case BEVELLED_POLYTOPE -> polytope(dimension, 2, chance);
      case OFFSET_ELLIPSOID ->
          Ellipsoid.of(shape(dimension, chance), brief(chance.direction(dimension).times(0.45)));
      case CUBE -> Polytope.box(dimension, Rational.ONE);
      case ELLIPSOID -> Ellipsoid.of(shape(dimension, chance), Vector.zero(dimension));
      case BALL -> Ellipsoid.ball(dimension, Rational.ONE);
    };
  }

  /** The same body with every number a binary64 number, as requests have them. */
  static Body inBinary(Body body) {
    if (body instanceof Polytope polytope) {
      int facets = polytope.facetCount();
      return new Polytope(
          IntStream.range(0, facets)
              .mapToObj(i -> inBinary(polytope.normal(i)))
              .toArray(Vector[]::new),
          inBinary(
              Vector.of(
                  IntStream.range(0, facets).mapToObj(polytope::offset).toArray(Rational[]::new))));
    }
    if (body instanceof LpBall ball) {
      Vector numbers = inBinary(Vector.of(ball.p(), ball.radius()));
      return new LpBall(ball.dimension(), numbers.get(0), numbers.get(1));
    }
    Ellipsoid ellipsoid = (Ellipsoid) body;
    Vector[] rows = new Vector[body.dimension()];
    Arrays.setAll(rows, i -> inBinary(ellipsoid.shape().row(i)));
    return Ellipsoid.of(Matrix.of(rows), inBinary(ellipsoid.centre()));
  }

  private static Vector inBinary(Vector exact) {
    return Vector.ofDoubles(exact.toDoubles());
  }

  /** Walls across the axes and some slanted cuts, each in this many near copies. */
  private static Polytope polytope(int dimension, int copies, Chance chance) {
    List<Vector> normals = new ArrayList<>();
    List<Rational> offsets = new ArrayList<>();
    for (int i = 0; i < 2 * dimension + Math.min(MOST_CUTS, 3 * dimension); i++) {
      boolean wall = i < 2 * dimension;
      RealVector normal =
          wall
              ? Arithmetic.BINARY64
                  .rounded(Vector.unit(dimension, i / 2))
                  .times(i % 2 == 0 ? 1 : -1)
              : chance.direction(dimension);
      double offset = chance.between(1.05, wall ? 1.9 : 1.6);
      for (int copy = 0; copy < copies; copy++) {
        double scale = chance.spanning(0.25, 4);
        RealVector turned = normal.plus(chance.direction(dimension).times(copy * BEVEL));
        normals.add(brief(turned.times(scale / turned.length())));
        offsets.add(Chance.brief(scale * offset));
      }
    }
    return new Polytope(
        normals.toArray(Vector[]::new), Vector.of(offsets.toArray(Rational[]::new)));
  }

  /** With half-axes from 1.55 to 3. */
  private static Matrix shape(int dimension, Chance chance) {
    RealMatrix shape = RealMatrix.diagonal(dimension, Arithmetic.BINARY64.exact(0.115));
    for (double weight : new double[] {0.2, 0.08}) {
      shape = shape.plus(RealMatrix.outer(chance.direction(dimension)).times(weight));
    }
    RealMatrix symmetric = shape.symmetricPart(0);
    Vector[] rows = new Vector[dimension];
    Arrays.setAll(rows, i -> brief(RealVector.of(dimension, j -> symmetric.get(i, j))));
    return Matrix.of(rows);
  }

  private static Vector brief(RealVector v) {
    return Vector.of(DoubleStream.of(v.near()).mapToObj(Chance::brief).toArray(Rational[]::new));
  }
}
