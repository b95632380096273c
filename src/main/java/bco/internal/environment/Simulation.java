package bco.internal.environment;

import bco.internal.algorithm.Learner;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import java.util.Iterator;

/** A learner playing against a problem's losses, one round at a time. */
public final class Simulation {
  private final Schedule losses;
  private final Player player;
  private final Iterator<Rational> noises;

  public Simulation(Problem problem, int digits) {
    this.losses = problem.losses();
    this.player = new Player(problem.game(), digits);
    this.noises = problem.draws().noises();
  }

  public Player player() {
    return player;
  }

  public Learner learner() {
    return player.learner();
  }

  public int played() {
    return player.played();
  }

  public boolean hasNext() {
    return player.hasNext();
  }

  /** Plays a round, or throws a {@link bco.internal.algorithm.Breakdown}. */
  public Step next() {
    Vector point = player.ask();
    Loss loss = losses.lossAt(played() + 1);
    Rational paid = loss.valueAt(point);
    return new Step(player.tell(paid.plus(noises.next())), loss, paid);
  }
}
