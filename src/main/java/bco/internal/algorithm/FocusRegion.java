package bco.internal.algorithm;

import bco.internal.exact.Matrix;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.geometry.Body;
import bco.internal.geometry.ConvexSet;
import bco.internal.optimise.ConstraintIndex;
import org.jspecify.annotations.Nullable;

/** K_t: the body K_ε, cut by one ellipsoid a round. It shrinks in place. */
public final class FocusRegion implements ConvexSet {
  private final /*@ spec_public @*/ Body shrunkenBody;
  private final /*@ spec_public @*/ ConstraintIndex ellipsoids = new ConstraintIndex();

  /*@ // trusted: ConstraintIndex, Minimiser, GlobalBound and ExponentialSum are not proved. Proofs
      // here rest on their models in specs/jml/bco.
      public invariant shrunkenBody.dim == dim;
  @*/

  /*@ // trusted: FocusRegion.meaning: as it is made, the region is the body.
      public normal_behavior
        ensures \result && (has(x) <==> shrunkenBody.has(x));
      public model heap_free helper boolean meaning(Vector x);
  @*/

  /*@ public normal_behavior
        ensures this.shrunkenBody == shrunkenBody && \fresh(ellipsoids);
        pure
  @*/
  public FocusRegion(Body shrunkenBody) {
    this.shrunkenBody = shrunkenBody;
    /*@ set dim = shrunkenBody.dim; @*/
  }

  /** Keeps only the x with ‖x − μ‖²_P ≤ F_max. P must be positive definite. */
  /*@ public behavior
        requires mean.size == dim && precision.size == dim;
        assignable ellipsoids.newest;
        ensures ellipsoids.newest != null && ellipsoids.newest.a == precision;
        ensures ellipsoids.newest.c.value == precision.bilinear(mean, mean) - radiusSquared.value;
        ensures (\forall int i; 0 <= i < dim;
            ellipsoids.newest.b.at(i) == -2 * precision.rowAt(i).inner(mean));
  @*/
  public void narrow(Vector mean, Matrix precision, Rational radiusSquared) {
    ellipsoids.add(Quadratic.around(mean, precision, radiusSquared));
  }

  /*@ also public normal_behavior
        // partial: of the ellipsoids it says only that a cut is positive at x.
        requires x.size == dim;
        assignable \nothing;
        ensures \result == null ==> shrunkenBody.has(x);
  @*/
  @Override
  public /*@ nullable @*/ @Nullable Quadratic cut(Vector x) {
    /*@ assert meaning(x); @*/
    /*@ nullable @*/ Quadratic boundary = shrunkenBody.cut(x);
    return boundary != null ? boundary : ellipsoids.cut(x);
  }
}
