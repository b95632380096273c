package bco.internal.lemmas.enclosed;

import bco.internal.environment.Draws;
import bco.internal.exact.Range;
import bco.internal.lemmas.Premises;
import bco.internal.lemmas.StoppingTime;

/** The size of Y_t: Lemma 23, and the half of E4 that is about E Y_t². */
final class ObservationCheck extends EnclosedCheck {
  private final StoppingTime tau;
  private final Claim nudged;
  private final Claim bounded;
  private final Claim square;
  private final Claim squares;
  private Range meanSquares = Range.ZERO;

  ObservationCheck(Observer observer, StoppingTime tau) {
    super(observer);
    this.tau = tau;
    nudged = likely("lem:Ybounds", "a", "|Y| <= 4 L + 2 v(X)");
    bounded = likely("lem:Ybounds", "b", "|Y| <= 8 L/eps");
    square =
        certain("lem:Ybounds", "c", "E Y^2 <= 24 E v(X)^2 + 12")
            .given(observer.run.subgaussianNoise().and(observer.run.boundedLosses()));
    squares = likely("event:f-squared", "conditional", "sum E Y^2 <= 100 n L^2");
    if (observer.run.problem().draws() instanceof Draws.Written) {
      String assumed = "Written noise is taken to have some variance up to log 2, as assumed.";
      square.note(assumed);
      squares.note(assumed);
    }
  }

  @Override
  void see(IntegratedRound round) {
    int t = round.number();
    Range epsilon = observer.gauge.epsilon();
    square.atMost(t, round.observedSquare(), round.nudgeSquare().times(24).plus(Range.of(12)));
    if (round.held() != Premises.NOT_MET) {
      Range nudge = round.overshoot().dividedBy(epsilon);
      Premises premises = observer.everyPremise().and(round.held());
      nudged.given(premises).atMost(t, round.observedSize(), l -> l.times(4).plus(nudge.times(2)));
      bounded.given(premises).atMost(t, round.observedSize(), l -> l.times(8).dividedBy(epsilon));
    }
    meanSquares = meanSquares.plus(round.observedSquare());
    squares
        .given(observer.everyPremise().and(tau.coversLastRound()))
        .atMost(t, meanSquares, l -> l.square().times(observer.horizon).times(100));
  }

  @Override
  void endStretch(IntegratedRound last) {
    meanSquares = Range.ZERO;
  }
}
