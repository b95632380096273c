package bco.internal.format;

import bco.internal.algorithm.Round;
import bco.internal.algorithm.SurrogateEstimate;
import bco.internal.environment.Game;
import bco.internal.exact.Verdict;

/** The lines of {@code bco-trace/1}, as bco writes them. */
public final class TraceLines {
  public static final String FORMAT = "bco-trace/1";

  private TraceLines() {}

  public static Json header(Game game, int digits) {
    Json header =
        Json.of("format", FORMAT)
            .put("arithmetic", "decimal:" + digits)
            .putAll(ConfigurationFormat.write(game.configuration()))
            .put("rounds", game.rounds());
    return game.placement().isIdentity() ? header : header.put("position", position(game));
  }

  /** The T and c with which the user's point x is T(x − c) in the trace. */
  public static Json position(Game game) {
    return Json.of("matrix", game.placement().matrix()).put("shift", game.placement().shift());
  }

  /** A round, with its numbers rounded to this many digits. */
  public static Json line(Round round, int digits) {
    SurrogateEstimate estimate = round.estimate();
    Json line =
        Json.of("t", round.number())
            .put("mu", estimate.mean().round(digits))
            .put("precision", estimate.precision().round(digits))
            .put("w", round.proposal().draw().round(digits))
            .put("x", estimate.sample().round(digits))
            .put("action", round.proposal().action().round(digits))
            .put("observed", round.observed().round(digits))
            .put("y", estimate.y().round(digits))
            .put("g", round.derivatives().gradient().round(digits))
            .put("h", round.derivatives().hessian().round(digits));
    if (round.bonusCase() != null) {
      line.put("bonus", round.tookBonus()).put("restart", round.restarted());
    }
    return round.restart() == Verdict.UNDECIDED ? line.put("restartUndecided", true) : line;
  }
}
