package bco.internal.geometry.position;

import bco.internal.exact.Elementary;
import bco.internal.exact.Interval;
import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.geometry.Body;
import bco.internal.geometry.Ellipsoid;
import bco.internal.geometry.Polytope;
import bco.internal.geometry.implicit.LpBall;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * M(K°), the mean of the Minkowski functional over the unit sphere.
 *
 * @param value an enclosure, or an estimate as a single point
 * @param standardError that of an estimate; null for an enclosure
 */
public record Width(Interval value, @Nullable Rational standardError) {
  public static final int SAMPLES = 10_000;
  private static final int DIGITS = 7;
  private static final int ESTIMATE_DIGITS = 4;

  /** For a positioned polytope, centred ellipsoid or ℓ_p ball. */
  public static Width of(Body body) {
    if (body.dimension() == 1) {
      Vector right = Vector.unit(1, 0);
      Interval sum = body.gauge(right, 2 * DIGITS).plus(body.gauge(right.negate(), 2 * DIGITS));
      return new Width(sum.times(Rational.HALF).outward(DIGITS), null);
    }
    if (body instanceof Ellipsoid ellipsoid) {
      return enclosed(ellipsoid.shape());
    }
    return estimated(
        body.dimension(),
        body instanceof LpBall ball ? ball::roughGauge : roughGauge((Polytope) body));
  }

  /** The paper's M = max(d^−½, M(K°)). */
  public Width atLeastRoot(int dimension) {
    Interval least = Elementary.sqrt(Rational.of(1, dimension), DIGITS);
    return new Width(
        value.max(
            standardError == null ? least : Interval.of(least.upper().round(ESTIMATE_DIGITS))),
        standardError);
  }

  /** π² = θᵀQθ has the mean s = tr Q/d, and at most Q's largest row sum r: so s/√r ≤ E π ≤ √s. */
  private static Width enclosed(Matrix q) {
    Rational mean = q.trace().dividedBy(q.size());
    Rational most = Frame.vector(q.size(), i -> q.row(i).sumNorm()).maxNorm();
    Interval roots = Elementary.sqrt(Interval.of(mean.square().dividedBy(most), mean), DIGITS);
    return new Width(roots, null);
  }

  private static Width estimated(int dimension, ToDoubleFunction<double[]> gauge) {
    Random random = new Random(0);
    double sum = 0;
    double squares = 0;
    double[] direction = new double[dimension];
    for (int sample = 0; sample < SAMPLES; sample++) {
      Arrays.setAll(direction, i -> random.nextGaussian());
      double value =
          gauge.applyAsDouble(direction) / Math.sqrt(SmallestEllipsoid.dot(direction, direction));
      sum += value;
      squares += value * value;
    }
    double mean = sum / SAMPLES;
    double error = Math.sqrt(Math.max(0, squares / SAMPLES - mean * mean) / SAMPLES);
    return new Width(
        Interval.of(Rational.ofDouble(mean).round(ESTIMATE_DIGITS)),
        Rational.ofDouble(error).round(2));
  }

  private static ToDoubleFunction<double[]> roughGauge(Polytope body) {
    List<double[]> polar =
        IntStream.range(0, body.facetCount())
            .mapToObj(i -> body.normal(i).dividedBy(body.offset(i)).toDoubles())
            .toList();
    return x -> polar.stream().mapToDouble(u -> SmallestEllipsoid.dot(u, x)).max().orElseThrow();
  }
}
