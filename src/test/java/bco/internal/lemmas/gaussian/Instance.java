package bco.internal.lemmas.gaussian;

import static bco.testing.Exact.q;

import bco.internal.environment.PiecewiseLoss;
import bco.internal.exact.Definiteness;
import bco.internal.exact.Matrix;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Range;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.geometry.Body;
import bco.internal.geometry.Ellipsoid;
import bco.internal.geometry.Polytope;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * A body, a loss and a Gaussian in one or two dimensions, made from a seed. It also has f in plain
 * binary64, and a trapezoid rule, which share no code with the enclosures.
 */
final class Instance {
  final int dimension;
  final double epsilon;
  final Body body;
  final PiecewiseLoss loss;
  final Gauge gauge;
  final ExtendedLoss f;
  final Vector mean;
  final Matrix precision;
  final Gaussian law;

  /** A whitened direction of length 1. */
  final double[] direction;

  private final Random random;
  private final List<ToDoubleFunction<double[]>> facets = new ArrayList<>();
  private final List<ToDoubleFunction<double[]>> pieces;

  Instance(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    dimension = 1 + random.nextInt(2);
    epsilon = between(0.05, 0.45);
    body = random.nextBoolean() ? polytope() : ellipsoid();
    loss =
        random.nextBoolean()
            ? PiecewiseLoss.of(piece(1))
            : PiecewiseLoss.of(piece(0), piece(0), piece(1));
    pieces = loss.pieces().stream().map(Instance::plain).toList();
    Rational shrink = Rational.ONE.minus(Rational.ofDouble(epsilon));
    gauge = new Gauge(body.scaled(shrink), Rational.ofDouble(epsilon));
    f = new ExtendedLoss(gauge, loss);
    Vector way = Vector.ofDoubles(unit());
    Rational reach = Rational.ofDouble(between(0.6, 0.999)).times(shrink);
    mean = way.times(reach.dividedBy(body.gauge(way, 9).upper())).round(9);
    precision = Matrix.identity(dimension).times(number(3, 20)).plus(Matrix.outer(vector(3)));
    law = Gaussian.of(mean, precision, Definiteness.of(precision));
    direction = unit();
  }

  double plainLoss(double[] x) {
    double reach = Double.NEGATIVE_INFINITY;
    for (ToDoubleFunction<double[]> facet : facets) {
      reach = Math.max(reach, facet.applyAsDouble(x));
    }
    double over = Math.max(1, reach / (1 - epsilon));
    double[] action = {x[0] / over, x[x.length - 1] / over};
    double highest = 0;
    for (ToDoubleFunction<double[]> piece : pieces) {
      highest = Math.max(highest, piece.applyAsDouble(action));
    }
    return over * highest + 2 * (over - 1) / epsilon;
  }

  /** The mean of f(X) times some kernels of w, by the trapezoid rule on a turned grid. */
  double[] integrate(Function<double[], double[]> kernels) {
    double[][] axes = new double[dimension][];
    Arrays.setAll(
        axes, k -> Arrays.stream(law.axes().row(k)).mapToDouble(Range::midpoint).toArray());
    double[] centre = mean.toDoubles();
    int side = dimension == 1 ? 40_000 : 400;
    double[] sums = new double[kernels.apply(new double[dimension]).length];
    for (int node = 0; node < (dimension == 1 ? side : side * side); node++) {
      double a = 16.0 * (node % side) / side - 8;
      double b = 16.0 * Math.floorDiv(node, side) / side - 8;
      double[] w =
          dimension == 1 ? new double[] {a} : new double[] {0.6 * a - 0.8 * b, 0.8 * a + 0.6 * b};
      double[] x = centre.clone();
      double weight = 1;
      for (int k = 0; k < dimension; k++) {
        weight *= 16.0 / side * Enclosures.PEAK * Math.exp(-w[k] * w[k] / 2);
        for (int i = 0; i < dimension; i++) {
          x[i] += axes[k][i] * w[k];
        }
      }
      weight *= plainLoss(x);
      double[] values = kernels.apply(w);
      for (int i = 0; i < sums.length; i++) {
        sums[i] += weight * values[i];
      }
    }
    return sums;
  }

  /** A box between B(1) and B(2.2), with two corners cut. */
  private Body polytope() {
    Vector[] normals = new Vector[2 * dimension + 2];
    Arrays.setAll(
        normals,
        i ->
            i < 2
                ? Vector.ofDoubles(unit()).round(3)
                : Vector.unit(dimension, i / 2 - 1).times(Rational.of(i % 2 * 2L - 1)));
    Rational[] offsets = new Rational[normals.length];
    for (int i = 0; i < normals.length; i++) {
      offsets[i] = number(1.01, 1.5);
      facets.add(plain(Quadratic.affine(normals[i].dividedBy(offsets[i]), Rational.ZERO)));
    }
    return new Polytope(normals, Vector.of(offsets));
  }

  /** Its half axes are between 1.3 and 1.9, and its centre is within 0.29 of the origin. */
  private Body ellipsoid() {
    Matrix shape = Matrix.identity(dimension).times(q("0.3")).plus(Matrix.outer(vector(0.37)));
    Vector centre = vector(0.2);
    double depth = 1 - shape.form(centre).toDouble();
    ToDoubleFunction<double[]> lean = plain(Quadratic.affine(shape.times(centre), Rational.ZERO));
    ToDoubleFunction<double[]> form =
        plain(Quadratic.of(shape, Vector.zero(dimension), Rational.ZERO));
    facets.add(
        x -> {
          double l = lean.applyAsDouble(x);
          return (Math.sqrt(l * l + depth * form.applyAsDouble(x)) - l) / depth;
        });
    return Ellipsoid.of(shape, centre);
  }

  /** A piece with values in [0, 1] on B(2.2). */
  private Quadratic piece(int curved) {
    return Quadratic.of(Matrix.outer(vector(0.15 * curved)), vector(0.1), number(0.35, 0.45));
  }

  private static ToDoubleFunction<double[]> plain(Quadratic q) {
    Matrix a = q.a().resized(2);
    double[] top = a.row(0).toDoubles();
    double corner = a.get(1, 1).toDouble();
    double[] b = q.b().resized(2).toDoubles();
    double c = q.c().toDouble();
    return x -> {
      double y = x[x.length - 1];
      return (top[0] * x[0] + 2 * top[1] * y + b[0]) * x[0] + (corner * y + b[1]) * y + c;
    };
  }

  private double[] unit() {
    double angle = between(0, 2 * Math.PI);
    return dimension == 1
        ? new double[] {Math.signum(Math.cos(angle))}
        : new double[] {Math.cos(angle), Math.sin(angle)};
  }

  private Vector vector(double size) {
    return Vector.of(
        Stream.generate(() -> number(-size, size)).limit(dimension).toArray(Rational[]::new));
  }

  private Rational number(double low, double high) {
    return Rational.ofDouble(between(low, high)).round(3);
  }

  private double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }
}
