package bco.internal.environment;

import bco.internal.algorithm.Configuration;
import java.util.List;

/**
 * A game and its losses, which are functions of the positioned coordinates.
 *
 * @param rangeConfirmed whether every loss was shown to lie in [0, 1] on the body
 */
public record Problem(Game game, Schedule losses, boolean rangeConfirmed) {
  /** The name of the preset that is the paper's own tuning. */
  public static final String PAPER = "paper";

  public Configuration configuration() {
    return game.configuration();
  }

  public int rounds() {
    return game.rounds();
  }

  public Draws draws() {
    return game.draws();
  }

  public Theory theory() {
    return game.theory();
  }

  public String preset() {
    return game.preset();
  }

  public List<String> notes() {
    return game.notes();
  }
}
