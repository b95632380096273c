package bco.internal.conformance.challenge;

import bco.internal.conformance.model.BonusSum;
import bco.internal.conformance.number.RealMatrix;
import java.util.function.DoubleUnaryOperator;

/** Scripts that shape P: to test the sampler on it, or to break it. */
final class PrecisionScripts {
  private final Table table;
  private final Steering steer;

  PrecisionScripts(Table table) {
    this.table = table;
    steer = new Steering(table);
  }

  /** An ordinary run, on losses in [0, 1]. */
  void plainRun(int rounds) {
    for (int t = 0; t < rounds; t++) {
      Turn turn = table.ask();
      double loss = table.chance().between(0, 1);
      if (steer.easyNext(turn, turn.strengthOf(loss)) == null) {
        steer.tellGently(turn, turn.strengthOf(loss));
      } else {
        table.tellLoss(loss);
      }
    }
  }

  /** Draws that are far longer than any that chance would give. */
  void longDraws() {
    for (double length : new double[] {4, 7, 12, 40}) {
      Turn turn = table.ask(length);
      steer.tellGently(turn, 0.3 * table.chance().sign() / (1 + turn.length() * turn.length()));
    }
    steer.wander(2, 0.1);
  }

  /** Tilts Σ, and then leaves it alone for this many normal draws. */
  void sampleTilted(int rounds) {
    for (int shaped = 0; shaped < 6 || tilt(table.potential().precision()) < 0.75; shaped++) {
      Turn turn = table.ask();
      DoubleUnaryOperator miss =
          strength -> {
            BonusSum.Member next = steer.easyNext(turn, strength);
            return next == null ? Double.NaN : tilt(next.precision()) - 0.8;
          };
      table.tell(table.dimension() == 1 ? 0 : Aim.at(miss, 1, 0.01).strength());
    }
    steer.idle(rounds);
  }

  /** Takes P to the brink, plays on, and then takes it just over. */
  void barelyBreak() {
    scaleAlong(steer.await(1.4, 4), table.isCoarse() ? 0.008 : 0.001);
    steer.wander(3, 0.1);
    scaleAlong(steer.await(1.4, 4), table.isCoarse() ? -0.05 : -0.001);
    steer.wander(1, 0);
  }

  /** Leaves P positive definite, but only just, next to its largest entry. */
  void flatten() {
    Turn turn = steer.await(1.4, 4);
    scaleAlong(turn, table.reportsCovariance() ? 1e-5 : 1e-9);
    steer.idle(1);
  }

  /** Makes P negative across a sample with ρ in this range, which can leave det P positive. */
  void breakAcross(double least, double most) {
    steer.wander(2, 0.3);
    Turn turn = steer.await(least, most);
    table.tell(
        table.dimension() > 1 || turn.length() < 1
            ? 1.3 / Math.min(1, Math.abs(1 - turn.length() * turn.length()))
            : -3);
    steer.wander(1, 0);
  }

  private void scaleAlong(Turn turn, double factor) {
    table.tell(turn.strengthLeaving(factor));
  }

  /**
   * The largest correlation of two coordinates of X, of either sign; 1 if there is one coordinate.
   */
  private static double tilt(RealMatrix precision) {
    return precision.size() == 1 ? 1 : precision.cholesky().inverse().largestCorrelation();
  }
}
