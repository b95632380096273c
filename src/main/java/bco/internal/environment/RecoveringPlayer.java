package bco.internal.environment;

import bco.internal.exact.Rational;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A player whose rounds are finished whole or not at all. A learner cannot take back half a round,
 * so after a failure, such as an oracle that threw, a new one plays the finished rounds again.
 */
public final class RecoveringPlayer {
  private final Game game;
  private final int digits;
  private final List<Rational> losses = new ArrayList<>();
  private @Nullable Player intact;

  public RecoveringPlayer(Game game, int digits) {
    this.game = game;
    this.digits = digits;
  }

  public int played() {
    return losses.size();
  }

  /** The player after the finished rounds. Tell it nothing directly. */
  public Player player() {
    if (intact == null) {
      Player fresh = new Player(game, digits);
      for (Rational loss : losses) {
        fresh.ask();
        fresh.tell(loss);
      }
      intact = fresh;
    }
    return intact;
  }

  public void tell(Rational observed) {
    Player player = player();
    player.ask();
    intact = null;
    player.tell(observed);
    losses.add(observed);
    intact = player;
  }
}
