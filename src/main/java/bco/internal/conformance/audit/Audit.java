package bco.internal.conformance.audit;

import bco.internal.exact.Verdict;
import bco.internal.format.BadInput;
import bco.internal.format.TraceField;
import bco.internal.format.TraceReader;
import bco.internal.format.TraceRound;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks another implementation's trace, as specs/audit.md lays down. */
public final class Audit {
  /** K is at least B(1), so a tolerance on μ beyond this deserves a warning. */
  private static final double WIDE = 0.01;

  private final TraceReader trace;
  private final Replay replay;
  private final Diagnosis diagnosis;
  private final Map<TraceField, Double> largestRatios = new EnumMap<>(TraceField.class);
  private final List<String> notes = new ArrayList<>();
  private boolean breakdown;
  private boolean leftOut;

  /** Watches an audit. */
  @FunctionalInterface
  public interface Listener {
    /**
     * After each round, the deviating one included.
     *
     * @param ratios the error over the tolerance, for each numeric field that was compared. Above 1
     *     it deviates, and may be infinite.
     */
    void onRound(int round, Map<TraceField, Double> ratios);
  }

  private Audit(TraceReader trace) {
    this.trace = trace;
    Formulas formulas =
        new Formulas(trace.configuration(), new Arithmetic(trace.arithmetic()), Mistake.NONE);
    replay = new Replay(formulas, Replay.State.initial(formulas), true);
    diagnosis = new Diagnosis(formulas);
  }

  /** Throws {@link BadInput} for a line that cannot be read, unless a deviation comes before it. */
  public static AuditResult of(TraceReader trace, Listener listener) {
    return new Audit(trace).run(listener);
  }

  private AuditResult run(Listener listener) {
    Finding finding = follow(listener);
    List<Suspect> suspects = List.of();
    if (finding != null && finding.outcome() == Outcome.DEVIATES) {
      suspects = diagnosis.explain(finding, trace);
    }
    List<String> warnings = new ArrayList<>(trace.warnings());
    warnings.addAll(replay.sampler().warnings());
    double widest = replay.judge().widestMeanTolerance();
    if (widest > WIDE) {
      warnings.add(
          "the tolerance of mu reached " + Finding.brief(widest) + "; more digits would help");
    }
    notes.addAll(replay.sampler().notes());
    if (leftOut) {
      notes.add("where y, g or h is left out, a mistake in it shows only in a later field");
    }
    Finding doubt = replay.doubt();
    if (doubt != null && (finding == null || finding.outcome() == Outcome.UNDECIDED)) {
      finding = doubt;
    } else if (doubt != null) {
      notes.add("round " + doubt.round() + " was left undecided: " + doubt.reason());
    }
    return new AuditResult(
        trace.source(),
        trace.arithmetic(),
        replay.state().rounds(),
        finding,
        suspects,
        breakdown,
        largestRatios,
        warnings,
        notes);
  }

  private @Nullable Finding follow(Listener listener) {
    for (TraceRound line = trace.next(); line != null; line = trace.next()) {
      int round = replay.state().rounds() + 1;
      if (round > trace.plannedRounds().orElse(round)) {
        String excess = "the header announces only " + (round - 1) + " rounds";
        throw new BadInput(trace.source() + ": line " + line.line() + ": " + excess);
      }
      diagnosis.remember(replay.state(), line);
      leftOut |= !(line.has(TraceField.Y) && line.has(TraceField.G) && line.has(TraceField.H));
      Finding finding = replay.check(line);
      Map<TraceField, Double> ratios = replay.judge().ratios();
      ratios.forEach((field, ratio) -> largestRatios.merge(field, ratio, Math::max));
      listener.onRound(round, ratios);
      if (finding != null) {
        return finding;
      }
    }
    return ending();
  }

  /** Whether the trace is right to end here. */
  private @Nullable Finding ending() {
    int rounds = replay.state().rounds();
    if (rounds == 0) {
      throw new BadInput(trace.source() + ": the trace has a header but no rounds");
    }
    int planned = trace.plannedRounds().orElse(-1);
    if (rounds == planned) {
      return null;
    }
    Square next = replay.state().potential().precision();
    if (!Double.isFinite(next.size() * next.entries().largest(Real::tolerance))) {
      return new Finding(
          Outcome.UNDECIDED, rounds + 1, TraceField.PRECISION, Judge.OUT_OF_RANGE, null);
    }
    Verdict definite = next.isPositiveDefinite();
    // With few digits every precision is singular within tolerance, which must not excuse a cut.
    breakdown = definite == Verdict.NO || (definite == Verdict.UNDECIDED && isNearlySingular(next));
    if (breakdown) {
      notes.add(
          "the precision of round "
              + (rounds + 1)
              + " is not positive definite, so the run breaks down there");
    } else if (planned < 0) {
      notes.add("the header has no \"rounds\", so missing rounds at the end would go unnoticed");
    } else {
      String reason =
          "the trace ends after "
              + rounds
              + " of "
              + planned
              + " rounds, with no breakdown; those rounds conform";
      return new Finding(Outcome.UNDECIDED, rounds + 1, null, reason, null);
    }
    return null;
  }

  private static boolean isNearlySingular(Square precision) {
    return precision.inverse() == null || precision.condition() > Replay.ILL_CONDITIONED;
  }
}
