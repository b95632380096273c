package bco.internal.environment;

import bco.internal.algorithm.Configuration;
import java.util.List;

/**
 * Everything that fixes a run, in the positioned coordinates.
 *
 * @param preset the name of the tuning's preset, or empty if it was written out
 * @param notes what the user should know about the problem, such as an assumption left unconfirmed
 */
public record Problem(
    Configuration configuration,
    int rounds,
    Schedule losses,
    Draws draws,
    Theory theory,
    String preset,
    List<String> notes) {
  /** The name of the preset that is the paper's own tuning. */
  public static final String PAPER = "paper";

  /** A problem whose tuning is written out. */
  public Problem(Configuration configuration, int rounds, Schedule losses, Draws draws) {
    this(configuration, rounds, losses, draws, Theory.of(rounds), "", List.of());
  }
}
