package bco;

import bco.internal.algorithm.Breakdown;
import bco.internal.algorithm.Learner;
import bco.internal.environment.Game;
import bco.internal.environment.LossScreen;
import bco.internal.environment.Player;
import bco.internal.environment.RecoveringPlayer;
import bco.internal.environment.UserPoints;
import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.format.BadInput;
import bco.internal.format.JsonInput;
import bco.internal.format.Limits;
import bco.internal.format.Node;
import bco.internal.format.Numbers;
import bco.internal.format.OracleReader;
import bco.internal.format.ProblemReader;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The online Newton method for bandit convex optimisation, as ask and tell.
 *
 * <p>An optimiser is set up by the text of a {@code bco-problem/1} document, which needs no loss.
 * Points are in the coordinates of that document's body. It is not safe for concurrent use.
 *
 * <p>Each call happens whole or not at all. Interrupting the thread does not cut a call short, and
 * the interrupt flag stays set.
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
  private final Shelter shelter;
  private final Game game;
  private final RecoveringPlayer rounds;
  private final LossScreen losses;
  private final int digits;
  private boolean asked;

  private Optimiser(Shelter shelter, Game game, int digits) {
    this.shelter = shelter;
    this.game = game;
    this.rounds = new RecoveringPlayer(game, digits);
    this.losses = new LossScreen(game, digits);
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
    return start(
        new Shelter(), problem, digits, root -> ProblemReader.readGame(root, digits, Path.of("")));
  }

  /**
   * Starts an optimiser on a convex body known only by a membership oracle. The means are then
   * found to a stated accuracy and are not certified.
   *
   * @param problem a {@code bco-problem/1} document whose body is {@code {"type": "oracle",
   *     "centre": c, "innerRadius": r, "outerRadius": R}}, for a body between the balls of those
   *     radii about c
   * @param digits the significant digits of actions
   * @param contains whether a point is in the body; it is called on the thread that called the
   *     optimiser. What it throws is passed on, and the call can then be made again.
   * @return an optimiser before its first round
   * @throws IllegalArgumentException naming the field and the cause, if the problem is not valid
   */
  public static Optimiser of(String problem, int digits, Predicate<List<BigDecimal>> contains) {
    Shelter shelter = new Shelter();
    Predicate<Vector> oracle =
        point -> {
          List<BigDecimal> entries = decimals(point, digits + Learner.GUARD_DIGITS);
          return shelter.onCaller(() -> contains.test(entries));
        };
    return start(
        shelter,
        problem,
        digits,
        root ->
            ProblemReader.readGame(
                root, digits, (body, dimension) -> OracleReader.place(body, dimension, oracle)));
  }

  private static Optimiser start(
      Shelter shelter, String problem, int digits, Function<Node, Game> reader) {
    if (digits < 1 || digits > Limits.DIGITS) {
      throw new IllegalArgumentException("digits must be from 1 to " + Limits.DIGITS);
    }
    if (problem.length() > Limits.CHARACTERS) {
      throw new IllegalArgumentException(
          "problem: it is longer than the limit of " + Limits.CHARACTERS + " characters");
    }
    try {
      return shelter.call(
          () ->
              new Optimiser(shelter, reader.apply(JsonInput.parse(problem, "problem", 1)), digits));
    } catch (BadInput refusal) {
      throw new IllegalArgumentException(refusal.getMessage(), refusal);
    }
  }

  /**
   * Gives this round's action, which stays the same until its loss is told.
   *
   * @return a point that lies in the body exactly; on sets, the set's indicator vector
   * @throws BreakdownException if the algorithm has broken down
   * @throws IllegalStateException if all the rounds have been played
   */
  public List<BigDecimal> ask() {
    List<BigDecimal> action = look(player -> shown(player.ask()));
    asked = true;
    return action;
  }

  /**
   * Finishes the round.
   *
   * @param observed the action's loss plus noise; the theory assumes a convex loss in [0, 1]. It is
   *     rounded to the optimiser's digits. At an ordinary eta, a size below 10^-(digits + 20)
   *     counts as 0, and one above 10^(digits + 20) as that bound.
   * @throws IllegalStateException if no action has been asked for
   * @throws IllegalArgumentException if the number has over 10,000 characters, or an exponent
   *     beyond 9,999 either way
   */
  public void tell(BigDecimal observed) {
    if (!asked) {
      throw new IllegalStateException("no action has been asked for");
    }
    shelter.call(
        () -> {
          Rational loss = Numbers.of(observed);
          rounds.tell(losses.admitted(loss));
          asked = false;
          return losses.watchAdmitted(rounds.played(), loss);
        });
  }

  /** {@return the number of finished rounds} */
  public int rounds() {
    return rounds.played();
  }

  /** {@return whether all the problem's rounds have been played} */
  public boolean isFinished() {
    return rounds.played() == game.rounds();
  }

  /** {@return the last round's mean, in the body; on sets, the nearest set's indicator vector} */
  public List<BigDecimal> recommendation() {
    return look(player -> shown(player.recommendation()));
  }

  /**
   * Gives the mean of the Gaussian that this round's action is drawn from, or the last round's once
   * all have been played. Looking changes nothing.
   *
   * @return a point of the body, in the problem's own coordinates; on sets, of the cube [0, 1]^d
   * @throws BreakdownException if the algorithm has broken down
   */
  public List<BigDecimal> mean() {
    return look(player -> shown(player.proposal().minimum().point()));
  }

  /**
   * Gives the inverse of the covariance that goes with {@link #mean}, rounded to the optimiser's
   * digits.
   *
   * @return the rows of a symmetric matrix, in the problem's own coordinates. If a trace has the
   *     precision P and the position T, this is T<sup>T</sup>PT.
   * @throws BreakdownException if the algorithm has broken down
   */
  public List<List<BigDecimal>> precision() {
    return look(
        player -> {
          Matrix map = game.placement().matrix().round(digits + Learner.GUARD_DIGITS);
          Matrix positioned = player.proposal().potential().precision();
          Matrix moved = map.transpose().times(positioned).times(map).round(digits);
          return IntStream.range(0, moved.size())
              .mapToObj(i -> decimals(moved.row(i), digits))
              .toList();
        });
  }

  /**
   * {@return what to know about the results, such as that a preset is outside the theorems, or that
   * a loss was far outside [0, 1]}
   */
  public List<String> notes() {
    return Stream.concat(game.notes().stream(), losses.warnings().stream()).toList();
  }

  private <T> T look(Function<Player, T> view) {
    try {
      return shelter.call(() -> view.apply(rounds.player()));
    } catch (Breakdown breakdown) {
      throw new BreakdownException(
          breakdown.round(),
          shelter.call(() -> decimals(breakdown.witness(), digits)),
          shelter.call(losses::advice));
    }
  }

  private List<BigDecimal> shown(Vector positioned) {
    return decimals(UserPoints.toDigits(game.placement(), positioned, digits), digits);
  }

  private static List<BigDecimal> decimals(Vector point, int digits) {
    Vector lowest = point.reduced();
    return IntStream.range(0, point.size())
        .mapToObj(i -> lowest.get(i).toBigDecimal(digits))
        .toList();
  }
}
