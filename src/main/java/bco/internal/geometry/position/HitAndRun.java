package bco.internal.geometry.position;

import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.geometry.Roundness;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;

/**
 * Estimates the isotropic position of an oracle's body. A seeded walk moves along one axis of a
 * frame at a time; the frame is then fitted to the walk, until that hardly changes it.
 */
final class HitAndRun {
  private static final int SWEEPS_PER_DIMENSION = 500;
  private static final int MOST_SHRINKINGS = 60;
  private static final int SPARE_PHASES = 20;
  private static final int STEP_DIGITS = 6;
  private static final Rational SETTLED = Rational.parse("0.2");

  private final Predicate<Vector> member;
  private final Random random;

  HitAndRun(Predicate<Vector> member, long seed) {
    this.member = member;
    this.random = new Random(seed);
  }

  /** From a frame whose unit ball is inside, and a body at most this many powers of ten longer. */
  Frame isotropicFrame(Frame start, long orders) {
    Frame frame = start;
    int dimension = start.centre().size();
    for (long phase = 0; phase < SPARE_PHASES + dimension * orders; phase++) {
      List<double[]> points = walk(frame);
      double[] weights = new double[points.size()];
      Arrays.fill(weights, 1.0 / weights.length);
      Frame fitted = Cloud.frame(points, weights);
      frame = frame.then(fitted).shortened();
      if (!member.test(frame.centre())) {
        throw new Unplaceable("the oracle's set is not convex: it refuses a mean of its points");
      }
      Matrix change = fitted.axes().minus(Matrix.identity(dimension));
      if (Frame.vector(dimension, i -> change.row(i).maxNorm()).maxNorm().isBelow(SETTLED)) {
        return frame;
      }
    }
    throw new Unplaceable("sampling did not settle: the oracle's set exceeds the outer radius");
  }

  /** Points in the frame's coordinates. Each move is uniform on a random window of the chord. */
  private List<double[]> walk(Frame frame) {
    int dimension = frame.centre().size();
    Matrix axes = frame.axes().transpose();
    double window = 2.0 * Roundness.outerRadius(dimension);
    Vector at = frame.centre();
    double[] coordinates = new double[dimension];
    List<double[]> points = new ArrayList<>();
    for (int move = 0; move < SWEEPS_PER_DIMENSION * dimension * dimension; move++) {
      int axis = move % dimension;
      double upper = window * random.nextDouble();
      double lower = upper - window;
      for (int shrinkings = 0; shrinkings < MOST_SHRINKINGS; shrinkings++) {
        double step = lower + (upper - lower) * random.nextDouble();
        Vector next = at.plus(axes.row(axis).times(Rational.ofDouble(step).round(STEP_DIGITS)));
        if (member.test(next)) {
          at = next;
          coordinates[axis] += step;
          break;
        }
        lower = step < 0 ? step : lower;
        upper = step < 0 ? upper : step;
      }
      if (axis == 0) {
        points.add(coordinates.clone());
      }
    }
    return points;
  }
}
