package bco.internal.conformance.challenge;

import bco.internal.conformance.model.BonusSum;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Scripts that take the bonus test to each of its thresholds, from both sides. */
final class BonusScripts {
  /** The bonuses that lead up to a test keep c below this share of the cap. */
  private static final double ROOM = 0.6;

  private static final int BISECTIONS = 40;

  private final Table table;
  private final Steering steer;
  private final Chance chance;

  private final double close;

  /**
   * The three quantities of the next round's test, each over its threshold.
   *
   * @param bonuses E as that round finds it
   */
  private record Prospect(BonusSum bonuses, BonusSum.Member round, double fmax) {
    /** The least s with P ⪯ s·S. */
    double sharpness() {
      double low = 0;
      double high = 16;
      for (int i = 0; i < BISECTIONS; i++) {
        double middle = (low + high) / 2;
        boolean below = bonuses.total().times(middle).minus(round.precision()).cholesky().exists();
        low = below ? low : middle;
        high = below ? middle : high;
      }
      return high;
    }

    boolean isSharper(double share) {
      return !bonuses.total().times(share).minus(round.precision()).cholesky().exists();
    }

    double distance() {
      return 3 * bonuses.distance(round).near() / fmax;
    }

    /** That of the round after, if this one takes a bonus. */
    double spread() {
      return 24 * BonusSum.of(bonuses, round).spread().near() / fmax;
    }
  }

  BonusScripts(Table table) {
    this.table = table;
    steer = new Steering(table);
    chance = table.chance();
    close = table.closeness();
  }

  /** Takes P just short of S and then just past it, until E has this many members. */
  void sharpen(int members) {
    while (table.bonusCount() < members) {
      reach(1 - close, Prospect::sharpness, next -> true);
      reach(1 + close, Prospect::sharpness, next -> true);
      steer.wander(2, 0.4);
    }
  }

  /** With this many members in E, takes μ just short of F/3 and then just past it. */
  void stray(int members) {
    gather(members);
    reach(1 - close, Prospect::distance, next -> !next.isSharper(0.97));
    reach(1 + close, Prospect::distance, next -> !next.isSharper(0.99));
    steer.wander(2, 0.01);
    // The cap now applies, first against case 3 and then against case 2.
    reach(1.2, Prospect::distance, next -> !next.isSharper(0.97));
    reach(1.1, Prospect::sharpness, next -> true);
    steer.wander(1, 0);
  }

  /** Takes one more bonus that puts c just on this side of F/24, and then calls for another. */
  void nearCap(int members, int side) {
    gather(members);
    double target = 1 + side * close;
    for (boolean placed = false; !placed; ) {
      Turn turn = table.ask(chance.between(0.3, 1.6));
      Aim aim = aim(turn, target, Prospect::spread, next -> next.isSharper(1.02));
      placed = aim.hit();
      // Short of that, get ready: with P near S, and μ where a bonus would not overshoot.
      table.tell(
          placed
              ? aim.strength()
              : aim(turn, 0.96, Prospect::sharpness, next -> next.spread() < 0.9).strength());
    }
    reach(1.1, Prospect::sharpness, next -> next.distance() < 0.9);
    steer.wander(3, 0.1);
  }

  private void gather(int members) {
    steer.wander(1, 0.03);
    while (table.bonusCount() < members) {
      double room = ROOM * table.bonusCount() / (members - 1);
      reach(chance.between(1.02, 1.15), Prospect::sharpness, next -> next.spread() < room);
      steer.wander(1, 0.01);
    }
  }

  /** Plays until the next round will find the quantity at its target. */
  private void reach(
      double target, ToDoubleFunction<Prospect> quantity, Predicate<Prospect> allowed) {
    for (boolean hit = false; !hit; ) {
      Turn turn = table.ask(chance.between(0.2, 1.8));
      Aim aim = aim(turn, target, quantity, allowed);
      table.tell(aim.strength());
      hit = aim.hit();
    }
  }

  private Aim aim(
      Turn turn, double target, ToDoubleFunction<Prospect> quantity, Predicate<Prospect> allowed) {
    BonusSum bonuses = Objects.requireNonNull(turn.bonuses());
    DoubleFunction<@Nullable Prospect> prospect =
        strength -> {
          BonusSum.Member next = steer.easyNext(turn, strength);
          return next == null
              ? null
              : new Prospect(bonuses, next, table.parameters().fmax().near());
        };
    DoubleUnaryOperator miss =
        strength -> {
          Prospect next = prospect.apply(strength);
          return next == null || !allowed.test(next)
              ? Double.NaN
              : quantity.applyAsDouble(next) - target;
        };
    return Aim.at(miss, 1, Math.abs(target - 1) / 10);
  }
}
