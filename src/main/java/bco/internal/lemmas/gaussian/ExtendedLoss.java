package bco.internal.lemmas.gaussian;

import bco.internal.environment.Loss;
import bco.internal.environment.LovaszLoss;
import bco.internal.environment.PiecewiseLoss;
import bco.internal.exact.Definiteness;
import bco.internal.exact.Matrix;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Range;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The extension f = π₊·ℓ(x/π₊) + 2v of a convex loss with values in [0, 1], and its Gaussian
 * integrals. Each is the closed form if that is narrow enough, and is otherwise cut down by
 * cubature where the dimension allows.
 */
public final class ExtendedLoss {
  /** The least effort, which gives about one digit. Each 1 more doubles the work. */
  public static final int ROUGH = -2;

  private static final int PLACES = 15;
  private static final Range UNIT = Range.of(0, 1);

  private final Gauge gauge;
  private final Loss loss;
  private final List<Piece> pieces;

  public ExtendedLoss(Gauge gauge, Loss loss) {
    this.gauge = gauge;
    this.loss = loss;
    this.pieces = piecesOf(loss).stream().map(Piece::of).toList();
  }

  /** Whether values are cheap enough, and cells few enough, for cubature. */
  public boolean allowsCubature() {
    boolean cheap = gauge.isExplicit() && !pieces.isEmpty();
    return gauge.dimension() <= (cheap ? Cubature.LARGEST_DIMENSION : 2);
  }

  /** The values of f over a box. */
  public Range over(Range[] box) {
    return at(Jet.over(box)).value();
  }

  /** The moments of f. */
  public GaussianMoments moments(Gaussian law, int effort) {
    GaussianMoments closed = new ClosedForm(gauge, law).moments(pieces);
    return isSettled(closed.mean(), effort)
        ? closed
        : closed.meet(cubature(this::at, law, effort).moments());
  }

  /** E f². */
  public Range meanSquare(Gaussian law, int effort) {
    Range closed = UNIT.plus(new ClosedForm(gauge, law).excessNorm()).square();
    return meanSquare(this::at, closed, law, effort);
  }

  /** E v². */
  public Range nudgeMeanSquare(Gaussian law, int effort) {
    return meanSquare(this::nudge, new ClosedForm(gauge, law).nudgeNorm().square(), law, effort);
  }

  /** The moments of v, where there is cubature. */
  public GaussianMoments nudgeMoments(Gaussian law, int effort) {
    return cubature(this::nudge, law, effort).moments();
  }

  /** The most that an integral costs at this effort, in steps of cubature on a plane polytope. */
  public long cost(int effort) {
    int price = (pieces.isEmpty() ? 8 : 1 + pieces.size() / 8) + gauge.cost();
    return (long) Cubature.steps(gauge.dimension(), effort)
        * price
        * (gauge.dimension() < 3 ? 1 : 4);
  }

  Jet at(Jet[] x) {
    Jet reach = gauge.at(x);
    if (reach.value().upper() < 1) {
      return lossAt(x);
    }
    Jet overshoot = reach.max(Jet.ONE);
    Jet shrink = overshoot.reciprocal();
    Jet[] action = new Jet[x.length];
    Arrays.setAll(action, i -> x[i].times(shrink));
    return overshoot.times(lossAt(action)).plus(gauge.nudge(reach).times(Range.of(2)));
  }

  private Jet nudge(Jet[] x) {
    return gauge.nudge(gauge.at(x));
  }

  /** The square of a convex function that is at least 0 is convex. */
  private Range meanSquare(Function<Jet[], Jet> h, Range closed, Gaussian law, int effort) {
    return isSettled(closed, effort)
        ? closed
        : Ranges.meet(closed, cubature(h.andThen(y -> y.times(y)), law, effort).mean());
  }

  /** Cubature often ends well within its tolerance, so the closed form must too. */
  private boolean isSettled(Range closed, int effort) {
    return !allowsCubature() || Ranges.width(closed) <= Cubature.tolerance(effort) / 100;
  }

  /** By Lemmas 3 and 4(d), v ≤ f ≤ (2 + 4/ε)(1 + ‖x‖). */
  private Cubature cubature(Function<Jet[], Jet> h, Gaussian law, int effort) {
    Range growth = Range.of(4).dividedBy(gauge.epsilon()).plus(Range.of(2));
    return new Cubature(h, growth.square(), law, effort);
  }

  /** The quadratics whose maximum the loss is, or none if they are unknown or too many. */
  private static List<Quadratic> piecesOf(Loss loss) {
    if (loss instanceof LovaszLoss lovasz && lovasz.shift().size() <= Cubature.LARGEST_DIMENSION) {
      // It has a piece for each order of the cube's coordinates, and these points have every order.
      Matrix back = lovasz.map().transpose();
      Definiteness gram = Definiteness.of(back.times(lovasz.map()));
      Map<Vector, Quadratic> bySlope = new LinkedHashMap<>();
      for (int code = 0; code < 27; code++) {
        Vector ranks =
            Vector.ofDoubles(code % 3, code / 3 % 3, Math.floorDiv(code, 9)).resized(back.size());
        Quadratic piece = loss.pieceAt(gram.solve(back.times(ranks.minus(lovasz.shift()))));
        bySlope.put(piece.b(), piece);
      }
      return List.copyOf(bySlope.values());
    }
    return loss instanceof PiecewiseLoss listed ? listed.pieces() : List.of();
  }

  private Jet lossAt(Jet[] x) {
    return pieces.isEmpty() ? Jet.opaque(asked(x)) : Piece.highest(pieces, x);
  }

  /**
   * A loss that does not list its pieces is asked at a short decimal near the box. Within ε/2 of
   * K_ε it is (2/ε)-Lipschitz.
   */
  private Range asked(Jet[] x) {
    Rational[] near = new Rational[x.length];
    Range distance = Range.ZERO;
    Range scale = Range.of(1e15);
    for (int i = 0; i < x.length; i++) {
      long units = Math.round(x[i].value().times(scale).midpoint());
      near[i] = Rational.of(units).timesPowerOfTen(-PLACES);
      Range rounded = Range.of(Math.nextDown((double) units), Math.nextUp((double) units));
      distance = distance.plus(x[i].value().minus(rounded.dividedBy(scale)).abs());
    }
    Range error = distance.times(2).dividedBy(gauge.epsilon());
    return error.upper() < 1
        ? Range.of(loss.valueAt(Vector.of(near))).plus(Ranges.plusOrMinus(error))
        : UNIT;
  }
}
