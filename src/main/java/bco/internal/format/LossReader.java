package bco.internal.format;

import bco.internal.environment.BestPoint;
import bco.internal.environment.Game;
import bco.internal.environment.Loss;
import bco.internal.environment.PiecewiseLoss;
import bco.internal.environment.Schedule;
import bco.internal.exact.Definiteness;
import bco.internal.exact.Matrix;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.exact.Verdict;
import bco.internal.geometry.Body;
import bco.internal.geometry.position.Placement;
import java.util.ArrayList;
import java.util.List;

/** Reads the {@code loss} object, and confirms that each loss is convex and in [0, 1] on K. */
final class LossReader {
  private static final int SHOWN_DIGITS = 6;

  private final Body body;
  private final Placement placement;
  private final boolean onSets;
  private final List<String> doubts = new ArrayList<>();

  LossReader(Game game) {
    this.body = game.configuration().body();
    this.placement = game.placement();
    this.onSets = game.onSets();
  }

  /** The bounds on the losses read so far that could be neither confirmed nor refuted. */
  List<String> doubts() {
    return doubts;
  }

  /** The losses as functions of the positioned coordinates. */
  Schedule read(Node node) {
    if (!type(node).equals("schedule")) {
      return Schedule.constant(single(node));
    }
    List<Schedule.Segment> segments = new ArrayList<>();
    for (Node segment : node.allow("type", "segments").get("segments").parts()) {
      int rounds = segment.allow("rounds", "loss").get("rounds").integer(1, Limits.ROUNDS);
      segments.add(new Schedule.Segment(rounds, single(segment.get("loss"))));
    }
    return new Schedule(segments);
  }

  private Loss single(Node node) {
    String type = type(node);
    if (type.equals("schedule")) {
      throw node.error("schedules do not nest");
    }
    if (onSets != (type.equals(SetLossReader.TABLE) || type.equals(SetLossReader.CUT))) {
      throw node.error("set functions, and only they, go with the body {\"type\":\"sets\"}");
    }
    if (onSets) {
      return SetLossReader.read(node, body.dimension())
          .after(placement.inverse(), placement.shift());
    }
    PiecewiseLoss given = type.equals("quadratic") ? quadratic(node) : maxAffine(node);
    PiecewiseLoss loss = given.after(placement.inverse(), placement.shift());
    refuseIfPlainlyOutOfRange(node, loss);
    confirmAtMostOne(node, loss);
    confirmNonNegative(node, loss);
    return loss;
  }

  private static String type(Node node) {
    return node.get("type")
        .choice("quadratic", "max-affine", SetLossReader.TABLE, SetLossReader.CUT, "schedule");
  }

  private PiecewiseLoss quadratic(Node node) {
    node.allow("type", "a", "b", "c");
    Matrix a = node.get("a").matrix(body.dimension()).symmetricPart();
    Definiteness curvature = Definiteness.of(a);
    if (!curvature.isPositiveSemidefinite()) {
      Vector direction = curvature.witness().dividedBy(curvature.witness().maxNorm());
      throw node.get("a")
          .error("the loss is not convex: it curves down along " + direction.round(SHOWN_DIGITS));
    }
    return PiecewiseLoss.of(
        Quadratic.of(a, node.get("b").vector(body.dimension()), node.get("c").number()));
  }

  private PiecewiseLoss maxAffine(Node node) {
    Vector[] slopes = node.allow("type", "slopes", "offsets").get("slopes").rows(body.dimension());
    Vector offsets = node.get("offsets").vector(slopes.length);
    List<Quadratic> pieces = new ArrayList<>();
    for (int i = 0; i < slopes.length; i++) {
      pieces.add(Quadratic.affine(slopes[i], offsets.get(i)));
    }
    return new PiecewiseLoss(pieces);
  }

  /** The searches below could take minutes on a loss of size 1e9999, which a few points expose. */
  private void refuseIfPlainlyOutOfRange(Node node, Loss loss) {
    Vector origin = Vector.zero(body.dimension());
    if (loss.valueAt(origin).isBelow(Rational.ONE.negate())) {
      throw tooLow(node, loss.valueAt(origin));
    }
    for (int i = 0; i < 2 * origin.size(); i++) {
      Vector point = origin.with(i / 2, i % 2 == 0 ? Rational.HALF : Rational.HALF.negate());
      if (Rational.ONE.isBelow(loss.valueAt(point)) && body.contains(point)) {
        throw tooHigh(node);
      }
    }
  }

  private static BadInput tooHigh(Node node) {
    return node.error("the loss exceeds 1 on the body, but must lie in [0, 1] there");
  }

  private static BadInput tooLow(Node node, Rational value) {
    return node.error(
        "the loss falls to about "
            + value.round(SHOWN_DIGITS)
            + " on the body, but must lie in [0, 1] there");
  }

  private void confirmAtMostOne(Node node, PiecewiseLoss loss) {
    boolean confirmed = true;
    for (Quadratic piece : loss.pieces()) {
      Verdict verdict = body.satisfies(piece.plus(Rational.ONE.negate()));
      if (verdict == Verdict.NO) {
        throw tooHigh(node);
      }
      confirmed &= verdict == Verdict.YES;
    }
    if (!confirmed) {
      doubts.add(node.place() + ": undecided whether the loss is at most 1 on the body");
    }
  }

  private void confirmNonNegative(Node node, Loss loss) {
    BestPoint best = new BestPoint(body, List.of(new Schedule.Segment(1, loss)));
    Verdict verdict = best.isNonNegative();
    if (verdict == Verdict.NO) {
      throw tooLow(node, loss.valueAt(best.point()));
    }
    if (verdict == Verdict.UNDECIDED) {
      doubts.add(
          node.place()
              + ": undecided whether the loss is at least 0 on the body; it is at least "
              + best.total().lower().enclose(1).lower());
    }
  }
}
