package bco.internal.conformance.challenge;

import bco.internal.conformance.number.Arithmetic;
import bco.internal.conformance.number.RealMatrix;
import bco.internal.conformance.number.RealVector;
import java.util.function.ToDoubleFunction;

/** Scripts that drive μ against its constraints. */
final class MeanScripts {
  private final Table table;
  private final Steering steer;
  private final Chance chance;
  private final RealVector origin;

  MeanScripts(Table table) {
    this.table = table;
    steer = new Steering(table);
    chance = table.chance();
    origin = Arithmetic.BINARY64.exact(new double[table.dimension()]);
  }

  /** Presses μ on the body, slides it into corners, and lets it go. */
  void pressOnBody() {
    steer.wander(3, 0.5);
    RealVector direction = chance.direction(table.dimension());
    for (double beyond : new double[] {1.02, 1.6, 4, 2.5}) {
      press(direction.times(beyond * Turn.reach(table.parameters().domain(), direction)));
      steer.wander(2, 0.1);
      direction = direction.plus(chance.direction(table.dimension()).times(beyond / 3));
    }
    press(origin);
    direction = direction.negate();
    press(direction.times(1.5 * Turn.reach(table.parameters().domain(), direction)));
    steer.wander(2, 0.1);
  }

  /** Throws μ back and forth, so that it meets new and older ellipsoids, alone and together. */
  void lunge(int times) {
    for (int i = 0; i < times; i++) {
      RealVector free = table.potential().freeMinimiser();
      Turn turn = table.ask(chance.between(0.7, 1.3));
      double homewards =
          Math.signum(turn.precision().times(free).dot(turn.residual()).near() + 1e-300);
      double length =
          table.radius() * (i % 4 == 0 ? chance.between(0.4, 0.8) : chance.between(0.8, 2.2));
      steer.tellGently(turn, turn.strengthFor(homewards * length));
      if (i % 4 == 2) {
        steer.moveTo(
            table.potential().freeMinimiser().times(0.2), 0.3 * table.radius(), table.radius());
      }
    }
    steer.wander(1, 0.01);
  }

  /** Leaves one ellipsoid off to the side, idles this long, and then runs into it. */
  void revisit(int idleRounds) {
    double radius = table.radius();
    Turn turn = steer.await(0.6, 3);
    steer.tellGently(turn, turn.strengthFor(-0.7 * radius));
    RealVector aside = table.potential().freeMinimiser();
    steer.moveTo(origin, 0.1 * radius, radius);
    for (int t = 0; t < idleRounds; t++) {
      // Every round moves μ a little, so that no ellipsoid can be dropped as a copy.
      steer.stepTowards(
          aside
              .times(chance.between(-0.1, 0.1))
              .plus(chance.direction(aside.size()).times(0.05 * aside.length())),
          0.05 * radius);
    }
    steer.moveTo(aside.times(-0.9), 0.15 * radius, 0.5 * radius);
    steer.wander(2, 0.001);
  }

  /** Takes the free minimiser just outside the body, and then just inside. */
  void grazeBody() {
    graze(free -> 1 / Turn.reach(table.parameters().domain(), free));
  }

  /**
   * Takes it just outside and inside the first focus ellipsoid. Before that it moves μ a hair the
   * other way, so that an ellipsoid that is nearly a copy of the first is the one that binds.
   */
  void grazeFocus() {
    RealMatrix first = table.potential().precision();
    for (int i = 0; i < 2 * table.dimension(); i++) {
      Turn turn = steer.await(0.5, 3);
      table.tell(turn.strengthFor(10 * table.closeness() * table.radius()));
    }
    graze(free -> Math.sqrt(first.form(free).near()) / table.radius());
  }

  private void graze(ToDoubleFunction<RealVector> gauge) {
    for (int side = 1; side >= -1; ) {
      Turn turn = table.ask(chance.between(0.7, 1.3));
      double target = 1 + side * 30 * table.closeness();
      Aim aim =
          Aim.at(
              strength ->
                  steer.easyNext(turn, strength) == null
                      ? Double.NaN
                      : gauge.applyAsDouble(turn.potentialAfter(strength).freeMinimiser()) - target,
              0.5,
              table.closeness());
      table.tell(aim.strength());
      side -= aim.hit() ? 2 : 0;
    }
    steer.wander(1, 0);
  }

  private void press(RealVector point) {
    double size = Math.sqrt(table.potential().precision().norm());
    steer.moveTo(point, 0.12 * size * (point.length() + 0.5), 1.5 * size);
  }
}
