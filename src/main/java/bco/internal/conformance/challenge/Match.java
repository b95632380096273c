package bco.internal.conformance.challenge;

import bco.internal.conformance.judge.Judge;
import bco.internal.conformance.judge.Outcome;
import bco.internal.conformance.judge.Ruling;
import bco.internal.conformance.process.Broken;
import bco.internal.format.FieldValue;
import bco.internal.format.TraceField;
import bco.internal.format.TraceHeader;
import bco.internal.format.TraceRound;
import bco.internal.format.TraceRound.Mark;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One game of a contestant before the judge, with a record of its rounds. */
final class Match implements AutoCloseable {
  private final Contestant contestant;
  private final TraceHeader header;
  private final Judge judge;
  private final List<TraceRound> lines = new ArrayList<>();
  private @Nullable TraceRound asked;
  private int round = 1;

  /** The contestant must have accepted the game. */
  Match(Contestant contestant, TraceHeader header, double solverTolerance) {
    this.contestant = contestant;
    this.header = header;
    judge = new Judge(header, solverTolerance);
  }

  TraceHeader header() {
    return header;
  }

  Judge judge() {
    return judge;
  }

  List<TraceRound> lines() {
    return lines;
  }

  /** The round that was asked for last, or the first if none was. */
  int round() {
    return round;
  }

  /** The deviation that ended the game, if one did. */
  @Nullable Ruling deviation() {
    Ruling ruling = judge.ruling();
    return ruling != null && ruling.outcome() == Outcome.DEVIATES ? ruling : null;
  }

  /** Throws {@link GameOver} at a breakdown. */
  TraceRound ask(double @Nullable [] draw) {
    round = lines.size() + 1;
    TraceRound part = contestant.ask(round, draw);
    if (part.has(Mark.BREAKDOWN)) {
      take(part);
      throw new GameOver();
    }
    asked = draw == null ? part : part.and(Map.of(TraceField.W, exactly(draw)), Set.of());
    return asked;
  }

  /** Throws {@link GameOver} unless the round passes. */
  TraceRound tell(double observed) {
    TraceRound first =
        Objects.requireNonNull(asked).and(Map.of(TraceField.OBSERVED, exactly(observed)), Set.of());
    asked = null;
    TraceRound rest;
    try {
      rest = contestant.tell(first.number(), observed);
    } catch (Broken broken) {
      // A wrong answer to ask comes first, and is the likely cause.
      take(first);
      Ruling wrong = deviation();
      if (wrong == null || Objects.requireNonNull(wrong.field()).compareTo(TraceField.ACTION) > 0) {
        throw broken;
      }
      throw new GameOver();
    }
    TraceRound line = first.and(rest.values(), rest.marks());
    take(line);
    if (judge.ruling() != null || judge.doubt() != null) {
      throw new GameOver();
    }
    return line;
  }

  /** Whether a round has been asked and not told. */
  boolean isWaiting() {
    return asked != null;
  }

  /** The game as a trace. */
  String trace() {
    TraceHeader whole =
        new TraceHeader(
            header.arithmetic(),
            header.configuration(),
            OptionalInt.of(lines.size()),
            header.chosenDraws());
    return Stream.concat(
            Stream.of(whole.json()), lines.stream().map(line -> line.json(header.configuration())))
        .map(json -> json + "\n")
        .collect(Collectors.joining());
  }

  @Override
  public void close() {
    judge.close();
  }

  private void take(TraceRound line) {
    lines.add(line);
    judge.take(line);
  }

  private FieldValue exactly(double... entries) {
    return header.isDecimal()
        ? new FieldValue(entries, DoubleStream.of(entries).mapToObj(BigDecimal::new).toList(), null)
        : FieldValue.of(entries);
  }
}
