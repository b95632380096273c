package bco.internal.environment;

import static bco.testing.Exact.q;

import bco.internal.algorithm.Configuration;
import bco.internal.algorithm.Setting;
import bco.internal.algorithm.Tuning;
import bco.internal.exact.Matrix;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.geometry.Body;
import bco.internal.geometry.Ellipsoid;
import bco.internal.geometry.Polytope;
import bco.testing.Problems;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Seeded problems with d from 1 to 4, tuned boldly so that constraints, bonuses and restarts occur.
 */
final class RandomProblems {
  private final Random random;
  private final int dimension;

  private RandomProblems(int seed) {
    random = new Random(new SplitMix64(seed).next());
    dimension = 1 + seed % 4;
  }

  /** Every fifth problem has the tuning whose late focus ellipsoids are nearly equal. */
  static Problem of(int seed, int rounds) {
    RandomProblems source = new RandomProblems(seed);
    Setting setting = seed / 4 % 2 == 0 ? Setting.STOCHASTIC : Setting.ADVERSARIAL;
    Tuning tuning =
        seed % 5 == 0
            ? new Tuning(q("1"), q("0.25"), q("0.04"), q("0.2"), q("0.05"), q("4"))
            : source.tuning();
    List<Schedule.Segment> segments = new ArrayList<>();
    segments.add(new Schedule.Segment(rounds / 3, source.loss()));
    if (setting == Setting.ADVERSARIAL) {
      segments.add(new Schedule.Segment(rounds, source.loss()));
    }
    if (setting == Setting.ADVERSARIAL && seed % 5 == 1) {
      return source.thereAndBack(seed);
    }
    return Problems.of(
        new Configuration(setting, source.body(), tuning),
        rounds,
        new Schedule(segments),
        new Draws.Seeded(seed, new Noise(Noise.Kind.GAUSSIAN, q("0.05"))));
  }

  /** The mean goes out, takes a bonus and is called back, which is how restarts come about. */
  private Problem thereAndBack(int seed) {
    Vector slope = Vector.unit(dimension, 0).times(q("0.72"));
    Quadratic floor = Quadratic.affine(Vector.zero(dimension), Rational.ZERO);
    Loss there = PiecewiseLoss.of(floor, Quadratic.affine(slope.negate(), q("0.25")));
    Loss back = PiecewiseLoss.of(floor, Quadratic.affine(slope, q("0.15")));
    Tuning tuning = new Tuning(q("0.5"), q("0.1"), q("0.009"), q("0.2"), q("0.27"), q("9"));
    return Problems.of(
        new Configuration(Setting.ADVERSARIAL, Ellipsoid.ball(dimension, Rational.ONE), tuning),
        130,
        new Schedule(List.of(new Schedule.Segment(55, there), new Schedule.Segment(55, back))),
        new Draws.Seeded(seed, Noise.NONE));
  }

  private Tuning tuning() {
    return new Tuning(
        between(10, 100),
        between(5, 30),
        between(2, 12),
        between(10, 45),
        between(1, 15),
        between(50, 1200));
  }

  private Body body() {
    if (random.nextBoolean()) {
      Matrix tilt = Matrix.outer(vector(30));
      return Ellipsoid.of(Matrix.identity(dimension).times(q("0.6")).plus(tilt), vector(5));
    }
    Polytope box = Polytope.box(dimension, Rational.ONE);
    Vector[] normals = new Vector[box.facetCount() + 3];
    Rational[] offsets = new Rational[normals.length];
    for (int i = 0; i < normals.length; i++) {
      normals[i] = i < box.facetCount() ? box.normal(i) : vector(50);
      offsets[i] = between(100, 130);
    }
    return new Polytope(normals, Vector.of(offsets));
  }

  /** Within [0, 1] where every |x_i| ≤ 1.4, which holds both kinds of body. */
  private Loss loss() {
    if (random.nextBoolean()) {
      Matrix bowl = Matrix.identity(dimension).times(Rational.of(1, 6L * dimension));
      return PiecewiseLoss.of(Quadratic.around(vector(100), bowl, Rational.ZERO));
    }
    return new PiecewiseLoss(
        Stream.generate(() -> Quadratic.affine(vector(35 / dimension), Rational.HALF))
            .limit(1 + random.nextInt(3))
            .toList());
  }

  private Vector vector(int hundredths) {
    return Vector.of(
        Stream.generate(() -> between(-hundredths, hundredths))
            .limit(dimension)
            .toArray(Rational[]::new));
  }

  private Rational between(int leastHundredths, int mostHundredths) {
    return Rational.of(leastHundredths + random.nextInt(mostHundredths - leastHundredths + 1), 100);
  }
}
