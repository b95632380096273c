package bco.internal.conformance.challenge;

import bco.internal.conformance.model.Constraint;
import bco.internal.conformance.model.Model;
import bco.internal.conformance.model.Phi;
import bco.internal.conformance.number.RealMatrix;
import bco.internal.conformance.number.RealVector;
import bco.internal.conformance.search.Solution;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Gets a constraint to hold μ although the free minimiser satisfies it, which a solver that screens
 * its constraints once will miss. That takes an edge where two constraints meet, and a P so tilted
 * that the projection on the one slides into the other.
 */
final class AmbushScript {
  private static final double TILT = 0.07;
  private static final int MOST_PROBES = 80;
  private static final int MOST_TARGETS = 6;

  /** How far from the edge the free minimiser is put, as a share of the region's size. */
  private static final double DEPTH = 0.15;

  private final Table table;
  private final Steering steer;
  private final Predicate<Constraint> wanted;

  /** The size of the region in the first round's norm. */
  private final double size;

  AmbushScript(Table table, Predicate<Constraint> wanted) {
    this.table = table;
    this.wanted = wanted;
    steer = new Steering(table);
    size = Math.min(table.radius(), Math.sqrt(table.potential().precision().norm()));
  }

  void play() {
    // A second focus ellipsoid makes an edge with the first.
    Turn turn = steer.await(0.6, 3);
    steer.tellGently(turn, turn.strengthFor(0.95 * size));
    // P is made soft along that move. The longer the sample, the less μ moves meanwhile.
    RealVector axis = turn.residual().times(1 / turn.residual().length());
    for (turn = table.ask(axis, 20); !isLongAlong(turn, axis); turn = table.ask(axis, 20)) {
      table.tell(0);
    }
    table.tell(turn.strengthLeaving(TILT));
    for (int i = 0; i < MOST_TARGETS && !isAmbush(table.potential()); i++) {
      RealVector target = steer.moveTo(axis.times(0), size, size) ? findTarget() : null;
      if (target != null) {
        steer.moveTo(target, DEPTH * size / 15, size / 2);
      }
    }
    steer.wander(1, 0);
  }

  private static boolean isLongAlong(Turn turn, RealVector axis) {
    return turn.length() > 1.8 && turn.residual().dot(axis).size() > 0.8 * turn.residual().length();
  }

  private @Nullable RealVector findTarget() {
    RealMatrix precision = table.potential().precision();
    RealMatrix covariance = precision.cholesky().inverse();
    for (int probe = 0; probe < MOST_PROBES; probe++) {
      RealVector away =
          Model.CORRECT.offset(precision, table.chance().direction(table.dimension()));
      Solution edge = table.minimise(centredAt(away.times(3 * size)));
      for (int k = 0; edge != null && edge.binding().size() == 2 && k < 2; k++) {
        RealVector pressed = unitNormal(edge.binding().get(k), edge.point(), covariance);
        RealVector hidden = unitNormal(edge.binding().get(1 - k), edge.point(), covariance);
        double cosine = pressed.dot(covariance.times(hidden)).near();
        RealVector target =
            edge.point()
                .plus(
                    covariance.times(pressed.minus(hidden.times(cosine / 2))).times(DEPTH * size));
        if (cosine < -0.2 && isAmbush(centredAt(target))) {
          return target;
        }
      }
    }
    return null;
  }

  private boolean isAmbush(Phi potential) {
    Solution mean = table.minimise(potential);
    return mean != null
        && mean.binding().stream()
            .filter(wanted)
            .anyMatch(each -> each.excess(potential.freeMinimiser()).signum() < 0);
  }

  private Phi centredAt(RealVector point) {
    RealMatrix precision = table.potential().precision();
    return new Phi(precision, precision.times(point).negate());
  }

  private static RealVector unitNormal(
      Constraint constraint, RealVector at, RealMatrix covariance) {
    RealVector normal = constraint.normal(at);
    return normal.times(covariance.form(normal).sqrt().inverse());
  }
}
