package bco.internal.geometry.position;

import bco.internal.exact.Rational;
import bco.internal.exact.Verdict;
import bco.internal.geometry.Body;
import bco.internal.geometry.Polytope;
import bco.internal.geometry.Roundness;
import java.util.Optional;

/**
 * A shape in one of the paper's positions, with B(1) ⊂ K ⊂ B(2(d+1)) confirmed exactly.
 *
 * @param scale by how much the body was enlarged afterwards to hold B(1), or 1. An isotropic dK°
 *     does not always give B(1) ⊂ K, and John's position can touch B(1) before the map is rounded.
 */
public record Position(Method method, Placement placement, Rational scale) {
  private static final int SCALE_STEPS = 10_000;

  /** The identity if the shape is round already, and otherwise {@link #of(Shape)}. */
  public static Placement place(Shape shape) {
    Optional<Body> round = shape.unmoved().filter(Position::isRound);
    return round.map(Placement::identity).orElseGet(() -> of(shape).placement);
  }

  /** The isotropic position, or John's for a polytope with too many simplices to add up. */
  public static Position of(Shape shape) {
    return find(shape, Method.ISOTROPIC).orElseGet(() -> of(shape, Method.JOHN));
  }

  public static Position of(Shape shape, Method method) {
    return find(shape, method)
        .orElseThrow(
            () ->
                new Unplaceable(
                    "the polytope is beyond the limits of this method: its moments take too many"
                        + " simplices; the method john needs none"));
  }

  private static Optional<Position> find(Shape shape, Method method) {
    return shape.frame(method).map(frame -> confirm(shape, method, frame));
  }

  private static Position confirm(Shape shape, Method method, Frame proposed) {
    Rational shrink = fit(shape.image(proposed));
    Frame frame = proposed.times(shrink);
    Body body = shape.image(frame);
    if (!isRound(body)) {
      throw new IllegalStateException("the position that was found is not round");
    }
    return new Position(method, frame.placement(body), Rational.ONE.dividedBy(shrink));
  }

  /** The largest radius up to 1, in steps of 10⁻⁴, of a ball confirmed to be in the body. */
  private static Rational fit(Body body) {
    int fits = 0;
    int fails = SCALE_STEPS + 1;
    for (int trial = SCALE_STEPS; trial > fits; trial = (fits + fails) / 2) {
      if (body.scaled(Rational.of(SCALE_STEPS, trial)).containsUnitBall() == Verdict.YES) {
        fits = trial;
      } else {
        fails = trial;
      }
    }
    return Rational.of(fits, SCALE_STEPS);
  }

  private static boolean isRound(Body body) {
    Verdict round = Roundness.of(body);
    if (round == Verdict.UNDECIDED && body instanceof Polytope) {
      throw Unplaceable.tooManyFaces();
    }
    return round == Verdict.YES;
  }
}
