package bco.internal.environment;

import bco.internal.algorithm.Learner;
import bco.internal.algorithm.Proposal;
import bco.internal.exact.Interval;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import java.util.Iterator;

/** A learner playing against a problem's losses, one round at a time. */
public final class Simulation {
  private final Problem problem;
  private final Learner learner;
  private final Iterator<Vector> gaussians;
  private final Iterator<Rational> noises;
  private int played;
  private Rational totalPaid = Rational.ZERO;

  public Simulation(Problem problem, int digits) {
    this.problem = problem;
    this.learner = new Learner(problem.configuration(), digits);
    this.gaussians = problem.draws().gaussians(problem.configuration().dimension());
    this.noises = problem.draws().noises();
  }

  public Learner learner() {
    return learner;
  }

  public int played() {
    return played;
  }

  public boolean hasNext() {
    return played < problem.rounds();
  }

  /** Plays a round, or throws a {@link bco.internal.algorithm.Breakdown}. */
  public Step next() {
    Proposal proposal = learner.ask(gaussians.next());
    played++;
    Loss loss = problem.losses().lossAt(played);
    Rational paid = loss.valueAt(proposal.action());
    totalPaid = totalPaid.plus(paid);
    return new Step(learner.tell(paid.plus(noises.next())), loss, paid);
  }

  /** The best fixed point of K for the rounds so far, of which there must be one. */
  public BestPoint bestPoint() {
    return new BestPoint(problem.configuration().body(), problem.losses().between(1, played));
  }

  /** The regret of the rounds so far against that point. */
  public Interval regret(BestPoint best) {
    return best.total().negate().plus(totalPaid);
  }
}
