package bco.internal.conformance.challenge;

import bco.internal.conformance.judge.Ruling;
import bco.internal.conformance.number.Arithmetic;
import bco.internal.conformance.process.Broken;
import bco.internal.format.TraceField;
import bco.internal.format.TraceHeader;
import bco.internal.format.TraceRound;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Plays a failing game again with rounds left out, for as long as it fails in the same field. */
final class Shortener {
  /** How many rounds it may play in all. */
  private static final int BUDGET = 2500;

  private final Contestant contestant;
  private final Contestant.Greeting greeting;
  private final double solverTolerance;
  private Match shortest;
  private int roundsLeft = BUDGET;

  private Shortener(
      Contestant contestant, Contestant.Greeting greeting, double solverTolerance, Match failed) {
    this.contestant = contestant;
    this.greeting = greeting;
    this.solverTolerance = solverTolerance;
    shortest = failed;
  }

  /** The contestant must take draws, or it could not be brought back to the same rounds. */
  static Match shorten(
      Contestant contestant, Contestant.Greeting greeting, double solverTolerance, Match failed) {
    Shortener shortener = new Shortener(contestant, greeting, solverTolerance, failed);
    try {
      shortener.leaveOutRounds();
    } catch (Broken broken) {
      // The failure that was found first stands.
    }
    return shortener.shortest;
  }

  private void leaveOutRounds() {
    for (int size = Integer.highestOneBit(length()); size > 0; size /= 2) {
      // The last round is the one that fails, so it stays.
      for (int from = length() - 1 - size;
          from > -size && roundsLeft > 0;
          from = Math.min(from, length() - 1) - size) {
        List<TraceRound> kept = new ArrayList<>(shortest.lines());
        kept.subList(Math.max(0, from), from + size).clear();
        tryAgain(kept);
      }
    }
  }

  private void tryAgain(List<TraceRound> moves) {
    roundsLeft -= moves.size();
    TraceHeader header = shortest.header();
    if (!contestant.start(header)) {
      return;
    }
    try (Match match = new Match(contestant, header, solverTolerance);
        Table table = new Table(match, greeting, new Chance(0), moves.size())) {
      table.allowFarPeaks();
      table.play(() -> moves.forEach(move -> replay(move, table)));
      Ruling deviation = match.deviation();
      if (deviation != null
          && deviation.field() == Objects.requireNonNull(shortest.deviation()).field()) {
        shortest = match;
      }
    }
  }

  private static void replay(TraceRound move, Table table) {
    boolean played = !move.has(TraceRound.Mark.BREAKDOWN);
    table.ask(
        Arithmetic.BINARY64.exact(
            played ? move.get(TraceField.W).near() : new double[table.dimension()]));
    table.tellLoss(played ? move.get(TraceField.OBSERVED).near()[0] : 0);
  }

  private int length() {
    return shortest.lines().size();
  }
}
