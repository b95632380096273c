package bco.internal.environment;

import bco.internal.algorithm.Configuration;
import bco.internal.geometry.position.Placement;
import java.util.List;

/** A game and its losses, which are functions of the positioned coordinates. */
public record Problem(Game game, Schedule losses) {
  /** The name of the preset that is the paper's own tuning. */
  public static final String PAPER = "paper";

  /** A problem whose body is already in position. */
  public Problem(
      Configuration configuration,
      int rounds,
      Schedule losses,
      Draws draws,
      Theory theory,
      String preset,
      List<String> notes) {
    this(
        new Game(
            configuration,
            Placement.identity(configuration.body()),
            false,
            rounds,
            draws,
            theory,
            preset,
            notes),
        losses);
  }

  /** A problem whose body is already in position, and whose tuning is written out. */
  public Problem(Configuration configuration, int rounds, Schedule losses, Draws draws) {
    this(configuration, rounds, losses, draws, Theory.of(rounds), "", List.of());
  }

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
