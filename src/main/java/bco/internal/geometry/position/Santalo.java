package bco.internal.geometry.position;

import bco.internal.exact.Definiteness;
import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.geometry.Polytope;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The frame in which dK° is isotropic. Its centre is Santaló's point z, which minimises the volume
 * of (K − z)°. If that polar has the mean m and the covariance S, the logarithm of its volume has
 * the gradient (d + 1)m and the Hessian (d + 1)((d + 2)S + mmᵀ), and is self-concordant.
 */
final class Santalo {
  private static final int MOST_STEPS = 200;
  private static final int PLACES = 14;
  private static final double SETTLED = 1e-8;

  private Santalo() {}

  /** For a roughly round body, and simplices of its polar whose corners are numbers of facets. */
  static Frame frame(Polytope body, List<int[]> simplices) {
    int dimension = body.dimension();
    Vector centre = Vector.zero(dimension);
    for (int steps = 0; steps < MOST_STEPS; steps++) {
      MeanAndCovariance polar = MeanAndCovariance.ofSimplices(polarPoints(body, centre), simplices);
      Vector mean = rounded(polar.mean());
      Matrix covariance = Frame.matrix(dimension, i -> rounded(polar.covariance().row(i)));
      Matrix hessian = covariance.times(Rational.of(dimension + 2L)).plus(Matrix.outer(mean));
      Vector step = mean.isZero() ? mean : Definiteness.of(hessian).solve(mean, PLACES);
      double decrement = Math.sqrt(step.dot(mean).times(dimension + 1L).toDouble());
      if (decrement < SETTLED) {
        return Frame.ofForm(centre, covariance.times(Rational.of(dimension).square()));
      }
      // Damped like this, Newton's step stays inside the body.
      centre = rounded(centre.minus(step.times(Rational.ofDouble(1 / (1 + decrement)))));
    }
    throw new IllegalStateException("the search for Santalo's point did not settle");
  }

  private static List<Vector> polarPoints(Polytope body, Vector centre) {
    return IntStream.range(0, body.facetCount())
        .mapToObj(i -> body.normal(i).dividedBy(body.offset(i).minus(body.normal(i).dot(centre))))
        .map(Santalo::rounded)
        .toList();
  }

  private static Vector rounded(Vector v) {
    return Frame.vector(v.size(), i -> Frame.toPlaces(v.get(i), PLACES));
  }
}
