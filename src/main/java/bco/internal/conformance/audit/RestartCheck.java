package bco.internal.conformance.audit;

import bco.internal.algorithm.RestartRule;
import bco.internal.algorithm.RestartTest;
import bco.internal.algorithm.SurrogateEstimate;
import bco.internal.algorithm.Tuning;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.exact.Verdict;
import java.util.ArrayList;
import java.util.List;

/**
 * Step 9 for one stretch. The threshold is moved by its tolerance in the trace's favour. Most
 * rounds are settled by a point that is carried along; the rest go to the certified search.
 */
final class RestartCheck {
  /** The least relative tolerance: the search works in binary64, whatever the trace does. */
  private static final double RESOLUTION = 1e-10;

  private static final int DESCENT_STEPS = 12;
  private static final int DESCENT_DIGITS = 14;

  private final Formulas formulas;
  private final Region region;
  private final RestartTest search;
  private final double threshold;
  private final double coefficient;
  private final List<Played> rounds = new ArrayList<>();
  private int searched;
  private double tolerance;

  /** A point of the region, or no coordinates, and Σ_u (ŝ_u(point) − ŝ_u(μ_u)). */
  private double[] witness = new double[0];

  private double witnessRise;

  RestartCheck(Formulas formulas, Region region) {
    this.formulas = formulas;
    this.region = region;
    Tuning tuning = formulas.configuration.tuning();
    RestartRule rule = formulas.configuration.restartRule();
    search = new RestartTest(tuning.eta(), rule.coefficient());
    Rational misprint = RestartRule.printed(tuning).threshold();
    boolean misprinted = formulas.mistake == Mistake.RESTART_THRESHOLD_16;
    threshold = rule.threshold().plus(misprinted ? misprint : Rational.ZERO).toDouble();
    coefficient = rule.coefficient().toDouble();
    tolerance = threshold * (RESOLUTION + Real.SAFETY * formulas.arithmetic.unit());
  }

  void add(Played round) {
    rounds.add(round);
    double size = round.weight().size() / formulas.lambda.near();
    double rounding = Real.SAFETY * formulas.arithmetic.unit() * (size + round.weight().bound());
    tolerance += formulas.eta.near() * (RESOLUTION * size + rounding);
    if (round.distanceSquared(witness) > formulas.fmax.near()) {
      witness = new double[0];
    }
    witnessRise += round.rise(witness, formulas.lambda.near());
  }

  /** Whether a restart is due after the last round, given what the trace claims. */
  Verdict isDue(boolean claimed) {
    if (formulas.mistake == Mistake.NO_RESTART) {
      return Verdict.NO;
    }
    Played last = rounds.get(rounds.size() - 1);
    double limit = claimed ? threshold - tolerance : threshold + tolerance;
    if (formulas.mistake == Mistake.RESTART_AT_MEAN) {
      carry(last.mean().near());
      return isRefuted(last, limit) ? Verdict.NO : Verdict.YES;
    }
    if (!isRefuted(last, limit)) {
      improve(last, limit);
    }
    return isRefuted(last, limit) ? Verdict.NO : search(last, limit);
  }

  /** Why {@link #isDue} gave this answer. */
  String reason(boolean due) {
    String bar = "-theta = " + Finding.brief(-threshold);
    return due
        ? "a restart is due: the objective is at most " + bar + " on the whole focus region"
        : "no restart is due: the objective is "
            + Finding.brief(-excess(rounds.get(rounds.size() - 1)))
            + ", above "
            + bar
            + ", at the point "
            + Vector.ofDoubles(witness).round(6)
            + " of the focus region";
  }

  /**
   * Tries μ, and then descends by projected gradients in the norm of P. This costs far less than
   * the search, which would otherwise run in most of the rounds that lead up to a restart.
   */
  private void improve(Played last, double limit) {
    boolean atMean = moveTo(last.mean().near(), last) && isRefuted(last, limit);
    double stiffness = 2;
    for (int step = 0; step < DESCENT_STEPS && !atMean && witness.length > 0; step++) {
      double[] slope = new double[witness.length];
      rounds.forEach(round -> round.addSlope(witness, formulas.lambda.near(), slope));
      Column from = formulas.arithmetic.exact(witness);
      Column penalty =
          last.precision()
              .times(from.minus(last.mean()))
              .times(formulas.arithmetic.exact(2 * coefficient));
      Column gradient = formulas.arithmetic.exact(slope).plus(penalty).times(formulas.eta);
      Square metric = last.precision().times(formulas.eta.times(2 * coefficient).plus(stiffness));
      Vector next = region.minimiser(metric, gradient.minus(metric.times(from)), DESCENT_DIGITS);
      boolean better = moveTo(next.toDoubles(), last);
      if (!better && isRefuted(last, limit)) {
        return;
      }
      stiffness *= better ? 0.7 : 4;
    }
  }

  /** Takes the point as the witness if it is a better one. */
  private boolean moveTo(double[] point, Played last) {
    double[] before = witness;
    double rise = witnessRise;
    double excess = before.length == 0 ? Double.POSITIVE_INFINITY : excess(last);
    carry(point);
    if (excess(last) < excess) {
      return true;
    }
    witness = before;
    witnessRise = rise;
    return false;
  }

  private Verdict search(Played last, double limit) {
    Rational lambda = formulas.configuration.tuning().lambda();
    for (; searched < rounds.size(); searched++) {
      Played round = rounds.get(searched);
      search.record(
          new SurrogateEstimate(
              round.mean().toVector(),
              round.precision().toMatrix(),
              round.sample().toVector(),
              round.y().toRational(),
              lambda));
    }
    Verdict verdict =
        search.decide(
            region, last.mean().toVector(), last.precision().toMatrix(), Rational.ofDouble(limit));
    Vector found = search.witness();
    if (verdict == Verdict.NO && found != null) {
      carry(found.toDoubles());
    }
    return verdict;
  }

  private boolean isRefuted(Played last, double limit) {
    return witness.length > 0 && excess(last) < limit;
  }

  /** Minus the objective of step 9, at the witness. */
  private double excess(Played last) {
    return formulas.eta.near() * (witnessRise + coefficient * last.distanceSquared(witness));
  }

  private void carry(double[] point) {
    witness = point;
    witnessRise = rounds.stream().mapToDouble(u -> u.rise(point, formulas.lambda.near())).sum();
  }
}
