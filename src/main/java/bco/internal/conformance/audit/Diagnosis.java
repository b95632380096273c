package bco.internal.conformance.audit;

import bco.internal.format.BadInput;
import bco.internal.format.TraceField;
import bco.internal.format.TraceReader;
import bco.internal.format.TraceRound;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the known mistakes that explain a deviation, by replaying the rounds around it under each.
 * It keeps only a window of the trace.
 */
final class Diagnosis {
  /** The window reaches back at least this many rounds, and at most twice as many. */
  private static final int BEHIND = 100;

  private static final int AHEAD = 400;

  /** Only these change a restart decision, and only for them is that costly test replayed. */
  private static final Set<Mistake> OF_STEP_9 =
      EnumSet.range(Mistake.NO_RESTART, Mistake.RESTART_AT_MEAN);

  private final Formulas correct;
  private final List<TraceRound> window = new ArrayList<>();
  private Replay.State start;
  private Replay.State middle;

  Diagnosis(Formulas correct) {
    this.correct = correct;
    start = Replay.State.initial(correct);
    middle = start;
  }

  /** Takes in the next line, and the state in which the audit meets it. */
  void remember(Replay.State before, TraceRound line) {
    if (before.rounds() == middle.rounds() + BEHIND) {
      window.subList(0, middle.rounds() - start.rounds()).clear();
      start = middle;
      middle = before;
    }
    window.add(line);
  }

  /** The mistakes under which the trace gets further than under none, the furthest first. */
  List<Suspect> explain(Finding deviation, TraceReader rest) {
    readAhead(rest);
    boolean restart = deviation.field() == TraceField.RESTART;
    // A statistical deviation needs more rounds to show in a replay, which starts its sums afresh.
    boolean statistical = deviation.field() == TraceField.X && deviation.values() == null;
    Finding baseline = statistical ? replay(Mistake.NONE, false) : deviation;
    List<Suspect> suspects = new ArrayList<>();
    for (Mistake mistake : Mistake.values()) {
      if (baseline != null && mistake != Mistake.NONE && restart == OF_STEP_9.contains(mistake)) {
        Finding next = replay(mistake, restart);
        if (next == null) {
          suspects.add(new Suspect(mistake, start.rounds() + window.size(), true));
        } else if (next.isAfter(baseline)) {
          suspects.add(new Suspect(mistake, next.round() - 1, false));
        }
      }
    }
    // Where K_ε never binds, the cruder mistakes of step 2 fit as well, but are less likely.
    suspects.sort(
        Comparator.comparing(Suspect::explainsThrough)
            .thenComparing(suspect -> suspect.mistake() == Mistake.NO_FOCUS)
            .reversed());
    return suspects;
  }

  private void readAhead(TraceReader rest) {
    try {
      for (int i = 0; i < AHEAD; i++) {
        TraceRound line = rest.next();
        if (line == null) {
          return;
        }
        window.add(line);
      }
    } catch (BadInput unreadable) {
      // The deviation comes first and stands; the lines read so far will do.
    }
  }

  private @Nullable Finding replay(Mistake mistake, boolean testsRestarts) {
    Formulas formulas = new Formulas(correct.configuration, correct.arithmetic, mistake);
    Replay.State from = start.rounds() == 0 ? Replay.State.initial(formulas) : start;
    Replay replay = new Replay(formulas, from, testsRestarts);
    for (TraceRound line : window) {
      Finding finding = replay.check(line);
      if (finding != null) {
        return finding;
      }
    }
    return null;
  }
}
