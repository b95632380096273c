package bco.internal.environment;

import bco.internal.algorithm.Learner;
import bco.internal.algorithm.Proposal;
import bco.internal.algorithm.Round;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import java.util.Iterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A learner with a game's randomness. Points are in the positioned coordinates. */
public final class Player {
  private final Game game;
  private final Learner learner;
  private final Iterator<Vector> gaussians;
  private final @Nullable SplitMix64 levels;
  private @Nullable Vector pending;
  private @Nullable Vector draw;
  private @Nullable Proposal latest;
  private Vector mean;
  private int played;

  /** A game on sets needs seeded draws. */
  public Player(Game game, int digits) {
    this.game = game;
    this.learner = new Learner(game.configuration(), digits);
    this.gaussians = game.draws().gaussians(game.configuration().dimension());
    this.levels =
        game.onSets()
            ? SplitMix64.of(((Draws.Seeded) game.draws()).seed(), SplitMix64.Stream.LEVEL)
            : null;
    this.mean = Vector.zero(game.configuration().dimension());
  }

  public Learner learner() {
    return learner;
  }

  /** The number of finished rounds. */
  public int played() {
    return played;
  }

  public boolean hasNext() {
    return played < game.rounds();
  }

  /**
   * The point to play: A_t, or on sets the corner of one of its level sets. It stays the same until
   * its loss is told. Throws a {@link bco.internal.algorithm.Breakdown} if there is none.
   */
  public Vector ask() {
    if (pending == null) {
      if (!hasNext()) {
        throw new IllegalStateException("all " + game.rounds() + " rounds have been played");
      }
      draw = draw != null ? draw : gaussians.next();
      latest = learner.ask(draw);
      Vector action = latest.action();
      pending = levels == null ? action : levelSet(action, Rational.ofDouble(levels.uniform()));
    }
    return pending;
  }

  /** The first half of the round in play, or of the last round once there is none. */
  public Proposal proposal() {
    if (hasNext()) {
      ask();
    }
    return Objects.requireNonNull(latest);
  }

  public Round tell(Rational observed) {
    Round round = learner.tell(observed);
    pending = null;
    draw = null;
    mean = round.estimate().mean();
    played++;
    return round;
  }

  /**
   * The learner's guess at the best point: its last mean, on sets rounded to the nearest corner.
   */
  public Vector recommendation() {
    return game.onSets() ? levelSet(mean, Rational.HALF) : mean;
  }

  private Vector levelSet(Vector point, Rational level) {
    Vector inCube = game.placement().toUser(point);
    return game.placement()
        .toPositioned(Subsets.corner(Subsets.above(inCube, level), point.size()));
  }
}
