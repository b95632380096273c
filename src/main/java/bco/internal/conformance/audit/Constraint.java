package bco.internal.conformance.audit;

import bco.internal.exact.Matrix;
import bco.internal.exact.Quadratic;
import bco.internal.geometry.Body;
import bco.internal.geometry.Ellipsoid;
import bco.internal.geometry.Polytope;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** ‖x − vector‖²_shape ≤ level, or ⟨vector, x⟩ ≤ level if there is no shape. */
record Constraint(@Nullable Square shape, Column vector, Real level) {
  /** The constraints of a polytope or an ellipsoid, which are the bodies that a trace can name. */
  static List<Constraint> of(Body body, Arithmetic arithmetic) {
    if (body instanceof Polytope polytope) {
      return IntStream.range(0, polytope.facetCount())
          .mapToObj(
              i ->
                  new Constraint(
                      null,
                      Column.rounded(arithmetic, polytope.normal(i)),
                      arithmetic.rounded(polytope.offset(i))))
          .toList();
    }
    Ellipsoid ellipsoid = (Ellipsoid) body;
    Matrix q = ellipsoid.shape();
    Square shape = new Square(q.size(), i -> Column.rounded(arithmetic, q.row(i)));
    return List.of(
        new Constraint(shape, Column.rounded(arithmetic, ellipsoid.centre()), arithmetic.exact(1)));
  }

  /** The constraint of the set scaled about the origin. */
  Constraint scaled(Real factor) {
    return shape == null
        ? new Constraint(null, vector, level.times(factor))
        : new Constraint(shape, vector.times(factor), level.times(factor).times(factor));
  }

  /** Positive outside the set. */
  Real excess(Column x) {
    return (shape == null ? vector.dot(x) : shape.form(x.minus(vector))).minus(level);
  }

  /** The direction of the gradient; for an ellipsoid it is half the gradient. */
  Column normal(Column x) {
    return shape == null ? vector : shape.times(x.minus(vector));
  }

  /** The Minkowski functional, which is negative behind a half-space. */
  Real gauge(Column x) {
    if (shape == null) {
      return vector.dot(x).over(level);
    }
    Real alpha = level.minus(shape.form(vector));
    Real beta = vector.dot(shape.times(x));
    return beta.times(beta).plus(alpha.times(shape.form(x))).sqrt().minus(beta).over(alpha);
  }

  Quadratic toQuadratic() {
    return shape == null
        ? Quadratic.affine(vector.toVector(), level.toRational().negate())
        : Quadratic.around(vector.toVector(), shape.toMatrix(), level.toRational());
  }
}
