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
  private final Body shrunkenBody;
  private final ConstraintIndex ellipsoids = new ConstraintIndex();

  public FocusRegion(Body shrunkenBody) {
    this.shrunkenBody = shrunkenBody;
  }

  /** Keeps only the x with ‖x − μ‖²_P ≤ F_max. P must be positive definite. */
  public void narrow(Vector mean, Matrix precision, Rational radiusSquared) {
    ellipsoids.add(Quadratic.around(mean, precision, radiusSquared));
  }

  @Override
  public @Nullable Quadratic cut(Vector x) {
    Quadratic boundary = shrunkenBody.cut(x);
    return boundary != null ? boundary : ellipsoids.cut(x);
  }
}
