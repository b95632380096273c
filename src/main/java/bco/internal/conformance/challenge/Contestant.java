package bco.internal.conformance.challenge;

import bco.internal.conformance.number.Arithmetic;
import bco.internal.format.TraceHeader;
import bco.internal.format.TraceRound;
import org.jspecify.annotations.Nullable;

/** A live learner. Any call may throw {@link bco.internal.conformance.process.Broken}. */
public interface Contestant {
  /**
   * What a learner says of itself.
   *
   * @param arithmetic as in a trace's header
   */
  record Greeting(String arithmetic, boolean takesDraws) {
    /** Whether it has too few digits for extreme scales and very close calls, as binary32 has. */
    boolean isCoarse() {
      return new Arithmetic(arithmetic).unit() > 1e-15;
    }
  }

  Greeting hello();

  /** Begins a new game, or says that the learner cannot play it. */
  boolean start(TraceHeader game);

  /** The first part of this round, up to the action. The draw is null unless it takes draws. */
  TraceRound ask(int round, double @Nullable [] draw);

  /** The rest of the round. */
  TraceRound tell(int round, double observed);
}
