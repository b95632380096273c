package bco.internal.algorithm;

import bco.internal.exact.Definiteness;
import bco.internal.exact.Elementary;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;

/** Turns a standard normal draw into one from N(μ, Σ). */
public final class Sampler {
  private Sampler() {}

  /** X = μ + L⁻ᵀw, where Σ⁻¹ = LLᵀ is Cholesky's factorisation. */
  /*@ requires precision.isPositiveDefinite() && mean.size() == precision.size() == draw.size(); @*/
  public static Vector sample(Vector mean, Definiteness precision, Vector draw, int digits) {
    if (draw.size() != mean.size()) {
      throw new IllegalArgumentException("a draw needs one entry for each dimension");
    }
    Vector sample = mean;
    for (int k = 0; k < draw.size(); k++) {
      Rational scale = Elementary.inverseSqrt(precision.weight(k), digits).midpoint();
      sample = sample.plus(precision.direction(k).times(scale.times(draw.get(k))));
    }
    return sample.round(digits);
  }
}
