package bco.internal.lemmas.direct;

import static bco.internal.lemmas.direct.Scene.part;
import static bco.testing.Exact.q;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.environment.Loss;
import bco.internal.environment.PiecewiseLoss;
import bco.internal.environment.SplitMix64;
import bco.internal.exact.Matrix;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.geometry.Body;
import bco.internal.geometry.Ellipsoid;
import bco.internal.geometry.Polytope;
import bco.internal.lemmas.Conclusion;
import bco.internal.lemmas.Premises;
import bco.internal.lemmas.Run;
import bco.internal.lemmas.Tally;
import java.util.Arrays;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Lemmas 3, 4 and 22 for generated bodies, losses and points on both sides of the boundary. */
@net.jqwik.api.Tag("slow")
class ExtensionPropertiesTest {
  @Property(tries = 60)
  void everyClaimHoldsAcrossTheBoundary(
      @ForAll @IntRange(min = 1, max = 3) int dimension,
      @ForAll boolean curved,
      @ForAll long seed) {
    SplitMix64 random = new SplitMix64(seed);
    Body body = curved ? ellipsoid(dimension, random) : polytope(dimension, random);
    Run run = Scene.run(s -> s.body = body);
    Loss loss = loss(dimension, random);
    ExtensionCheck check = new ExtensionCheck(run);
    String origin = "0 ".repeat(dimension);
    String identity = Matrix.identity(dimension).toString().replace("], [", ";");
    for (int round = 1; round <= 16; round++) {
      check.watch(
          Planted.step(
              round,
              r -> {
                r.mean = origin;
                r.precision = identity.replaceAll("[\\[\\],]", "");
                r.loss = loss;
              }));
    }
    assertThat(check.tallies())
        .extracting(Tally::part)
        .allSatisfy(part -> assertThat(part.verdict()).isEqualTo(Conclusion.HOLDS))
        .allSatisfy(part -> assertThat(part.premises()).isEqualTo(Premises.MET));
  }

  /** Entries in (−scale, scale). */
  private static Vector vector(int dimension, double scale, SplitMix64 random) {
    double[] entries = new double[dimension];
    Arrays.setAll(entries, i -> scale * (2 * random.uniform() - 1));
    return Vector.ofDoubles(entries).round(4);
  }

  /** The cube of radius 1.1, cut by three facets that miss the unit ball. */
  private static Body polytope(int dimension, SplitMix64 random) {
    Polytope cube = Polytope.box(dimension, Rational.ONE);
    Vector[] normals = new Vector[2 * dimension + 3];
    Arrays.setAll(
        normals, i -> i < 2 * dimension ? cube.normal(i) : vector(dimension, 0.6, random));
    Rational[] offsets = new Rational[normals.length];
    Arrays.fill(offsets, q("1.1"));
    return new Polytope(normals, Vector.of(offsets));
  }

  /** Semi-axes between 1.4 and 1.6, and a centre within 0.2 of the origin. */
  private static Body ellipsoid(int dimension, SplitMix64 random) {
    Matrix tilt = Matrix.outer(vector(dimension, 0.18, random));
    return Ellipsoid.of(
        Matrix.identity(dimension).times(q("0.4")).plus(tilt), vector(dimension, 0.1, random));
  }

  /** The larger of 0 and two convex quadratics, each at most 1 on B(2). */
  private static Loss loss(int dimension, SplitMix64 random) {
    Supplier<Quadratic> piece =
        () ->
            Quadratic.of(
                Matrix.outer(vector(dimension, 0.15, random)),
                vector(dimension, 0.15, random),
                vector(1, 0.2, random).get(0));
    Quadratic zero = Quadratic.affine(Vector.zero(dimension), Rational.ZERO);
    return PiecewiseLoss.of(zero, piece.get(), piece.get());
  }
}
