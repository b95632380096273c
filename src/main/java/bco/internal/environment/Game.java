package bco.internal.environment;

import bco.internal.algorithm.Configuration;
import bco.internal.geometry.position.Placement;
import java.util.List;

/**
 * Everything that fixes a run, except the losses.
 *
 * @param configuration the learner's inputs, in the positioned coordinates
 * @param placement the map between those and the user's coordinates
 * @param onSets whether the body is [0, 1]^d and a random level set is played in place of an action
 * @param preset the name of the tuning's preset, or empty if it was written out
 * @param notes what the user should know, such as an assumption that is left unconfirmed
 */
public record Game(
    Configuration configuration,
    Placement placement,
    boolean onSets,
    int rounds,
    Draws draws,
    Theory theory,
    String preset,
    List<String> notes) {

  public Game withNotes(List<String> others) {
    return new Game(configuration, placement, onSets, rounds, draws, theory, preset, others);
  }
}
