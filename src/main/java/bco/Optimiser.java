package bco;

import bco.internal.algorithm.Breakdown;
import bco.internal.environment.Game;
import bco.internal.environment.Player;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.format.BadInput;
import bco.internal.format.JsonInput;
import bco.internal.format.Limits;
import bco.internal.format.Node;
import bco.internal.format.OracleReader;
import bco.internal.format.ProblemReader;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The online Newton method for bandit convex optimisation, as ask and tell.
 *
 * <p>An optimiser is set up by the text of a {@code bco-problem/1} document, which needs no loss.
 * Points are in the coordinates of that document's body. It is not safe for concurrent use.
 *
 * <pre>{@code
 * Optimiser optimiser = Optimiser.of("""
 *     {"setting": "stochastic", "dimension": 2, "rounds": 1000, "seed": 1,
 *      "body": {"type": "box"}, "tuning": {"preset": "practical"}}""", 30);
 * while (!optimiser.isFinished()) {
 *   optimiser.tell(loss(optimiser.ask()));
 * }
 * }</pre>
 */
public final class Optimiser {
  private final Game game;
  private final Player player;
  private final int digits;

  private Optimiser(String problem, int digits, Function<Node, Game> reader) {
    if (digits < 1 || digits > Limits.DIGITS) {
      throw new IllegalArgumentException("digits must be from 1 to " + Limits.DIGITS);
    }
    try {
      this.game = reader.apply(JsonInput.parse(problem, "problem", 1));
    } catch (BadInput refusal) {
      throw new IllegalArgumentException(refusal.getMessage(), refusal);
    }
    this.player = new Player(game, digits);
    this.digits = digits;
  }

  /**
   * Starts an optimiser on a body that the problem describes.
   *
   * @param problem a {@code bco-problem/1} document
   * @param digits the significant digits of actions; 20 more are worked with
   * @return an optimiser before its first round
   * @throws IllegalArgumentException naming the field and the cause, if the problem is not valid
   */
  public static Optimiser of(String problem, int digits) {
    return new Optimiser(
        problem, digits, root -> ProblemReader.readGame(root, digits, Path.of("")));
  }

  /**
   * Starts an optimiser on a convex body known only by a membership oracle. The means are then
   * found to a stated accuracy and are not certified.
   *
   * @param problem a {@code bco-problem/1} document whose body is {@code {"type": "oracle",
   *     "centre": c, "innerRadius": r, "outerRadius": R}}, for a body between the balls of those
   *     radii about c
   * @param digits the significant digits of actions
   * @param contains whether a point is in the body
   * @return an optimiser before its first round
   * @throws IllegalArgumentException naming the field and the cause, if the problem is not valid
   */
  public static Optimiser of(String problem, int digits, Predicate<List<BigDecimal>> contains) {
    Predicate<Vector> oracle = point -> contains.test(decimals(point, digits));
    return new Optimiser(
        problem,
        digits,
        root ->
            ProblemReader.readGame(
                root, digits, (body, dimension) -> OracleReader.place(body, dimension, oracle)));
  }

  /**
   * Gives this round's action, which stays the same until its loss is told.
   *
   * @return a point of the body; on sets, the set's indicator vector
   * @throws BreakdownException if the algorithm has broken down
   * @throws IllegalStateException if all the rounds have been played
   */
  public List<BigDecimal> ask() {
    try {
      return shown(player.ask());
    } catch (Breakdown breakdown) {
      throw new BreakdownException(breakdown.round(), decimals(breakdown.witness(), digits));
    }
  }

  /**
   * Finishes the round.
   *
   * @param observed the action's loss plus noise; the theory assumes a convex loss in [0, 1]
   * @throws IllegalStateException if no action has been asked for
   */
  public void tell(BigDecimal observed) {
    player.tell(Rational.of(observed).round(digits));
  }

  /** {@return the number of finished rounds} */
  public int rounds() {
    return player.played();
  }

  /** {@return whether all the problem's rounds have been played} */
  public boolean isFinished() {
    return !player.hasNext();
  }

  /** {@return the last round's mean; on sets, the indicator vector of the nearest set} */
  public List<BigDecimal> recommendation() {
    return shown(player.recommendation());
  }

  /** {@return what to know about the results, such as that a preset is outside the theorems} */
  public List<String> notes() {
    return List.copyOf(game.notes());
  }

  private List<BigDecimal> shown(Vector positioned) {
    return decimals(game.placement().toUser(positioned.round(digits)), digits);
  }

  private static List<BigDecimal> decimals(Vector point, int digits) {
    Vector lowest = point.reduced();
    return IntStream.range(0, point.size())
        .mapToObj(i -> lowest.get(i).toBigDecimal(digits))
        .toList();
  }
}
