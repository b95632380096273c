package bco.internal.lemmas.gaussian;

import bco.internal.exact.Definiteness;
import bco.internal.exact.Matrix;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Range;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.geometry.Body;
import bco.internal.geometry.Ellipsoid;
import bco.internal.geometry.Polytope;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The Minkowski functional π_ε of K_ε over boxes, for a body K that contains B(1). */
public final class Gauge {
  private static final int DIGITS = 15;

  /** The side of the square on which a plane body's gauge is tabulated has twice as many steps. */
  private static final int STEPS = 1024;

  private final Body shrunken;
  private final Range epsilon;
  private final Range lipschitz;
  private final Function<Jet[], Jet> formula;
  private final Map<Integer, Range> table = new HashMap<>();

  /** From K_ε and ε. */
  public Gauge(Body shrunken, Rational epsilon) {
    this.shrunken = shrunken;
    this.epsilon = Range.of(epsilon);
    this.lipschitz = Range.ONE.dividedBy(Range.ONE.minus(this.epsilon));
    if (shrunken instanceof Polytope polytope) {
      formula = facets(polytope);
    } else {
      formula = shrunken instanceof Ellipsoid ellipsoid ? root(ellipsoid) : this::asked;
    }
  }

  public Range over(Range[] box) {
    return formula.apply(Jet.over(box)).value();
  }

  /** v = (π₊ − 1)/ε from π_ε, where π₊ = max(1, π_ε). */
  Jet nudge(Jet gauge) {
    return gauge.plus(Jet.constant(Range.of(-1))).max(Jet.ZERO).times(Range.ONE.dividedBy(epsilon));
  }

  /** For coordinates that are affine along the line. */
  Jet at(Jet[] x) {
    return formula.apply(x);
  }

  public Range epsilon() {
    return epsilon;
  }

  /** 1/(1 − ε), which bounds the Lipschitz constant. */
  public Range lipschitz() {
    return lipschitz;
  }

  int dimension() {
    return shrunken.dimension();
  }

  /** What the facets add to the cost of a step of cubature. */
  int cost() {
    return shrunken instanceof Polytope polytope ? polytope.facetCount() / 8 : 0;
  }

  /** Whether the gauge has a formula here, so that the body need not be asked. */
  boolean isExplicit() {
    return shrunken instanceof Polytope || shrunken instanceof Ellipsoid;
  }

  private static Function<Jet[], Jet> facets(Polytope polytope) {
    List<Piece> facets =
        IntStream.range(0, polytope.facetCount())
            .mapToObj(i -> polytope.normal(i).dividedBy(polytope.offset(i)))
            .map(normal -> Piece.of(Quadratic.affine(normal, Rational.ZERO)))
            .toList();
    return x -> Piece.highest(facets, x);
  }

  /** For the constraint xᵀAx + 2bᵀx ≤ 1 the gauge is bᵀx + √(xᵀ(A + bbᵀ)x). */
  private static Function<Jet[], Jet> root(Ellipsoid ellipsoid) {
    Quadratic given = ellipsoid.constraint();
    Quadratic constraint = given.times(Rational.ONE.dividedBy(given.c().negate()));
    Vector b = constraint.b().times(Rational.HALF);
    Matrix form = constraint.a().plus(Matrix.outer(b));
    Piece linear = Piece.of(Quadratic.affine(b, Rational.ZERO));
    RangeMatrix factor =
        Gaussian.of(Vector.zero(b.size()), form, Definiteness.of(form)).root().transpose();
    return x ->
        linear.at(x).plus(Jet.norm(factor.times(Jet.values(x)), factor.times(Jet.slopes(x))));
  }

  /** Any other body is asked at the middle of the box. */
  private Jet asked(Jet[] x) {
    double[] middle = Arrays.stream(x).mapToDouble(jet -> jet.value().midpoint()).toArray();
    if (!Arrays.stream(middle).allMatch(Double::isFinite)) {
      return Jet.opaque(Ranges.ALL);
    }
    Range[] offset = Ranges.vector(x.length, i -> x[i].value().minus(Range.of(middle[i])));
    Range error = Ranges.plusOrMinus(Ranges.normSquared(offset).sqrt().times(lipschitz));
    return Jet.opaque((x.length <= 2 ? tabulated(middle) : exact(middle)).plus(error));
  }

  /**
   * By homogeneity from a side of the square [−1, 1]², along which the gauge is convex: it is below
   * the chord between two entries of the table, and above the chords next to that one.
   */
  private Range tabulated(double[] x) {
    int last = x.length - 1;
    int axis = Math.abs(x[0]) < Math.abs(x[last]) ? last : 0;
    Range size = Range.of(Math.abs(x[axis]));
    if (size.upper() < Double.MIN_NORMAL) {
      return Range.of(0, 4 * Double.MIN_NORMAL);
    }
    int side = 2 * axis + (x[axis] < 0 ? 1 : 0);
    if (last == 0) {
      return entry(side, 0).times(size);
    }
    double position = x[1 - axis] / size.upper() * STEPS;
    int step = (int) Math.floor(position);
    Range share = Range.of(position).minus(Range.of(step));
    Range below = chord(side, step - 1, share.plus(Range.ONE));
    below = below.max(chord(side, step + 1, share.minus(Range.ONE)));
    // The quotient in the position is off by at most 2⁻⁵³, and the gauge is 2-Lipschitz.
    return below.hull(chord(side, step, share)).plus(Range.of(-0x1p-52, 0x1p-52)).times(size);
  }

  private Range chord(int side, int step, Range share) {
    Range start = entry(side, step);
    return start.plus(entry(side, step + 1).minus(start).times(share));
  }

  private Range entry(int side, int step) {
    return table.computeIfAbsent(
        4 * step + side,
        key -> {
          double[] point = new double[shrunken.dimension()];
          Arrays.fill(point, (double) step / STEPS);
          point[side / 2] = side % 2 == 0 ? 1 : -1;
          return exact(point);
        });
  }

  private Range exact(double[] x) {
    return Range.of(shrunken.gauge(Vector.ofDoubles(x), DIGITS));
  }
}
