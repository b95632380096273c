package bco.internal.conformance.audit;

import bco.internal.conformance.judge.Judge;
import bco.internal.conformance.judge.Outcome;
import bco.internal.conformance.judge.Ruling;
import bco.internal.exact.Rational;
import bco.internal.format.TraceField;
import bco.internal.format.TraceReader;
import bco.internal.format.TraceRound;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Tries whether a small error in μ is all that is wrong, as it is with an iterative solver. */
final class SolverHint {
  /** A wider tolerance would begin to hide mistakes in the update. */
  private static final double WIDEST = 1e-3;

  private SolverHint() {}

  /** Judges the rest of the trace with a solver tolerance, if the deviation could be a solver's. */
  static List<String> of(Judge judge, Ruling deviation, TraceRound line, TraceReader rest) {
    Ruling.Values values = deviation.values();
    Rational error = values == null ? null : values.error();
    if (deviation.field() != TraceField.MU || error == null || error.toDouble() > WIDEST) {
      return List.of();
    }
    judge.relax(WIDEST);
    judge.take(line);
    boolean whole =
        Diagnosis.readAhead(rest, Integer.MAX_VALUE, () -> judge.ruling() == null, judge::take);
    boolean complete =
        judge.brokeDown() || judge.rounds() == rest.header().plannedRounds().orElse(judge.rounds());
    return List.of(text(judge, whole && complete));
  }

  private static String text(Judge judge, boolean whole) {
    String start = "so small an error in mu looks like an iterative solver that stops early. With";
    Ruling later = judge.ruling();
    if (later != null && later.outcome() == Outcome.DEVIATES) {
      String field = Objects.requireNonNull(later.field()).key();
      return start
          + " --solver-tolerance 1e-3 the trace still deviates, in round "
          + later.round()
          + ", field "
          + field
          + ", so something else is wrong too";
    }
    long power =
        (long) Math.ceil(Math.log10(Math.min(WIDEST, Math.max(1e-15, 2 * judge.solverError()))));
    return String.format(
        Locale.ROOT,
        "%s --solver-tolerance 1e%d %s; mu is off by at most %.2g",
        start,
        power,
        whole && later == null && judge.doubt() == null
            ? "everything else in the trace is right"
            : "nothing else deviates, although not all of the trace could be checked",
        judge.solverError());
  }
}
