package bco.internal.environment;

import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** A run's randomness. Each call starts a sequence afresh, so that a run can be repeated. */
public sealed interface Draws {
  /** The standard normal vectors w, one a round. */
  Iterator<Vector> gaussians(int dimension);

  /** The noise, one value a round. */
  Iterator<Rational> noises();

  /** Draws that the problem lists. Their law is unknown. */
  record Written(List<Vector> gaussian, List<Rational> noise) implements Draws {
    @Override
    public Iterator<Vector> gaussians(int dimension) {
      return gaussian.iterator();
    }

    @Override
    public Iterator<Rational> noises() {
      return noise.iterator();
    }
  }

  /** Draws from the generator. */
  record Seeded(long seed, Noise noise) implements Draws {
    @Override
    public Iterator<Vector> gaussians(int dimension) {
      SplitMix64 stream = SplitMix64.of(seed, SplitMix64.Stream.SAMPLING);
      return Stream.generate(() -> normals(stream, dimension)).iterator();
    }

    @Override
    public Iterator<Rational> noises() {
      SplitMix64 stream = SplitMix64.of(seed, SplitMix64.Stream.NOISE);
      return Stream.generate(() -> noise.draw(stream)).iterator();
    }

    private static Vector normals(SplitMix64 stream, int dimension) {
      Rational[] draw = new Rational[dimension];
      for (int i = 0; i < dimension; i++) {
        draw[i] = ExactDraw.of(stream.normal());
      }
      return Vector.of(draw);
    }
  }
}
