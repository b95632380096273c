package bco.internal.conformance.audit;

import bco.internal.algorithm.RestartRule;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.exact.Verdict;
import bco.internal.optimise.GlobalBound;
import bco.internal.optimise.SearchFailure;

/**
 * Step 9 for one stretch. The threshold is moved by its tolerance in the trace's favour. Most
 * rounds are settled by a witness that is carried along; the rest go to the certified search.
 */
final class RestartCheck {
  /** The least relative tolerance: the search works in binary64, whatever the trace does. */
  private static final double RESOLUTION = 1e-10;

  private static final int DESCENT_STEPS = 12;
  private static final int DESCENT_FAILURES = 2;
  private static final int DESCENT_DIGITS = 14;

  private final Formulas formulas;
  private final Region region;
  private final Excess excess;
  private final double threshold;
  private double tolerance;

  /** A point of the region; without coordinates if none is known. */
  private double[] witness = new double[0];

  private double witnessRise;

  RestartCheck(Formulas formulas, Region region) {
    this.formulas = formulas;
    this.region = region;
    excess = new Excess(formulas);
    Rational theta = formulas.configuration.restartRule().threshold();
    if (formulas.mistake == Mistake.RESTART_THRESHOLD_16) {
      theta = theta.plus(RestartRule.printed(formulas.configuration.tuning()).threshold());
    }
    threshold = theta.toDouble();
    tolerance = threshold * (RESOLUTION + Real.SAFETY * formulas.arithmetic.unit());
  }

  /** Takes in a round, whose ellipsoid the region must have too. */
  void add(Played round) {
    excess.add(round);
    double size = round.weight().size() / formulas.lambda.near();
    double rounding = Real.SAFETY * formulas.arithmetic.unit() * (size + round.weight().bound());
    tolerance += formulas.eta.near() * (RESOLUTION * size + rounding);
    if (round.distanceSquared(witness) > formulas.fmax.near()) {
      witness = new double[0];
    }
    witnessRise += round.rise(witness, formulas.lambda.near());
  }

  double tolerance() {
    return tolerance;
  }

  /** Whether a restart is due after the last round, given what the trace claims. */
  Verdict isDue(boolean claimed) {
    double limit = claimed ? threshold - tolerance : threshold + tolerance;
    if (formulas.mistake == Mistake.NO_RESTART) {
      return Verdict.NO;
    }
    if (formulas.mistake == Mistake.RESTART_AT_MEAN) {
      double[] mean = excess.last().mean().near();
      return excess.value(mean, excess.rise(mean)) < limit ? Verdict.NO : Verdict.YES;
    }
    if (witnessExcess() < limit || tryMean(limit) || descend(limit)) {
      return Verdict.NO;
    }
    GlobalBound search = excess.search(region, limit);
    Verdict verdict = search.decide(formulas.configuration.dimension());
    Vector found = search.witness();
    if (found != null) {
      moveTo(found.toDoubles());
    }
    return verdict;
  }

  /** Why {@link #isDue} gave this answer. */
  String reason(boolean due) {
    String bar = "-theta = " + Finding.brief(-threshold);
    return due
        ? "a restart is due: the objective is at most " + bar + " on the whole focus region"
        : "no restart is due: the objective is "
            + Finding.brief(-witnessExcess())
            + ", above "
            + bar
            + ", at the point "
            + Vector.ofDoubles(witness).round(6)
            + " of the focus region";
  }

  private boolean tryMean(double limit) {
    moveTo(excess.last().mean().near());
    return witnessExcess() < limit;
  }

  /**
   * Whether projected gradient steps find a witness. They cost far less than the search, which
   * would otherwise run in most of the rounds that lead up to a restart.
   */
  private boolean descend(double limit) {
    double stiffness = 2;
    int failures = 0;
    try {
      for (int step = 0;
          step < DESCENT_STEPS && failures < DESCENT_FAILURES && witness.length > 0;
          step++) {
        Vector next = region.minimiser(excess.model(witness, stiffness), DESCENT_DIGITS);
        boolean better = moveTo(next.toDoubles());
        stiffness *= better ? 0.3 : 5;
        failures += better ? 0 : 1;
      }
    } catch (SearchFailure degenerate) {
      // Rounding left the region no interior. The search does not need one.
    }
    return witnessExcess() < limit;
  }

  /** Takes a point of the region as the witness, if it is a better one. */
  private boolean moveTo(double[] point) {
    double rise = excess.rise(point);
    boolean better = excess.value(point, rise) < witnessExcess();
    if (better) {
      witness = point;
      witnessRise = rise;
    }
    return better;
  }

  private double witnessExcess() {
    return witness.length == 0 ? Double.POSITIVE_INFINITY : excess.value(witness, witnessRise);
  }
}
