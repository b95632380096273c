package bco.internal.conformance.challenge;

import bco.internal.conformance.number.RealVector;
import bco.internal.conformance.search.RestartSearch;

/**
 * Scripts that take the restart test to its threshold. A restart needs negative regret on the
 * estimates, which ordinary losses almost never give. There are two ways to it.
 */
final class RestartScripts {
  /** The steps of a round trip, as a share of √F. Each costs half its square in regret. */
  private static final double STRIDE = 0.07;

  /** A short sample and a negative Y make a term that is convex in every direction. */
  private static final double CONVEX_LENGTH = 0.85;

  private final Table table;
  private final Steering steer;

  RestartScripts(Table table) {
    this.table = table;
    steer = new Steering(table);
  }

  /**
   * Walks μ out until it takes a bonus for distance, and back until the gradients cancel. The bonus
   * makes the way back gain more than the way out lost. With λ√F small the objective is nearly
   * linear, so its peak is on the boundary of K_t, unless κ holds it inside.
   */
  void roundTrip(RealVector heading, int idleRounds) {
    double stride = STRIDE * table.radius();
    steer.idle(1);
    double size = Math.sqrt(table.potential().precision().form(heading).near());
    RealVector turningPoint = heading.times(0.62 * table.radius() / size);
    RealVector tilt = heading.times(0);
    while (table.bonusCount() < 2) {
      RealVector miss = table.potential().gradient(turningPoint);
      Turn turn = steer.askAgainst(miss, CONVEX_LENGTH);
      tilt = push(turn, Steering.strengthAgainst(turn, miss, stride));
    }
    steer.idle(idleRounds);
    int before = table.restarts();
    for (int side = -1; table.restarts() == before; ) {
      Turn turn = steer.askAgainst(tilt, CONVEX_LENGTH);
      double strength =
          Steering.strengthAgainst(turn, turn.excess(0).gradientAt(turn.mean().near()), stride);
      double target = table.theta() + side * table.restartMargin();
      if (turn.excess(strength).valueAt(turn.mean().near()) > target
          && lowest(turn, strength, target) > target) {
        Aim aim = aim(turn, target, 2 * Math.abs(strength));
        strength = aim.strength();
        side = aim.hit() ? 1 : side;
      }
      tilt = push(turn, strength);
    }
  }

  /**
   * Digs a well that throws μ some widths away, and a second well where it lands. With λ√F large
   * each well lifts the other, so the objective has two peaks, and the one at μ is the lower. The
   * first sample has its ρ in this range; the shorter it is, the more P grows.
   */
  void digTwoWells(double shortest, double longest) {
    table.allowFarPeaks();
    Turn turn = steer.await(shortest, longest);
    double lambda = table.parameters().lambda().near();
    double widths = table.chance().between(4.2, 4.5);
    double along = turn.leastFactor(0);
    double length = turn.length();
    // μ moves by 2|a|ρ widths, over the factor by which P changes along the sample.
    double strength = -widths * along / (2 * length + widths * (length * length - 1));
    table.tell(strength);
    double depth = -2 * strength * (1 - lambda) * (1 - lambda) / (lambda * lambda);
    deepenTo(table.theta() - 0.15 * depth);
  }

  /**
   * Digs two wells, and deepens the second to a near miss and then to a restart; this many times.
   */
  void balanceWells(int times) {
    for (int i = 0; i < times; i++) {
      digTwoWells(0.92, 1.15);
      deepenTo(table.theta() - table.restartMargin());
      // In higher dimension, so close a restart between two wells takes the judge seconds.
      if (table.dimension() < 5 && table.restarts() == i) {
        deepenTo(table.theta() + table.restartMargin());
      }
    }
  }

  /** A round with Y = 0, whose new ellipsoid may cut off the far peak and so cause a restart. */
  void cutOff() {
    steer.idle(1);
  }

  /**
   * From a near miss, lifts both wells past θ with a third, further out. Only that one then refutes
   * a restart, and no climb from μ or from the last round's witness gets there.
   */
  void digThirdWell() {
    deepenTo(table.theta() - table.restartMargin());
    Turn turn = table.ask(table.potential().freeMinimiser(), 3.5);
    double lambda = table.parameters().lambda().near();
    RealVector bottom = turn.mean().plus(turn.residual().times((1 - lambda) / lambda));
    double before = turn.excess(0).valueAt(bottom.near());
    double gain = before - turn.excess(-1).valueAt(bottom.near());
    table.tell(-1.3 * before / gain);
  }

  /** A well so deep and so far out that P is left indefinite, for a restart to discard. */
  void overdig() {
    Turn turn = steer.await(1.35, 1.8);
    table.tell(turn.strengthLeaving(-0.15));
  }

  /**
   * On the line: digs a well that throws μ far away, and fills it from there with a long draw. That
   * estimate is next to nothing at μ, and yet it causes the restart.
   */
  void fillFromAfar() {
    table.allowFarPeaks();
    double widths = 9;
    Turn dig = table.ask(1);
    double strength = -(widths + 1) * dig.leastFactor(0) / 2;
    table.tell(strength);
    double shrinkage = dig.leastFactor(0);
    Turn fill = table.ask(dig.residual().negate(), widths * Math.sqrt(shrinkage));
    table.tell(-strength * StrictMath.exp((1 - fill.length() * fill.length()) / 2));
    steer.wander(2, 0.1);
  }

  private void deepenTo(double target) {
    int before = table.restarts();
    for (boolean hit = false; !hit && table.restarts() == before; ) {
      Turn turn = table.ask(table.chance().between(0.2, 0.8));
      Aim aim = turn.length() < 0.9 ? aim(turn, target, 3) : new Aim(0, false);
      table.tell(aim.hit() ? aim.strength() : 0);
      hit = aim.hit();
    }
  }

  /** Tells the strength, and gives the gradient of the excess afterwards. */
  private RealVector push(Turn turn, double strength) {
    RealVector tilt = turn.excess(strength).gradientAt(turn.mean().near());
    table.tell(strength);
    return tilt;
  }

  private Aim aim(Turn turn, double target, double most) {
    return Aim.at(
        strength ->
            turn.leastFactor(strength) < 0.2 ? Double.NaN : lowest(turn, strength, target) - target,
        most,
        table.restartMargin() / 10);
  }

  private double lowest(Turn turn, double strength, double target) {
    RestartSearch search = turn.search(strength);
    search.staysAbove(target);
    return search.best().value();
  }
}
