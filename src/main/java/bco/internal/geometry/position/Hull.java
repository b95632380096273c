package bco.internal.geometry.position;

import bco.internal.exact.Definiteness;
import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.geometry.containment.Integers;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A polytope by its vertices, and the search for its three positions.
 *
 * @param facets for each inequality, the points that meet it with equality
 */
record Hull(List<Vector> points, List<BitSet> facets) {
  /** Points whose common denominator is longer are rounded before their moments are taken. */
  private static final int LONGEST_DENOMINATOR_BITS = 128;

  private static final int FIRST_DIGITS = 24;
  private static final int MOST_DIGITS = 100_000;

  /** Empty if the method needs too many simplices. The shape has the same inequalities. */
  Optional<Frame> frame(Method method, PolytopeShape shape) {
    int dimension = shape.dimension();
    return switch (method) {
      case ISOTROPIC ->
          Triangulation.of(dimension, points.size(), facets)
              .map(simplices -> MeanAndCovariance.ofSimplices(shortPoints(), simplices).frame());
      case POLAR_ISOTROPIC ->
          Triangulation.of(dimension, facets.size(), polarFacets())
              .map(simplices -> polarFrame(shape, simplices));
      case JOHN -> Optional.of(SmallestEllipsoid.frame(shortPoints()));
    };
  }

  static BitSet select(int size, IntPredicate wanted) {
    BitSet selected = new BitSet();
    IntStream.range(0, size).filter(wanted).forEach(selected::set);
    return selected;
  }

  private Frame polarFrame(PolytopeShape shape, List<int[]> simplices) {
    Frame rough = MeanAndCovariance.ofPoints(shortPoints()).frame().shortened();
    return rough.then(Santalo.frame(shape.image(rough), simplices));
  }

  private List<BitSet> polarFacets() {
    return IntStream.range(0, points.size())
        .mapToObj(point -> select(facets.size(), facet -> facets.get(facet).get(point)))
        .toList();
  }

  /** The points themselves, or decimals within about 10⁻¹² of the body's width of them. */
  List<Vector> shortPoints() {
    if (hasShortDenominator()) {
      return points;
    }
    Vector size =
        Frame.vector(
            points.get(0).size(),
            i -> points.stream().map(v -> v.get(i).abs()).reduce(Rational.ZERO, Rational::max));
    for (int digits = FIRST_DIGITS; digits < MOST_DIGITS; digits *= 2) {
      int kept = digits;
      List<Vector> rounded = points.stream().map(point -> point.round(kept)).toList();
      Matrix blur = Frame.diagonal(size.round(1).times(Rational.ONE.timesPowerOfTen(13L - digits)));
      Matrix spread = MeanAndCovariance.ofPoints(rounded).covariance();
      if (Definiteness.ofDifference(spread, blur.times(blur)).isPositiveDefinite()) {
        return rounded;
      }
    }
    return points;
  }

  private boolean hasShortDenominator() {
    BigInteger common = BigInteger.ONE;
    for (Vector point : points) {
      common = Integers.leastCommonMultiple(common, Integers.denominator(point));
      if (common.bitLength() > LONGEST_DENOMINATOR_BITS) {
        return false;
      }
    }
    return true;
  }
}
