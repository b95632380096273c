package bco.internal.geometry.position;

import bco.internal.exact.Elementary;
import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.geometry.Body;
import bco.internal.geometry.implicit.LpBall;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The set ‖x − centre‖_p ≤ radius, for p ≥ 1 and a positive radius. */
public record LpShape(Rational p, Vector centre, Rational radius) implements Shape {
  /** Up to this dimension the 2^d facets of the ball of p = 1 are written out. */
  private static final int LISTED_DIMENSION = 8;

  /** The same set as an ellipsoid or a polytope where it is one, since more is exact for those. */
  public Shape simplest() {
    int dimension = dimension();
    if (p.equals(Rational.TWO) || dimension == 1) {
      return new EllipsoidShape(Matrix.identity(dimension), centre, radius);
    }
    if (!p.equals(Rational.ONE) || dimension > LISTED_DIMENSION) {
      return this;
    }
    List<Vector> signs =
        IntStream.range(0, 1 << dimension)
            .mapToObj(bits -> Frame.vector(dimension, i -> Rational.of(1 - 2L * (bits >> i & 1))))
            .toList();
    return PolytopeShape.of(
        signs, Frame.vector(signs.size(), i -> signs.get(i).dot(centre).plus(radius)));
  }

  @Override
  public int dimension() {
    return centre.size();
  }

  @Override
  public Optional<Body> unmoved() {
    return centre.isZero() ? Optional.of(new LpBall(dimension(), p, radius)) : Optional.empty();
  }

  /** The polar is the ball of q, with 1/p + 1/q = 1. */
  @Override
  public Optional<Frame> frame(Method method) {
    double inverse = 1 / p.toDouble();
    Rational reach = Rational.ofDouble(StrictMath.pow(dimension(), Math.max(0, 1 - 2 * inverse)));
    Rational factor =
        method.factorSquared(dimension(), variance(inverse), variance(1 - inverse), reach);
    Rational length = Elementary.sqrt(radius.square().dividedBy(factor), 20).lower();
    return Optional.of(Frame.ofLength(centre, length.round(7)));
  }

  @Override
  public Body image(Frame frame) {
    return new LpBall(dimension(), p, radius.dividedBy(frame.axes().get(0, 0)).reduced());
  }

  /** On the unit ball of p = 1/s: Γ(1 + 3s)Γ(1 + ds) / (3Γ(1 + s)Γ(1 + (d + 2)s)). */
  private Rational variance(double s) {
    double above = logFactorial(3 * s) + logFactorial(dimension() * s);
    double below = logFactorial(s) + logFactorial((dimension() + 2) * s);
    return Rational.ofDouble(StrictMath.exp(above - below) / 3);
  }

  /** log Γ(1 + x) less a constant, to 10⁻⁸, by Stirling's series at x + 100. */
  private static double logFactorial(double x) {
    double far = x + 100;
    double sum = (far + 0.5) * StrictMath.log(far) - far + 1 / (12 * far);
    for (int i = 1; i <= 100; i++) {
      sum -= StrictMath.log(x + i);
    }
    return sum;
  }
}
