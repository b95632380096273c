package bco.internal.lemmas.enclosed;

import bco.internal.algorithm.Round;
import bco.internal.exact.Definiteness;
import bco.internal.exact.Range;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.exact.Verdict;
import bco.internal.lemmas.Tally;
import bco.internal.lemmas.gaussian.LoewnerInterval;
import bco.internal.lemmas.gaussian.RangeMatrix;
import bco.internal.lemmas.gaussian.Ranges;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The covariance sandwich ½Σ̄_t⁻¹ ⪯ Σ_t⁻¹ ⪯ (3/2)Σ̄_t⁻¹ of Lemma 8, in every round. */
final class SandwichCheck extends EnclosedCheck {
  private static final int ESTIMATE_DIGITS = 3;
  private static final int WITNESS_DIGITS = 12;

  private final Claim sandwich;
  private final List<Ratios> ratios = new ArrayList<>();
  private double leastGuess = Double.POSITIVE_INFINITY;
  private double greatestGuess;

  SandwichCheck(Observer observer) {
    super(observer);
    sandwich =
        likely("lem:cov", "sandwich", "Pbar/2 <= P <= 3 Pbar/2, for the precision P of each round")
            .given(observer.everyPremise())
            .note("Pbar has eta/2 where Section 6 prints eta.");
  }

  List<Ratios> ratios() {
    return ratios;
  }

  @Override
  void see(IntegratedRound round) {
    Ratios found = round.ratios();
    ratios.add(found);
    sandwich.margin(
        found.round(),
        found.slack(),
        () ->
            Map.of(
                "precision", round.estimate().precision().round(WITNESS_DIGITS),
                "leastRatio", Claim.shown(found.least()),
                "greatestRatio", Claim.shown(found.greatest())));
    RangeMatrix guess = round.guess();
    if (guess != null) {
      Ratios guessed =
          Ratios.of(
              found.round(), LoewnerInterval.of(round.precision()), LoewnerInterval.of(guess));
      leastGuess = Math.min(leastGuess, guessed.least().lower());
      greatestGuess = Math.max(greatestGuess, guessed.greatest().lower());
    }
  }

  /** A breakdown leaves no round in the trace, but its precision is outside the sandwich. */
  @Override
  void endStretch(IntegratedRound last) {
    Round round = last.step().round();
    Definiteness next = Definiteness.of(round.nextPotential().precision());
    if (!round.restarted()
        && round.number() < observer.run.problem().rounds()
        && !next.isPositiveDefinite()) {
      Vector direction = next.witness().dividedBy(next.witness().maxNorm()).round(WITNESS_DIGITS);
      sandwich.note(
          "The precision ceased to be positive definite; the margin is of earlier rounds.");
      sandwich.tally().decide(round.number() + 1, Verdict.NO, () -> Map.of("direction", direction));
    }
  }

  @Override
  public void finish() {
    super.finish();
    Tally tally = sandwich.tally();
    ratios.stream()
        .map(Ratios::least)
        .reduce(Ranges::min)
        .ifPresent(least -> tally.figure("leastRatio", Claim.shown(least)));
    ratios.stream()
        .map(Ratios::greatest)
        .reduce(Range::max)
        .ifPresent(greatest -> tally.figure("greatestRatio", Claim.shown(greatest)));
    List<Ratios> undecided = ratios.stream().filter(r -> r.verdict() == Verdict.UNDECIDED).toList();
    tally.figure("undecidedRounds", undecided.size());
    if (!undecided.isEmpty()) {
      tally.figure("firstUndecidedRound", undecided.get(0).round());
      tally.figure("estimatedLeastRatio", estimate(leastGuess));
      tally.figure("estimatedGreatestRatio", estimate(greatestGuess));
      tally.note("An undecided round may be outside the sandwich too.");
      tally.note("The estimated ratios are those of the undecided rounds, and are not bounds.");
    }
  }

  private static Object estimate(double ratio) {
    return Double.isFinite(ratio) ? Rational.ofDouble(ratio).round(ESTIMATE_DIGITS) : "unknown";
  }
}
