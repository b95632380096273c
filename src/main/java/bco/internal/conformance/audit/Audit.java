package bco.internal.conformance.audit;

import bco.internal.conformance.judge.Coverage;
import bco.internal.conformance.judge.Judge;
import bco.internal.conformance.judge.Outcome;
import bco.internal.conformance.judge.Ruling;
import bco.internal.format.BadInput;
import bco.internal.format.TraceField;
import bco.internal.format.TraceHeader;
import bco.internal.format.TraceReader;
import bco.internal.format.TraceRound;
import bco.internal.format.TraceRound.Mark;
import bco.internal.geometry.implicit.ImplicitBody;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks another implementation's trace, as specs/audit.md lays down. */
public final class Audit {
  /** A decimal trace on an ℓ_p ball may be bco's own, whose means are good to a third of this. */
  private static final double LEAST_TOLERANCE_ON_A_BALL = 3e-6;

  private final TraceReader trace;
  private final Options options;
  private final double solverTolerance;
  private final Judge judge;
  private final Map<TraceField, Double> largestRatios = new EnumMap<>(TraceField.class);
  private final List<String> notes = new ArrayList<>();
  private boolean leftOut;

  /**
   * What the user asks for.
   *
   * @param solverTolerance how far μ may be from the minimiser; 0 allows for rounding alone
   * @param strict whether odd draws deviate, and mistakes that are not ruled out leave it undecided
   */
  public record Options(double solverTolerance, boolean strict) {
    public static final Options PLAIN = new Options(0, false);
  }

  /** Watches an audit. */
  @FunctionalInterface
  public interface Listener {
    Listener NONE = (round, ratios) -> {};

    /**
     * After each round, the deviating one included.
     *
     * @param ratios the error over the tolerance, for each numeric field that was compared. Above 1
     *     it deviates, and may be infinite.
     */
    void onRound(int round, Map<TraceField, Double> ratios);
  }

  private Audit(TraceReader trace, Options options) {
    this.trace = trace;
    this.options = options;
    TraceHeader header = trace.header();
    boolean coarse = header.configuration().body() instanceof ImplicitBody && header.isDecimal();
    solverTolerance = Math.max(options.solverTolerance, coarse ? LEAST_TOLERANCE_ON_A_BALL : 0);
    judge = new Judge(header, solverTolerance);
  }

  /** Throws {@link BadInput} for a line that cannot be read, unless a deviation comes before it. */
  public static AuditResult of(TraceReader trace, Options options, Listener listener) {
    Audit audit = new Audit(trace, options);
    try (Judge judge = audit.judge) {
      return audit.conclude(audit.follow(listener), judge.ruling());
    }
  }

  /** Gives the round at which the judge stopped, or null at the end of the trace. */
  private @Nullable TraceRound follow(Listener listener) {
    for (TraceRound line = trace.next(); line != null; line = trace.next()) {
      int round = judge.rounds() + 1;
      if (round > trace.header().plannedRounds().orElse(round)) {
        String excess = "the header announces only " + (round - 1) + " rounds";
        throw new BadInput(trace.source() + ": line " + line.line() + ": " + excess);
      }
      leftOut |=
          !line.has(Mark.BREAKDOWN)
              && !(line.has(TraceField.Y) && line.has(TraceField.G) && line.has(TraceField.H));
      judge.take(line);
      judge.ratios().forEach((field, ratio) -> largestRatios.merge(field, ratio, Math::max));
      listener.onRound(round, judge.ratios());
      if (judge.ruling() != null) {
        return line;
      }
    }
    return null;
  }

  private AuditResult conclude(@Nullable TraceRound last, @Nullable Ruling stopped) {
    Ruling ruling = stopped == null ? ending() : stopped;
    int rounds = judge.rounds();
    boolean breakdown = judge.brokeDown();
    Coverage coverage = judge.coverage();
    List<String> warnings = new ArrayList<>(trace.warnings());
    warnings.addAll(judge.warnings());
    addNotes();
    Ruling doubt = judge.doubt();
    Diagnosis diagnosis = Diagnosis.NONE;
    if (last != null && ruling != null && ruling.outcome() == Outcome.DEVIATES) {
      diagnosis = Diagnosis.of(judge, ruling, last, trace, solverTolerance);
      if (doubt != null) {
        notes.add("round " + doubt.round() + " was left undecided: " + doubt.reason());
      }
    } else {
      ruling = doubt == null ? ruling : doubt;
      ruling = options.strict ? strictly(ruling, coverage, rounds) : ruling;
    }
    return new AuditResult(
        trace.source(),
        trace.header().arithmetic(),
        rounds,
        ruling,
        diagnosis,
        coverage,
        breakdown,
        largestRatios,
        warnings,
        notes);
  }

  private @Nullable Ruling strictly(@Nullable Ruling ruling, Coverage coverage, int rounds) {
    if (judge.oddDraws() != null) {
      return judge.oddDraws();
    }
    if (ruling != null || coverage.notRuledOut().isEmpty()) {
      return ruling;
    }
    return new Ruling(Outcome.UNDECIDED, Ruling.NO_ROUND, null, coverage.sentence(rounds), null);
  }

  private void addNotes() {
    notes.addAll(judge.notes());
    if (leftOut) {
      notes.add("where y, g or h is left out, a mistake in it shows only in a later field");
    }
    if (solverTolerance > 0) {
      notes.add("mu was allowed to be " + Ruling.brief(solverTolerance) + " from the minimiser");
    }
    if (!trace.holdsUnitBall()) {
      notes.add(
          "the body does not hold B(1), which the paper's analysis assumes;"
              + " `bco position` gives coordinates in which it does");
    }
  }

  /** Whether the trace is right to end here. */
  private @Nullable Ruling ending() {
    int rounds = judge.rounds();
    if (rounds == 0) {
      throw new BadInput(trace.source() + ": the trace has a header but no rounds");
    }
    int planned = trace.header().plannedRounds().orElse(-1);
    if (rounds != planned && !judge.brokeDown()) {
      judge.end();
    }
    if (judge.ruling() != null || rounds == planned) {
      return judge.ruling();
    }
    if (judge.brokeDown()) {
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
      return new Ruling(Outcome.UNDECIDED, rounds + 1, null, reason, null);
    }
    return null;
  }
}
