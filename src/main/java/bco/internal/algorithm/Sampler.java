package bco.internal.algorithm;

import bco.internal.exact.Definiteness;
import bco.internal.exact.Elementary;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;

/*@ model import bco.internal.optimise.check.Forms; @*/

/** Turns a standard normal draw into one from N(μ, Σ). */
/*@ pure @*/
public final class Sampler {
  private Sampler() {}

  /** X = μ + L⁻ᵀw, where Σ⁻¹ = LLᵀ is Cholesky's factorisation. */
  /*@ public behavior
        // partial: it says nothing of the entries.
        requires precision.matrix.definite();
        requires precision.matrix.size == mean.size && 0 < digits <= 1000000;
        ensures \result.size == mean.size && draw.size == mean.size;
  @*/
  public static Vector sample(Vector mean, Definiteness precision, Vector draw, int digits) {
    if (draw.size() != mean.size()) {
      throw new IllegalArgumentException("a draw needs one entry for each dimension");
    }
    /*@ assert Forms.definiteIsSemidefinite(precision.matrix); @*/
    Vector sample = mean;
    /*@ maintaining 0 <= k <= draw.size && sample.size == mean.size;
        decreases draw.size - k;
    @*/
    for (int k = 0; k < draw.size(); k++) {
      Rational scale = Elementary.inverseSqrt(precision.weight(k), digits).midpoint();
      sample = sample.plus(precision.direction(k).times(scale.times(draw.get(k))));
    }
    return sample.round(digits);
  }
}
