package bco.internal.lemmas.enclosed;

import bco.internal.exact.Range;
import bco.internal.lemmas.Premises;
import bco.internal.lemmas.StoppingTime;
import bco.internal.lemmas.gaussian.Ranges;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The event E3 on each stretch: at τ the estimates' sums are close to their means on K_τ. */
final class SurrogateEventCheck extends EnclosedCheck {
  private static final String ID = "event:surrogate-conc";

  private final StoppingTime tau;
  private final Claim surrogate;
  private final Claim quadratic;
  private final Claim comparator;
  private Deviations rounds;

  /** M̄ at the earliest round that τ may be. */
  private Range leastSquares = Range.ZERO;

  private boolean known;

  SurrogateEventCheck(Observer observer, StoppingTime tau) {
    super(observer);
    this.tau = tau;
    String width = " <= (L/lambda) (sqrt(d Mbar) + 10 sqrt n) on K_tau";
    surrogate = likely(ID, "surrogate", "|sum (shat - s)|" + width).given(observer.everyPremise());
    quadratic = likely(ID, "quadratic", "|sum (qhat - q)|" + width).given(observer.everyPremise());
    comparator =
        likely(ID, "comparator", "|sum (qhat - q)| <= (L/lambda) (sqrt Mbar + 10 sqrt n) at x*")
            .given(observer.everyPremise());
    rounds = new Deviations(observer.gauge);
  }

  @Override
  void see(IntegratedRound round) {
    if (tau.coversLastRound() != Premises.NOT_MET) {
      rounds.add(round);
      known = tau.coversLastRound() == Premises.MET;
      leastSquares = known ? rounds.meanSquares() : leastSquares;
    }
  }

  @Override
  void endStretch(IntegratedRound last) {
    int t = rounds.lastRound();
    Range focus = Range.of(observer.run.tuning().fmax());
    Range[] best = Ranges.of(observer.comparator());
    UnaryOperator<Range> uniform = width(observer.run.dimension());
    if (known) {
      surrogate.atMost(t, rounds.peak(rounds::surrogate, Range.ONE, focus), uniform);
      quadratic.atMost(t, rounds.peak(rounds::quadratic, Range.ONE, focus), uniform);
      comparator.atMost(t, rounds.quadratic(best), width(1));
    } else {
      // On K_ε the extension is in [0, 1].
      Range unit = Range.of(0, 1);
      surrogate.atMost(t, anyTime(r -> r.surrogate(r.box(focus), f -> unit)), uniform);
      quadratic.atMost(t, anyTime(r -> r.quadratic(r.box(focus))), uniform);
      comparator.atMost(t, anyTime(r -> r.quadratic(best)), width(1));
      surrogate.note("Where tau is only enclosed, the sizes of the terms are added up.");
    }
    rounds = new Deviations(observer.gauge);
    leastSquares = Range.ZERO;
  }

  /** The size of the sum, wherever it stops. */
  private Range anyTime(Function<Deviation, Range> term) {
    return Deviations.sum(rounds.rounds(), term.andThen(Range::abs)).hull(Range.ZERO);
  }

  private UnaryOperator<Range> width(int factor) {
    Range meanSquares = leastSquares.hull(rounds.meanSquares());
    Range bracket = meanSquares.times(factor).sqrt().plus(observer.horizon.sqrt().times(10));
    return l -> l.times(bracket).dividedBy(observer.lambda);
  }
}
