package bco.internal.cli;

import bco.internal.algorithm.Breakdown;
import bco.internal.algorithm.Round;
import bco.internal.environment.BestPoint;
import bco.internal.environment.Game;
import bco.internal.environment.Hindsight;
import bco.internal.environment.LossScreen;
import bco.internal.environment.Step;
import bco.internal.exact.Interval;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.exact.Verdict;
import bco.internal.format.ConfigurationFormat;
import bco.internal.format.Json;
import bco.internal.format.TraceLines;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What {@code bco run} says about a run, apart from the checks. */
final class RunSummary {
  private static final int BRIEF_DIGITS = 8;
  private static final int LISTED_ROUNDS = 8;

  private final Game game;
  private final int digits;
  private final List<Integer> bonuses = new ArrayList<>();
  private final List<Integer> restarts = new ArrayList<>();
  private final List<Integer> undecided = new ArrayList<>();
  private final LossScreen losses;
  private int played;
  private Rational paid = Rational.ZERO;

  /**
   * What is known once the run is over.
   *
   * @param sharedDigits how many digits agree with a finer run, if one was made
   */
  record Ending(
      Hindsight best,
      Vector recommendation,
      @Nullable Breakdown breakdown,
      @Nullable Integer sharedDigits) {}

  RunSummary(Game game, int digits) {
    this.game = game;
    this.digits = digits;
    this.losses = new LossScreen(game, digits);
  }

  void watch(Step step) {
    Round round = step.round();
    played = round.number();
    paid = paid.plus(step.paid());
    losses.watch(played, round.observed());
    if (round.tookBonus()) {
      bonuses.add(played);
    }
    if (round.restart() != Verdict.NO) {
      (round.restarted() ? restarts : undecided).add(played);
    }
  }

  Json json(Ending ending) {
    int places = Math.min(digits, BestPoint.PLACES);
    return Json.of("rounds", played)
        .put("plannedRounds", game.rounds())
        .put("setting", game.configuration().setting())
        .put("dimension", game.configuration().dimension())
        .put("tuning", ConfigurationFormat.write(game.configuration().tuning()))
        .put("position", game.placement().isIdentity() ? null : TraceLines.position(game))
        .put("digits", digits)
        .put("sharedDigits", ending.sharedDigits)
        .put("regret", ending.best.regret(paid).outward(places))
        .putAll(Points.json(game, ending.best.point(), places, "bestPoint", "bestSet"))
        .putAll(
            Points.json(game, ending.recommendation, digits, "recommendation", "recommendedSet"))
        .put("bonusRounds", bonuses)
        .put("restartRounds", restarts)
        .put("undecidedRestartRounds", undecided)
        .put("breakdown", ending.breakdown == null ? null : Points.json(ending.breakdown))
        .put("notes", notes());
  }

  /** The same for people: each heading with its line. */
  Map<String, String> facts(Ending ending) {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put(
        "run",
        Json.word(game.configuration().setting())
            + ", d = "
            + game.configuration().dimension()
            + ", "
            + played
            + " of "
            + game.rounds()
            + " rounds"
            + (game.placement().isIdentity() ? "" : ", on the positioned body"));
    if (ending.breakdown != null) {
      facts.put("stopped", text(ending.breakdown));
    }
    Interval regret = ending.best.regret(paid).outward(BRIEF_DIGITS);
    facts.put("regret", regret.isPoint() ? regret.lower().toString() : "in " + regret);
    facts.put("best", Points.text(game, ending.best.point()));
    facts.put("recommends", Points.text(game, ending.recommendation));
    if (game.configuration().isAdversarial()) {
      facts.put("bonuses", list(bonuses));
      facts.put("restarts", list(restarts));
    }
    if (!undecided.isEmpty()) {
      facts.put("undecided", "restart tests, taken as no restart: " + list(undecided));
    }
    facts.put(
        "digits",
        ending.sharedDigits == null
            ? digits + " shown, not compared with a finer run"
            : ending.sharedDigits + " of " + digits + " agree with a run at " + 2 * digits);
    if (!notes().isEmpty()) {
      facts.put("notes", String.join("; ", notes()));
    }
    return facts;
  }

  String text(Ending ending) {
    StringBuilder text = new StringBuilder();
    facts(ending).forEach((name, fact) -> text.append(String.format("%-11s%s\n", name, fact)));
    return text.toString();
  }

  String text(Breakdown breakdown) {
    return Points.text(game, breakdown, losses);
  }

  private List<String> notes() {
    return Stream.concat(game.notes().stream(), losses.warnings().stream()).toList();
  }

  private static String list(List<Integer> rounds) {
    if (rounds.isEmpty()) {
      return "none";
    }
    List<String> first = rounds.stream().limit(LISTED_ROUNDS).map(String::valueOf).toList();
    return rounds.size()
        + (rounds.size() == 1 ? ", in round " : ", in rounds ")
        + String.join(", ", first)
        + (rounds.size() > LISTED_ROUNDS ? ", ..." : "");
  }
}
