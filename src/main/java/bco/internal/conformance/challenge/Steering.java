package bco.internal.conformance.challenge;

import bco.internal.conformance.model.BonusSum;
import bco.internal.conformance.model.Phi;
import bco.internal.conformance.number.RealVector;
import org.jspecify.annotations.Nullable;

/**
 * The moves that scripts are made of. Each works with any sample, and is quicker with chosen ones.
 */
final class Steering {
  /** No ordinary move shrinks P by more than this in any direction. */
  private static final double LEAST_FACTOR = 0.25;

  private static final int HALVINGS = 6;
  private static final int STEPS_PER_DIMENSION = 8;

  private final Table table;
  private final Chance chance;

  Steering(Table table) {
    this.table = table;
    chance = table.chance();
  }

  /**
   * The next round's μ and P, if that round is an easy one: P is well conditioned, and μ itself
   * refutes a restart.
   */
  BonusSum.@Nullable Member easyNext(Turn turn, double strength) {
    BonusSum.Member next = turn.leastFactor(strength) < LEAST_FACTOR ? null : turn.next(strength);
    if (next == null) {
      return null;
    }
    double mostCondition = Math.max(table.isCoarse() ? 20 : 100, turn.precision().condition());
    boolean quiet =
        table.theta() == Double.POSITIVE_INFINITY
            || turn.excess(strength).valueAt(next.mean().near()) < table.theta() / 2;
    return quiet && next.precision().condition() <= mostCondition * (1 + 1e-9) ? next : null;
  }

  /** Tells this strength, or as much of it as keeps the next round easy. */
  void tellGently(Turn turn, double strength) {
    double tried = strength;
    for (int i = 0; i < HALVINGS && easyNext(turn, tried) == null; i++) {
      tried = i == HALVINGS - 1 ? 0 : tried / 2;
    }
    table.tell(tried);
  }

  /** Rounds with Y = 0, which change nothing but the bonuses. */
  void idle(int rounds) {
    for (int t = 0; t < rounds; t++) {
      table.ask();
      table.tell(0);
    }
  }

  /** Lets samples pass, with Y = 0, until one has ρ in this range. */
  Turn await(double least, double most) {
    while (true) {
      Turn turn = table.ask(chance.between(least, most));
      if (turn.length() >= least && turn.length() <= most) {
        return turn;
      }
      table.tell(0);
    }
  }

  /** Rounds with draws and losses of many sizes, none with a strength above this. */
  void wander(int rounds, double most) {
    for (int t = 0; t < rounds; t++) {
      Turn turn =
          table.ask(
              chance.normal(table.dimension()).times(chance.oneOf(1, 1, 1, 1, 0, 1e-5, 0.1, 2.5)));
      tellGently(turn, most * chance.between(-1, 1) * chance.oneOf(1, 1, 1, 1, 1, 1e-3, 1e-8, 0));
    }
  }

  /** One step of the free minimiser towards a point, of at most this length in the norm of P. */
  void stepTowards(RealVector point, double most) {
    Phi potential = table.potential();
    Turn turn = askAgainst(potential.gradient(point), chance.between(0.7, 1.3));
    tellGently(turn, strengthAgainst(turn, turn.potentialAfter(0).gradient(point), most));
  }

  /** Steps the free minimiser towards a point, and says if it came this near in the norm of P. */
  boolean moveTo(RealVector point, double within, double most) {
    for (int step = 0; step < STEPS_PER_DIMENSION * table.dimension(); step++) {
      Phi potential = table.potential();
      if (potential.precision().form(point.minus(potential.freeMinimiser())).near()
          <= within * within) {
        return true;
      }
      stepTowards(point, most);
    }
    return false;
  }

  /** Asks for a sample down this gradient, where a well both cancels it and adds convexity. */
  Turn askAgainst(RealVector gradient, double length) {
    RealVector down = table.potential().precision().cholesky().inverse().times(gradient).negate();
    // A little noise shows the program's root in new directions, and keeps the rounds unlike.
    return table.ask(down.plus(chance.direction(down.size()).times(0.15 * down.length())), length);
  }

  /** The strength that cancels as much of a gradient as a step of at most this length can. */
  static double strengthAgainst(Turn turn, RealVector gradient, double most) {
    if (turn.length() == 0) {
      return 0;
    }
    double whole = Math.sqrt(turn.precision().cholesky().inverse().form(gradient).near());
    double along = -gradient.dot(turn.residual()).near() / turn.length();
    return turn.strengthFor(whole > most ? along * most / whole : along);
  }
}
