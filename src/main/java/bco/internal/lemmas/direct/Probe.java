package bco.internal.lemmas.direct;

import bco.internal.environment.Loss;
import bco.internal.exact.Interval;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.lemmas.Run;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A point x with enclosures of π₊(x) and ℓ(x/π₊(x)), from which the extension is made. */
final class Probe {
  /** A coarse enclosure is cheap and settles most comparisons. A fine one is exact if it can be. */
  enum Accuracy {
    COARSE,
    FINE
  }

  private static final int COARSE_DIGITS = 20;

  private record Box(Interval overshoot, Interval loss) {}

  private final Run run;
  private final Loss loss;
  private final Vector point;
  private final Box coarse;
  private @Nullable Box fine;

  Probe(Run run, Loss loss, Vector point) {
    this.run = run;
    this.loss = loss;
    this.point = point;
    Box box = box(overshoot(COARSE_DIGITS).outward(COARSE_DIGITS), COARSE_DIGITS);
    // A loss with fractions in it would cost a gcd in every sum.
    this.coarse =
        box.loss.lower().isDecimal()
            ? box
            : new Box(box.overshoot, box.loss.outward(COARSE_DIGITS));
  }

  Vector point() {
    return point;
  }

  /** The same loss at another point. */
  Probe at(Vector other) {
    return new Probe(run, loss, other);
  }

  /** ℓ(x) itself, not through the extension. */
  Rational plainLoss() {
    return loss.valueAt(point);
  }

  /** The range of a formula in π₊ and ℓ that is affine in each, and so extreme at a corner. */
  Interval range(Accuracy accuracy, BinaryOperator<Rational> formula) {
    Box box = accuracy == Accuracy.FINE ? fine() : coarse;
    return across(box.overshoot, p -> across(box.loss, l -> Interval.of(formula.apply(p, l))));
  }

  private static Interval across(Interval side, Function<Rational, Interval> value) {
    Interval first = value.apply(side.lower());
    return side.isPoint() ? first : first.hull(value.apply(side.upper()));
  }

  private Box fine() {
    if (fine == null) {
      // A mean on the boundary is placed to twice the working digits.
      int digits = 3 * run.digits();
      Interval overshoot = overshoot(digits);
      fine =
          overshoot.isPoint()
              ? new Box(overshoot, Interval.of(loss.valueAt(point.dividedBy(overshoot.lower()))))
              : box(overshoot, digits);
    }
    return fine;
  }

  private Interval overshoot(int digits) {
    return run.extension().overshoot(point, digits);
  }

  /** Along the ray the loss is convex: below its ends, and above its tangent at one of them. */
  private Box box(Interval overshoot, int digits) {
    Interval shrink = Interval.of(Rational.ONE).dividedBy(overshoot).outward(digits);
    Vector near = point.times(shrink.lower());
    Quadratic piece = loss.pieceAt(near);
    Interval value = Interval.of(piece.valueAt(near));
    if (shrink.isPoint()) {
      return new Box(overshoot, value);
    }
    Interval tangent = value.plus(piece.gradientAt(near).dot(point).times(shrink.width()));
    Interval far = Interval.of(loss.valueAt(point.times(shrink.upper())));
    return new Box(overshoot, value.hull(tangent).hull(far));
  }
}
