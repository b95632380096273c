package bco.internal.cli;

import bco.internal.algorithm.Breakdown;
import bco.internal.algorithm.Round;
import bco.internal.environment.Game;
import bco.internal.environment.LossScreen;
import bco.internal.environment.Player;
import bco.internal.exact.Rational;
import bco.internal.exact.Verdict;
import bco.internal.format.BadInput;
import bco.internal.format.Json;
import bco.internal.format.JsonInput;
import bco.internal.format.LineFile;
import bco.internal.format.Node;
import bco.internal.format.OutputFile;
import bco.internal.format.ProblemReader;
import bco.internal.format.ResumableTrace;
import bco.internal.format.TextInput;
import bco.internal.format.TraceLines;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bco play}. */
@Command(
    name = "play",
    description = {
      "Ask and tell on standard input and output: your program is the loss.",
      "bco writes {\"t\":1,\"action\":[...]}, and you answer {\"observed\":0.25} or just 0.25.",
      "The last line has \"done\". With or without --json, every line is one JSON document."
    })
final class PlayCommand implements Callable<Integer> {
  @Parameters(paramLabel = "PROBLEM", description = "A bco-problem/1 file; it needs no loss.")
  private Path problemFile;

  @Option(
      names = "--trace",
      paramLabel = "FILE",
      description = "Write each round to this file, and resume from the rounds already in it.")
  private @Nullable Path traceFile;

  @Mixin private DigitsOption digits;
  @Mixin private Output output;

  @Override
  public Integer call() {
    Node root = JsonInput.read(problemFile);
    Game game =
        ProblemReader.readGame(root, digits.value(), ProblemReader.directoryOf(problemFile));
    OutputFile.guard(ProblemReader.files(root, problemFile), traceFile);
    game.notes().forEach(output::message);
    Player player = new Player(game, digits.value());
    LossScreen losses = new LossScreen(game, digits.value());
    try (LineFile trace = traceFile == null ? null : resume(traceFile, game, player, losses)) {
      if (player.played() > 0) {
        output.message("resuming after round " + player.played());
        losses.warnings().forEach(output::message);
      }
      play(game, player, losses, trace);
    } catch (Breakdown breakdown) {
      output.message(Points.text(game, breakdown, losses));
      output.out().println(farewell(game, player).put("breakdown", Points.json(breakdown)));
      return ExitCode.BREAKDOWN;
    }
    output.out().println(farewell(game, player));
    return ExitCode.FINE;
  }

  private LineFile resume(Path file, Game game, Player player, LossScreen losses) {
    return ResumableTrace.open(
        file,
        TraceLines.header(game, digits.value()),
        player,
        digits.value(),
        round -> losses.watch(round.number(), round.observed()));
  }

  /** Plays until the rounds or the answers run out. */
  private void play(Game game, Player player, LossScreen losses, @Nullable LineFile trace) {
    TextInput answers = new TextInput("standard input", output.main().in());
    while (player.hasNext()) {
      int number = player.played() + 1;
      Json action = Points.json(game, player.ask(), digits.value(), "action", "set");
      output.out().println(Json.of("t", number).putAll(action));
      if (output.out().checkError()) {
        throw new BadInput("standard output: cannot write round " + number + ": it is closed");
      }
      Node answer = JsonInput.nextLine(answers);
      if (answer == null) {
        output.message("the input ended before round " + number + " of " + game.rounds());
        return;
      }
      Rational loss = observed(answer, number);
      // The learner is told what the trace will hold, so that a resumed run is the same run.
      Round round = player.tell(losses.admitted(loss));
      if (trace != null) {
        trace.append(TraceLines.line(round, digits.value()));
      }
      losses.watchAdmitted(number, loss).forEach(output::message);
      if (round.restart() == Verdict.UNDECIDED) {
        output.message(
            "the restart test of round " + number + " is undecided; going on without one");
      }
    }
  }

  private static Rational observed(Node answer, int round) {
    if (!answer.isObject()) {
      return answer.number();
    }
    Node stated = answer.allow("t", "observed").find("t").orElse(null);
    if (stated != null && !stated.number().equals(Rational.of(round))) {
      throw stated.error("expected the answer to round " + round);
    }
    return answer.get("observed").number();
  }

  private Json farewell(Game game, Player player) {
    return Json.of("done", !player.hasNext())
        .put("rounds", player.played())
        .putAll(
            Points.json(
                game, player.recommendation(), digits.value(), "recommendation", "recommendedSet"));
  }
}
