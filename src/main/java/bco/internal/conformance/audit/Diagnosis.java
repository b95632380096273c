package bco.internal.conformance.audit;

import bco.internal.conformance.judge.Judge;
import bco.internal.conformance.judge.Ruling;
import bco.internal.conformance.judge.Suspect;
import bco.internal.format.BadInput;
import bco.internal.format.TraceReader;
import bco.internal.format.TraceRound;
import bco.internal.format.TraceRound.Mark;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * What may be behind a deviation.
 *
 * @param suspects the known mistakes that reproduce it, best first
 * @param hints ordinary causes that it looks like
 */
public record Diagnosis(List<Suspect> suspects, List<String> hints) {
  public static final Diagnosis NONE = new Diagnosis(List.of(), List.of());

  /** After a deviation, suspects are followed for at most this many rounds. */
  private static final int AHEAD = 400;

  /** Reads on in the trace, after the line in which the judge found the deviation. */
  static Diagnosis of(
      Judge judge, Ruling deviation, TraceRound line, TraceReader rest, double solverTolerance) {
    List<String> hints = Hints.of(deviation, line, rest.header(), judge.isBreakdownDue());
    if (deviation.round() == 1 && hints.contains(Hints.INVERSE)) {
      return tellInverseFromStart(judge, line, rest, solverTolerance, hints);
    }
    if (judge.wantsMore()) {
      readAhead(rest, AHEAD, judge::wantsMore, judge::take);
    } else if (hints.isEmpty() && solverTolerance == 0 && judge.suspects().isEmpty()) {
      return new Diagnosis(List.of(), SolverHint.of(judge, deviation, line, rest));
    }
    return new Diagnosis(judge.suspects(), hints);
  }

  /** Hands on the next lines while they are wanted, and says whether the trace ended in order. */
  static boolean readAhead(
      TraceReader rest, int most, BooleanSupplier wanted, Consumer<TraceRound> taker) {
    try {
      for (int i = 0; i < most && wanted.getAsBoolean(); i++) {
        TraceRound line = rest.next();
        if (line == null) {
          return true;
        }
        taker.accept(line);
      }
    } catch (BadInput unreadable) {
      // The deviation comes first and stands; the lines read so far will do.
    }
    return false;
  }

  /**
   * In round 1, P = σ²I is both a known mistake and the right Σ under the wrong name. The reading
   * under which more rounds are right wins.
   */
  private static Diagnosis tellInverseFromStart(
      Judge judge, TraceRound first, TraceReader rest, double solverTolerance, List<String> hints) {
    try (Judge inverted = new Judge(rest.header(), solverTolerance)) {
      Consumer<TraceRound> invert =
          line -> inverted.take(line.and(Map.of(), Set.of(Mark.COVARIANCE)));
      invert.accept(first);
      readAhead(
          rest,
          AHEAD,
          () -> judge.wantsMore() || inverted.ruling() == null,
          line -> {
            if (judge.wantsMore()) {
              judge.take(line);
            }
            if (inverted.ruling() == null) {
              invert.accept(line);
            }
          });
      int mistaken = judge.suspects().stream().mapToInt(Suspect::explainsThrough).max().orElse(0);
      return new Diagnosis(
          inverted.rounds() > mistaken ? List.of() : judge.suspects(),
          inverted.rounds() < mistaken ? List.of() : hints);
    }
  }
}
