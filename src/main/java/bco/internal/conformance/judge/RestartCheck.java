package bco.internal.conformance.judge;

import bco.internal.conformance.model.Constraint;
import bco.internal.conformance.model.Parameters;
import bco.internal.conformance.model.RestartObjective;
import bco.internal.conformance.number.Real;
import bco.internal.conformance.search.Excess;
import bco.internal.conformance.search.RestartSearch;
import bco.internal.conformance.search.StretchLog;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.exact.Verdict;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Step 9 for one stretch. A threshold is moved by its tolerance in the program's favour. Most
 * rounds are settled by a witness that is carried along; the rest go to a search.
 */
final class RestartCheck {
  /** The least relative tolerance: the search works in binary64, whatever the program does. */
  private static final double RESOLUTION = 1e-10;

  /**
   * Work that only adds to the coverage costs the whole stretch in each round. So it is done in
   * every round up to this length, and then this often while the length doubles.
   */
  private static final int THOROUGH_LENGTH = 256;

  private static final int LOOKS_PER_DOUBLING = 32;

  private final Parameters parameters;
  private final StretchLog stretch;
  private final Excess excess;
  private final double theta;
  private double toleranceOfTerms;
  private RestartSearch search;
  private double atMean = Double.NaN;

  /** A point of the region, if one is known. */
  private double @Nullable [] witness;

  private double witnessRise;

  /** A near miss is rare, so the first few are looked at however long the stretch is. */
  private int extraLooks = 4;

  RestartCheck(Parameters parameters, StretchLog stretch) {
    this.parameters = parameters;
    this.stretch = stretch;
    excess = stretch.excess();
    search = new RestartSearch(stretch);
    theta = parameters.threshold().toDouble();
  }

  /** What a round with this Y·R(μ) adds to the tolerance of θ. */
  private double toleranceOf(Real weight) {
    double size = weight.size() / parameters.lambda().near();
    double rounding = Real.SAFETY * weight.arithmetic().unit() * (size + weight.bound());
    return parameters.eta().near() * (RESOLUTION * size + rounding);
  }

  /** Takes in the round that the stretch has just gained. */
  void advance(Real weight, boolean claimed) {
    stretch.weigh(weight.near());
    toleranceOfTerms += toleranceOf(weight);
    search = new RestartSearch(stretch);
    atMean = Double.NaN;
    if (witness != null && excess.isInLastEllipsoid(witness)) {
      witnessRise += excess.lastRise(witness);
    } else {
      witness = null;
    }
    // An inexact μ may lie just outside the region, so it must not refute a claimed restart.
    if (claimed && witness != null) {
      search.descend(witness);
      witness = null;
    }
  }

  double tolerance() {
    return tolerance(theta);
  }

  /**
   * The objective for a program that made this claim.
   *
   * @param proving whether "everywhere" needs a proof. Otherwise it is enough that no witness is
   *     found, which can only keep a mistake from being ruled out, or from being named.
   * @param thorough whether to look at μ even in a long stretch
   */
  RestartObjective objective(boolean claimed, boolean proving, boolean thorough) {
    return new RestartObjective() {
      @Override
      public Verdict isEverywhereBelow(Rational threshold) {
        double limit = limit(threshold, claimed);
        if (witnessExcess() < limit || (!claimed && carry(excess.mean()) < limit)) {
          return Verdict.NO;
        }
        if (witness != null && !claimed) {
          search.descend(witness);
        }
        Verdict verdict = proving ? search.decide(limit) : search.staysAbove(limit);
        if (Double.isFinite(search.best().value())) {
          carry(search.best().point());
        }
        return proving || verdict == Verdict.NO ? verdict : Verdict.YES;
      }

      @Override
      public Verdict isBelowAtMean(Rational threshold) {
        if (!claimed && !thorough && !isThoroughRound()) {
          return Verdict.UNDECIDED;
        }
        return atMean() < limit(threshold, claimed) ? Verdict.NO : Verdict.YES;
      }
    };
  }

  /** Why a restart is due, or is not. */
  String reason(boolean due) {
    String bar = "-theta = " + Ruling.brief(-theta);
    return due || witness == null
        ? "a restart is due: the objective is at most " + bar + " on the whole focus region"
        : "no restart is due: the objective is "
            + Ruling.brief(-witnessExcess())
            + ", above "
            + bar
            + ", at the point "
            + Vector.ofDoubles(witness).round(6)
            + " of the focus region";
  }

  /** The branches of step 9 that a round took, once its decision has passed. */
  Set<Branch> branches(boolean restarted) {
    Set<Branch> taken = EnumSet.noneOf(Branch.class);
    double tolerance = tolerance();
    double close = Math.max(Branch.CLOSE * theta, Branch.CLOSE_IN_TOLERANCES * tolerance);
    if (restarted) {
      RestartSearch.Low peak = search.best();
      taken.add(Branch.RESTART);
      if (peak.value() > theta + tolerance && peak.value() <= theta + close) {
        taken.add(Branch.RESTART_JUST_DUE);
      }
      peak.at().binding().forEach(constraint -> taken.add(placeOf(constraint)));
      if (peak.at().binding().isEmpty()) {
        taken.add(Branch.RESTART_PEAK_INSIDE);
      }
    } else if (isThoroughRound() && atMean() > theta + tolerance) {
      taken.add(Branch.RESTART_REFUTED_AWAY_FROM_MEAN);
      if (stretch.length() <= THOROUGH_LENGTH && search.fromMean().value() > theta + close) {
        taken.add(Branch.RESTART_TWO_PEAKS);
      }
    }
    if (!restarted && witnessExcess() >= theta - close && (isThoroughRound() || extraLooks-- > 0)) {
      boolean near = search.staysAbove(theta - close) != Verdict.NO;
      if (near && search.best().value() < theta - tolerance) {
        taken.add(Branch.RESTART_NEAR_MISS);
      }
    }
    return taken;
  }

  private Branch placeOf(Constraint binding) {
    if (binding.round() == 0) {
      return Branch.RESTART_PEAK_ON_BODY;
    }
    return binding.round() == stretch.length()
        ? Branch.RESTART_PEAK_ON_NEW_ELLIPSOID
        : Branch.RESTART_PEAK_ON_OLDER_ELLIPSOID;
  }

  private boolean isThoroughRound() {
    int length = stretch.length();
    return length <= THOROUGH_LENGTH
        || length % (Integer.highestOneBit(length) / LOOKS_PER_DOUBLING) == 0;
  }

  @SuppressWarnings("ReferenceEquality")
  private double limit(Rational threshold, boolean claimed) {
    double value = threshold == parameters.threshold() ? theta : threshold.toDouble();
    return claimed ? value - tolerance(value) : value + tolerance(value);
  }

  private double tolerance(double threshold) {
    double relative = RESOLUTION + Real.SAFETY * parameters.arithmetic().unit();
    return threshold * relative + toleranceOfTerms;
  }

  private double atMean() {
    if (Double.isNaN(atMean)) {
      atMean = excess.valueAt(excess.mean());
    }
    return atMean;
  }

  /** Takes a point of the region as the witness, if it is a better one, and gives its excess. */
  private double carry(double[] point) {
    double rise = excess.rise(point);
    if (excess.valueAt(point, rise) < witnessExcess()) {
      witness = point;
      witnessRise = rise;
    }
    return witnessExcess();
  }

  private double witnessExcess() {
    return witness == null ? Double.POSITIVE_INFINITY : excess.valueAt(witness, witnessRise);
  }
}
