package bco.internal.lemmas.enclosed;

import bco.internal.algorithm.Potential;
import bco.internal.algorithm.SurrogateEstimate;
import bco.internal.algorithm.Tuning;
import bco.internal.exact.Definiteness;
import bco.internal.exact.Interval;
import bco.internal.exact.Matrix;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Range;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.exact.Verdict;
import bco.internal.geometry.Body;
import bco.internal.lemmas.Premises;
import bco.internal.lemmas.StoppingTime;
import bco.internal.lemmas.gaussian.RangeMatrix;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The stopping time τ of Definition 7, and the event E2, on each stretch. Round t shows K_t and
 * Σ_t, and with them whether a condition failed at time t − 1.
 */
final class StoppingCheck extends EnclosedCheck implements StoppingTime {
  private static final int SHOWN_STRETCHES = 10;

  private final Claim full;
  private final Claim event;
  private Deviations rounds;
  private Premises covers = Premises.UNDECIDED;
  private int first;
  private int surely;
  private int stretches;

  StoppingCheck(Observer observer) {
    super(observer);
    full =
        likely("def:tau", "conditions", "no condition of Definition 7 fails before a stretch ends")
            .given(observer.everyPremise())
            .note("Each figure encloses the round tau of one of the first stretches.");
    event =
        likely("event:cov", "sandwich", "Pbar/2 <= P <= 3 Pbar/2 after the update of round tau")
            .given(observer.everyPremise());
    rounds = new Deviations(observer.gauge);
  }

  @Override
  public Premises coversLastRound() {
    return covers;
  }

  @Override
  void see(IntegratedRound round) {
    if (rounds.rounds().isEmpty()) {
      first = round.number();
      covers = Premises.MET;
      rounds.add(round);
    } else if (covers != Premises.NOT_MET) {
      Premises before = covers;
      // This stands if the search below fails, and with it the check.
      covers = Premises.UNDECIDED;
      seeEvent(round.number() - 1, round.ratios(), before);
      rounds.add(round);
      Verdict kept = keepsComparator(round, before);
      Premises both = Premises.of(kept).and(Premises.of(round.ratios().verdict()));
      covers = before.and(both);
      full.tally()
          .decide(
              round.number() - 1,
              verdict(both),
              () -> Map.of("condition", kept == Verdict.NO ? "(a) focus region" : "(b) sandwich"));
    }
    surely = covers == Premises.MET ? round.number() : surely;
  }

  @Override
  void endStretch(IntegratedRound last) {
    if (covers != Premises.NOT_MET) {
      Matrix next = last.step().round().nextPotential().precision();
      if (Definiteness.of(next).isPositiveDefinite()) {
        Ratios ratios =
            observer.expected().compare(last.number(), RangeMatrix.of(next), last.law());
        seeEvent(last.number(), ratios, covers);
      } else {
        Verdict holds = covers == Premises.MET ? Verdict.NO : Verdict.UNDECIDED;
        event
            .tally()
            .decide(last.number(), holds, () -> Map.of("precision", "not positive definite"));
      }
    }
    if (stretches++ < SHOWN_STRETCHES) {
      int possibly = rounds.lastRound() - (covers == Premises.NOT_MET ? 1 : 0);
      full.tally()
          .figure("tauFromRound" + first, Interval.of(Rational.of(surely), Rational.of(possibly)));
    }
    rounds = new Deviations(observer.gauge);
  }

  /** E2 fails exactly if the sandwich is left at a time that is at most τ. */
  private void seeEvent(int time, Ratios ratios, Premises reached) {
    if (reached != Premises.MET && ratios.verdict() == Verdict.NO) {
      event.tally().undecided("The sandwich is left, but tau may have come earlier.");
    } else {
      event.margin(
          time,
          ratios.slack(),
          () ->
              Map.of(
                  "leastRatio", Claim.shown(ratios.least()),
                  "greatestRatio", Claim.shown(ratios.greatest())));
    }
  }

  /** Condition (a). Only the ellipsoids that an earlier time has not dealt with are looked at. */
  private Verdict keepsComparator(IntegratedRound round, Premises before) {
    boolean adversarial = observer.run.configuration().isAdversarial();
    List<Quadratic> ellipsoids = new ArrayList<>(List.of(ellipsoid(round.estimate())));
    if (round.number() == first + 1) {
      Tuning tuning = observer.run.tuning();
      int dimension = observer.run.dimension();
      Matrix precision = Potential.initial(dimension, tuning.sigma2()).precision();
      ellipsoids.add(Quadratic.around(Vector.zero(dimension), precision, tuning.fmax()));
    }
    if (!adversarial) {
      full.note("The comparator is the best point of K_eps as computed.");
      boolean inside =
          ellipsoids.stream().allMatch(e -> e.valueAt(observer.comparator()).signum() <= 0);
      return inside ? Verdict.YES : Verdict.NO;
    }
    Body body = observer.run.extension().shrunkenBody();
    if (before == Premises.MET
        && ellipsoids.stream().allMatch(e -> body.satisfies(e) == Verdict.YES)) {
      return Verdict.YES;
    }
    full.note("Once K_t is smaller than K_eps, condition (a) can be refuted but not confirmed.");
    int time = round.number() - first;
    boolean due = before == Premises.MET || Integer.bitCount(time) == 1;
    return due && isLeftBehind(time) ? Verdict.NO : Verdict.UNDECIDED;
  }

  /**
   * Whether the surrogates' tangents, on all of K_t, add up to more than the least total loss on
   * K_ε. The surrogates lie between the two, so their minimiser is then outside K_t.
   */
  private boolean isLeftBehind(int time) {
    Range best = Range.of(observer.best(first, first + time - 1).total());
    List<Deviation> earlier = rounds.rounds().subList(0, time);
    Region.Peak gain =
        rounds
            .region(Range.ONE, Range.of(observer.run.tuning().fmax()))
            .maximum(
                box -> best.minus(Deviations.sum(earlier, r -> r.tangent(box))),
                r -> Claim.isNonNegative(r) != Verdict.UNDECIDED);
    return gain.value().upper() < 0;
  }

  private Quadratic ellipsoid(SurrogateEstimate round) {
    return Quadratic.around(round.mean(), round.precision(), observer.run.tuning().fmax());
  }

  private static Verdict verdict(Premises met) {
    return switch (met) {
      case MET -> Verdict.YES;
      case UNDECIDED -> Verdict.UNDECIDED;
      case NOT_MET -> Verdict.NO;
    };
  }
}
