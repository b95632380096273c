package bco.internal.conformance.vectors;

import bco.internal.algorithm.Potential;
import bco.internal.conformance.operations.BodyInput;
import bco.internal.conformance.operations.Entries;
import bco.internal.conformance.operations.Evaluation;
import bco.internal.conformance.operations.MeanAndPrecision;
import bco.internal.conformance.operations.MinimiserInput;
import bco.internal.conformance.operations.Outputs.MinimiserOutput;
import bco.internal.conformance.operations.UnsuitableInput;
import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import java.util.ArrayList;
import java.util.List;

/** Cases of the constrained minimiser. */
final class MinimiserCases {
  private static final Evaluation COUNTING = Evaluation.unmoved(12);

  private MinimiserCases() {}

  static List<Family<MinimiserOutput>> all() {
    return List.of(
        Family.of(
            "no constraint is active",
            3,
            random -> active(0, 0, focused(random, random.below(3), 0.05))),
        Family.of(
            "b is 0, as in the first round", 1, random -> plain(random, random.precision(), 0)),
        Family.of(
            "the body is active",
            5,
            random -> plain(random, random.precision(), random.uniform(1.02, 3))),
        Family.of(
            "the free minimiser is far outside",
            2,
            random -> plain(random, random.precision(), 500)),
        Family.of(
                "several facets are active",
                2,
                random -> active(2, 5, cube(random, 3, random.dimension())))
            .fromPlane(),
        Family.of(
            "the free minimiser is exactly on the boundary",
            1,
            random -> cube(random, 1, 1 + random.below(random.dimension()))),
        Family.of("the only ellipsoid is active", 3, MinimiserCases::oneEllipsoid),
        Family.of("an older ellipsoid is active", 3, MinimiserCases::olderEllipsoid),
        Family.of(
                "several constraints are active, among four ellipsoids",
                3,
                random -> active(2, 5, focused(random, 4, 3)))
            .fromPlane(),
        Family.of("the body and an ellipsoid are active", 2, MinimiserCases::bodyAndEllipsoid)
            .fromPlane(),
        Family.of(
                "two nearly equal ellipsoids are active",
                2,
                random -> twins(random, random.oneOf(0x1p-8, 0x1p-14, 0x1p-22)))
            .fromPlane(),
        Family.of("an active ellipsoid is listed twice", 1, random -> twins(random, 0)).fromPlane(),
        Family.of(
                "an ill-conditioned precision",
                3,
                random -> plain(random, random.illConditioned(), random.uniform(0.5, 2)))
            .fromPlane(),
        Family.of("inputs of 53 bits", 1, random -> focused(random.fine(), 2, 2)));
  }

  /** An ellipsoid of squared radius F that holds the point well inside. */
  static MeanAndPrecision around(RandomParts random, Vector point, Matrix precision, double fmax) {
    double distance = Math.sqrt(fmax) * random.uniform(0.3, 0.8);
    return new MeanAndPrecision(point.plus(random.ofLength(distance, precision)), precision);
  }

  /** The potential with this precision and this free minimiser. */
  static Potential potential(Matrix precision, Vector free) {
    return new Potential(precision, precision.times(free).negate());
  }

  private static MinimiserInput input(
      BodyInput body, Rational epsilon, Potential potential, List<MeanAndPrecision> ellipsoids) {
    return new MinimiserInput(
        body, epsilon, potential.precision(), potential.linear(), Rational.TWO, ellipsoids);
  }

  /** No ellipsoids, and a free minimiser at about this gauge of K_ε. */
  private static MinimiserInput plain(RandomParts random, Matrix precision, double gauge) {
    BodyInput body = RandomBodies.any(random);
    Rational epsilon = random.epsilon();
    Vector free = RandomBodies.point(random, body, gauge * (1 - epsilon.toDouble()));
    return input(body, epsilon, potential(precision, free), List.of());
  }

  private static MinimiserInput cube(RandomParts random, int gauge, int facets) {
    Rational epsilon = random.epsilon();
    Vector free = RandomBodies.onCube(random, Rational.ONE.minus(epsilon).times(gauge), facets);
    return input(
        RandomBodies.cube(random), epsilon, potential(random.precision(), free), List.of());
  }

  /** Ellipsoids around a common point, from which the free minimiser is this far. */
  private static MinimiserInput focused(RandomParts random, int count, double distance) {
    Vector common = random.mean();
    List<MeanAndPrecision> ellipsoids = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      ellipsoids.add(around(random, common, random.precision(16), 2));
    }
    Potential potential = potential(random.precision(), common.plus(random.ofLength(distance)));
    return input(RandomBodies.any(random), random.epsilon(), potential, ellipsoids);
  }

  private static MinimiserInput oneEllipsoid(RandomParts random) {
    return cutBy(focused(random, 1, 1), 1);
  }

  private static MinimiserInput olderEllipsoid(RandomParts random) {
    return cutBy(focused(random, 3, 1), 2);
  }

  /** The input, if the answer changes when only the ellipsoids after the first few are kept. */
  private static MinimiserInput cutBy(MinimiserInput input, int older) {
    List<MeanAndPrecision> rest = input.ellipsoids().subList(older, input.ellipsoids().size());
    Potential potential = new Potential(input.precision(), input.linear());
    Vector without = input(input.body(), input.epsilon(), potential, rest).answer(COUNTING).mu();
    UnsuitableInput.unless(
        Entries.size(input.answer(COUNTING).mu().minus(without)) > 0.01, "not active");
    return input;
  }

  private static MinimiserInput bodyAndEllipsoid(RandomParts random) {
    Rational epsilon = random.epsilon();
    Vector common = RandomBodies.onCube(random, Rational.ONE.minus(epsilon), 1);
    Potential potential =
        potential(random.precision(), common.times(Rational.TWO).plus(random.ofLength(1)));
    List<MeanAndPrecision> ellipsoids = List.of(around(random, common, random.precision(16), 2));
    MinimiserInput input = input(RandomBodies.cube(random), epsilon, potential, ellipsoids);
    return active(2, 5, cutBy(input, 1));
  }

  /** Two balls whose centres differ along the first axis, and a pull at right angles to it. */
  private static MinimiserInput twins(RandomParts random, double gap) {
    Vector centre = random.ofLength(0.2);
    Vector shift = random.zero().with(0, RandomParts.exact(gap));
    Vector pull = random.ofLength(2).with(0, Rational.ZERO).with(1, random.pick(-1, 1));
    List<MeanAndPrecision> ellipsoids =
        List.of(
            new MeanAndPrecision(centre.plus(shift), random.scalar(24)),
            new MeanAndPrecision(centre.minus(shift), random.scalar(24)));
    Potential potential = potential(random.scalar(random.oneOf(3, 20)), centre.plus(pull));
    return input(RandomBodies.any(random), random.epsilon(), potential, ellipsoids);
  }

  private static MinimiserInput active(int least, int most, MinimiserInput input) {
    int count = input.minimum(COUNTING).constraints().length;
    UnsuitableInput.unless(
        least <= count && count <= most, "another number of constraints is active");
    return input;
  }
}
