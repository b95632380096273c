package bco.internal.environment;

import bco.internal.exact.Interval;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import java.util.List;

/**
 * The best fixed point for the first rounds of a problem, in the positioned coordinates. On sets it
 * is the corner of the best set.
 *
 * @param total an enclosure of the least total loss
 */
public record Hindsight(Vector point, Interval total) {
  /** For at least one round. */
  public static Hindsight of(Problem problem, int rounds) {
    List<Schedule.Segment> losses = problem.losses().between(1, rounds);
    if (problem.game().onSets()) {
      return bestSet(problem.game(), losses);
    }
    BestPoint best = new BestPoint(problem.configuration().body(), losses);
    return new Hindsight(best.point(), best.total());
  }

  private static Hindsight bestSet(Game game, List<Schedule.Segment> losses) {
    int dimension = game.configuration().dimension();
    Vector totals = Vector.zero(1 << dimension);
    for (Schedule.Segment segment : losses) {
      Vector values = ((LovaszLoss) segment.loss()).function().values();
      totals = totals.plus(values.times(Rational.of(segment.rounds())));
    }
    int best = 0;
    for (int set = 1; set < totals.size(); set++) {
      best = totals.get(set).isBelow(totals.get(best)) ? set : best;
    }
    Vector corner = game.placement().toPositioned(Subsets.corner(best, dimension));
    return new Hindsight(corner, Interval.of(totals.get(best)));
  }

  /** The regret of having paid this much. */
  public Interval regret(Rational paid) {
    return total.negate().plus(paid);
  }
}
