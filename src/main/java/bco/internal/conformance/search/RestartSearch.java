package bco.internal.conformance.search;

import bco.internal.conformance.model.Constraint;
import bco.internal.conformance.model.FocusSet;
import bco.internal.conformance.model.Phi;
import bco.internal.conformance.model.Programme;
import bco.internal.conformance.model.QuadraticBound;
import bco.internal.conformance.number.Arithmetic;
import bco.internal.conformance.number.RealMatrix;
import bco.internal.conformance.number.RealVector;
import bco.internal.exact.Vector;
import bco.internal.exact.Verdict;
import bco.internal.optimise.GlobalBound;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the least {@link Excess} on the focus region, for one round. Descents find low points,
 * and a quadratic that stays below the Lagrangian bounds the excess without boxes where it can.
 */
public final class RestartSearch {
  private static final int MOST_STEPS = 40;
  private static final int MOST_STARTS_OF_A_KIND = 8;

  /** A descent ends when a step promises less than this share of the values at stake. */
  private static final double SETTLED = 1e-12;

  private static final Arithmetic BINARY = Arithmetic.BINARY64;

  private final Excess excess;
  private final FocusSet region;
  private final Arithmetic arithmetic;
  private @Nullable Low fromMean;
  private @Nullable Low best;
  private boolean scattered;
  private double lowerBound = Double.NEGATIVE_INFINITY;

  /** A point of the region and its excess, which is infinite if no point was found. */
  public record Low(Solution at, double value) {
    public double[] point() {
      return at.point().near();
    }
  }

  public RestartSearch(StretchLog stretch) {
    excess = stretch.excess();
    region = stretch.region();
    arithmetic = stretch.arithmetic();
  }

  /** Where a descent from μ_t ends. */
  public Low fromMean() {
    if (fromMean == null) {
      fromMean = descend(excess.mean());
    }
    return fromMean;
  }

  /** The lowest point so far. */
  public Low best() {
    return best == null ? fromMean() : best;
  }

  /** Whether the excess is at least the limit on the whole region, as far as descents can tell. */
  public Verdict staysAbove(double limit) {
    if (verdict(limit) == Verdict.UNDECIDED) {
      fromMean();
    }
    if (verdict(limit) == Verdict.UNDECIDED && !scattered) {
      scattered = true;
      starts().forEach(this::descend);
    }
    return verdict(limit);
  }

  /** The same, with the search by boxes where descents cannot tell. It can take seconds. */
  public Verdict decide(double limit) {
    if (staysAbove(limit) == Verdict.UNDECIDED) {
      GlobalBound boxes = excess.boxes(region.exact(arithmetic), limit);
      Verdict verdict = boxes.decide(excess.mean().length);
      Vector witness = boxes.witness();
      if (witness != null) {
        double[] point = witness.toDoubles();
        keep(new Low(Solution.free(BINARY.exact(point)), excess.valueAt(point)));
        descend(point);
      }
      lowerBound = verdict == Verdict.YES ? limit : lowerBound;
      return verdict;
    }
    return verdict(limit);
  }

  /** Newton's method from a point that need not be in the region, damped in the norm of P_t. */
  public Low descend(double[] start) {
    Low low = new Low(Solution.free(BINARY.exact(start)), Double.POSITIVE_INFINITY);
    RealMatrix metric = excess.precision();
    Excess.Expansion here = excess.taylor(start);
    // The first step stays within a quarter of the ellipsoid's radius, to stay in its valley.
    double bend = here.curvature().norm() / metric.norm();
    double damping = Math.max(4 * tilt(here, metric), Math.max(1e-3 * bend, 1e-12));
    double stake = damping * excess.reach() * excess.reach();
    for (int step = 0; step < MOST_STEPS && Double.isFinite(damping); step++) {
      RealMatrix curvature = here.curvature().plus(metric.times(damping));
      RealVector from = low.at.point();
      Phi model = new Phi(curvature, here.gradient().minus(curvature.times(from)));
      Solution next =
          curvature.cholesky().exists()
              ? QuadraticSearch.solve(new Programme(model, region), low.at)
              : null;
      double value = next == null ? Double.NaN : excess.valueAt(next.point().near());
      boolean settled = Math.abs(low.value - value) <= SETTLED * (stake + Math.abs(value));
      if (next != null && (value < low.value || settled)) {
        low = new Low(next, value);
        here = excess.taylor(low.point());
        // A step that aimed far outside the region would come back with few digits.
        damping = Math.max(0.2 * damping, 1e-3 * tilt(here, metric));
      } else {
        damping *= 8;
      }
      if (settled) {
        break;
      }
    }
    keep(low);
    return low;
  }

  /** The damping with which the slope alone would make a step of one radius. */
  private double tilt(Excess.Expansion here, RealMatrix metric) {
    return Math.sqrt(metric.cholesky().inverse().form(here.gradient()).near()) / excess.reach();
  }

  private Verdict verdict(double limit) {
    if (best != null && best.value < limit) {
      return Verdict.NO;
    }
    return lowerBound >= limit ? Verdict.YES : Verdict.UNDECIDED;
  }

  private void keep(Low low) {
    if (best == null || low.value <= best.value) {
      best = low;
      double bound = Double.isFinite(low.value) ? boundAround(low) : Double.NaN;
      lowerBound = bound > lowerBound ? bound : lowerBound;
    }
  }

  /**
   * The least value of a quadratic below the Lagrangian, which is below the excess on the region.
   * At a minimiser it has no slope, so the bound is sharp if it is convex.
   */
  private double boundAround(Low low) {
    RealVector y = low.at.point();
    Excess.Expansion below = excess.minorant(y.near());
    RealVector slope = below.gradient();
    RealMatrix curvature = below.curvature();
    double value = low.value;
    for (int i = 0; i < low.at.binding().size(); i++) {
      Constraint constraint = low.at.binding().get(i);
      double multiplier = low.at.multipliers().get(i);
      value += multiplier * constraint.excess(y).near();
      slope = slope.plus(constraint.normal(y).times(multiplier));
      // Any other constraint is only known to lie above its tangent.
      if (constraint instanceof QuadraticBound ellipsoid) {
        curvature = curvature.plus(ellipsoid.curvature(y).times(multiplier));
      }
    }
    if (!Double.isFinite(curvature.entries().bound())
        || curvature.isPositiveDefinite() != Verdict.YES) {
      return Double.NEGATIVE_INFINITY;
    }
    // Twice the drop to the quadratic's minimum leaves room for the rounding in it.
    return value - curvature.cholesky().inverse().form(slope).near();
  }

  /** The lowest wells, and the ends of the last ellipsoid along its axes. */
  private Stream<double[]> starts() {
    RealVector mean = BINARY.exact(excess.mean());
    RealMatrix root = excess.precision().cholesky().inverseLower().transpose();
    Stream<double[]> ends =
        IntStream.range(0, 2 * mean.size())
            .mapToObj(
                k -> {
                  double[] axis = new double[mean.size()];
                  axis[k / 2] = k % 2 == 0 ? excess.reach() : -excess.reach();
                  return mean.plus(root.times(BINARY.exact(axis))).near();
                });
    return Stream.concat(lowest(excess.bottoms()), lowest(ends));
  }

  private Stream<double[]> lowest(Stream<double[]> points) {
    return points
        .limit(64L * MOST_STARTS_OF_A_KIND)
        .map(y -> new Low(Solution.free(BINARY.exact(y)), excess.valueAt(y)))
        .sorted(Comparator.comparing(Low::value))
        .limit(MOST_STARTS_OF_A_KIND)
        .map(Low::point);
  }
}
