package bco.internal.conformance.model;

import bco.internal.conformance.number.Arithmetic;
import bco.internal.conformance.number.Real;
import bco.internal.geometry.Body;
import bco.internal.geometry.Ellipsoid;
import bco.internal.geometry.Polytope;
import bco.internal.geometry.implicit.LpBall;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The body, by its constraints.
 *
 * @param whole those of K
 * @param shrunken those of K_ε
 */
public record Domain(List<Constraint> whole, List<Constraint> shrunken, Real epsilon) {
  /** From a polytope, an ellipsoid or an ℓ_p ball, which are the bodies that a file can name. */
  public static Domain of(Body body, Real epsilon) {
    List<Constraint> whole = constraints(body, epsilon.arithmetic());
    Real shrink = epsilon.negate().plus(1);
    return new Domain(whole, whole.stream().map(each -> each.scaled(shrink)).toList(), epsilon);
  }

  private static List<Constraint> constraints(Body body, Arithmetic arithmetic) {
    if (body instanceof Polytope polytope) {
      return IntStream.range(0, polytope.facetCount())
          .<Constraint>mapToObj(
              i ->
                  new HalfSpace(
                      arithmetic.rounded(polytope.normal(i)),
                      arithmetic.rounded(polytope.offset(i))))
          .toList();
    }
    if (body instanceof LpBall ball) {
      return List.of(new NormBound(ball.p(), arithmetic.rounded(ball.radius())));
    }
    Ellipsoid ellipsoid = (Ellipsoid) body;
    return List.of(
        new QuadraticBound(
            arithmetic.rounded(ellipsoid.shape()),
            arithmetic.rounded(ellipsoid.centre()),
            arithmetic.exact(1),
            0));
  }
}
