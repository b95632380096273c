package bco.internal.lemmas.enclosed;

import bco.internal.environment.Step;
import bco.internal.lemmas.Check;
import bco.internal.lemmas.Kind;
import bco.internal.lemmas.Premises;
import bco.internal.lemmas.Tally;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A check that sees each round with its integrals, and is told when a stretch ends. */
abstract class EnclosedCheck implements Check {
  final Observer observer;
  private final List<Tally> tallies = new ArrayList<>();
  private @Nullable IntegratedRound open;

  EnclosedCheck(Observer observer) {
    this.observer = observer;
  }

  abstract void see(IntegratedRound round);

  /** The stretch ends with this round, by a restart or with the run. */
  abstract void endStretch(IntegratedRound last);

  @Override
  public final void watch(Step step) {
    IntegratedRound round = observer.see(step);
    see(round);
    open = round;
    if (step.round().restarted()) {
      close();
    }
  }

  @Override
  public void finish() {
    close();
  }

  @Override
  public final List<Tally> tallies() {
    return tallies;
  }

  /** A claim that may fail on an unlucky run. */
  final Claim likely(String id, String name, String text) {
    return register(new Tally(id, name, Kind.HIGH_PROBABILITY, text));
  }

  /** A claim that is true whenever its premises are. */
  final Claim certain(String id, String name, String text) {
    return register(new Tally(id, name, Kind.DETERMINISTIC, text));
  }

  private Claim register(Tally tally) {
    if (observer.run.boundedLosses() != Premises.MET) {
      tally.note("The integrals assume a loss in [0, 1] and B(1) in K; see the problem's notes.");
    }
    tallies.add(tally);
    return new Claim(tally, observer.logFactor);
  }

  private void close() {
    IntegratedRound last = open;
    open = null;
    if (last != null) {
      endStretch(last);
    }
  }
}
