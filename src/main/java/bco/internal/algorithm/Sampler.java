package bco.internal.algorithm;

import bco.internal.exact.Definiteness;
import bco.internal.exact.Elementary;
import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;

/*@ model import bco.internal.optimise.check.Forms; @*/

/** Turns standard normal draws into draws from N(μ, Σ), by L⁻ᵀ in Cholesky's Σ⁻¹ = LLᵀ. */
/*@ pure @*/
public final class Sampler {
  /** With these, a result that is a short decimal comes out exactly, unless its terms cancel. */
  private static final int GUARD_DIGITS = 4;

  /** L⁻¹, each entry to the guard digits. */
  private final /*@ spec_public @*/ Matrix inverseFactor;

  private final /*@ spec_public @*/ int digits;

  /*@ public invariant 0 < digits <= 1000000; @*/

  /*@ public behavior
        // partial: it says nothing of the entries.
        requires precision.matrix.definite() && 0 < digits <= 1000000;
        ensures inverseFactor.size == precision.matrix.size && this.digits == digits;
  @*/
  public Sampler(Definiteness precision, int digits) {
    this.inverseFactor = inverseFactor(precision, digits + GUARD_DIGITS);
    this.digits = digits;
  }

  /** X = μ + L⁻ᵀw. */
  /*@ public behavior
        // partial: it says nothing of the entries.
        requires mean.size == inverseFactor.size;
        ensures \result.size == mean.size && draw.size == mean.size;
  @*/
  public Vector sample(Vector mean, Vector draw) {
    if (draw.size() != mean.size()) {
      throw new IllegalArgumentException("a draw needs one entry for each dimension");
    }
    return mean.plus(inverseFactor.transpose().times(draw)).round(digits);
  }

  /** A candidate for Σv = L⁻ᵀL⁻¹v, which takes no division. */
  /*@ public normal_behavior
        // partial: it says nothing of the entries.
        requires v.size == inverseFactor.size;
        ensures \result.size == v.size;
  @*/
  public Vector covarianceTimes(Vector v) {
    Vector half = inverseFactor.times(v).round(digits + GUARD_DIGITS);
    return inverseFactor.transpose().times(half).round(digits);
  }

  /*@ private behavior
        // partial: it says nothing of the entries.
        requires precision.matrix.definite() && 0 < digits <= 2000000;
        ensures \result.size == precision.matrix.size;
  @*/
  private static Matrix inverseFactor(Definiteness precision, int digits) {
    /*@ assert Forms.definiteIsSemidefinite(precision.matrix); @*/
    /*@ nullable @*/ Vector[] rows = new Vector[precision.size()];
    /*@ maintaining 0 <= k <= rows.length;
        maintaining (\forall int i; 0 <= i < k; rows[i] != null && rows[i].size == rows.length);
        loop_writes k, rows[*];
        decreases rows.length - k;
    @*/
    for (int k = 0; k < rows.length; k++) {
      Rational scale = Elementary.nearInverseSqrt(precision.weight(k), digits);
      rows[k] = precision.direction(k).times(scale).round(digits + 1);
    }
    return Matrix.of(rows);
  }
}
