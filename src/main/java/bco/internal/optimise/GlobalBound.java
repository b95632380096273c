package bco.internal.optimise;

import bco.internal.exact.Quadratic;
import bco.internal.exact.Range;
import bco.internal.exact.Vector;
import bco.internal.exact.Verdict;
import bco.internal.geometry.ConvexSet;
import bco.internal.geometry.Roundness;
import bco.internal.optimise.check.RangeQuadratic;
import bco.internal.optimise.check.TaylorModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound for the question: is sum + penalty at least a threshold on the whole of a convex
 * set inside B(2(d+1))? A box is dropped only when a Taylor bound puts it outside the set or above
 * the threshold, so "yes" is the empty queue, and "no" comes with a point.
 */
public final class GlobalBound {
  private static final int MOST_BOXES = 200_000;
  private static final int FEWEST_BOXES = 10_000;
  private static final int MOST_TERMS = 20_000_000;

  /** A witness with more margin stays one for more rounds, so the search goes on a little. */
  private static final int BOXES_AFTER_WITNESS = 100;

  /** Down to this multiple of (2(d+1))², boxes have exact binary64 centres and so leave no gaps. */
  private static final double SMALLEST_RADIUS = 0x1p-50;

  private final ExponentialSum sum;
  private final RangeQuadratic penalty;
  private final ConvexSet set;
  private final Range threshold;
  private final List<RangeQuadratic> cuts = new ArrayList<>();
  private final PriorityQueue<Box> open = new PriorityQueue<>(Comparator.comparing(Box::bound));
  private @Nullable Vector witness;
  private double witnessValue;

  @SuppressWarnings("ArrayRecordComponent")
  private record Box(double[] centre, double[] radii, double bound) {}

  public GlobalBound(ExponentialSum sum, RangeQuadratic penalty, ConvexSet set, Range threshold) {
    this.sum = sum;
    this.penalty = penalty;
    this.set = set;
    this.threshold = threshold;
    this.witnessValue = threshold.lower();
  }

  /** Runs the search, once. */
  public Verdict decide(int dimension) {
    double[] radii = new double[dimension];
    Arrays.fill(radii, Roundness.outerRadius(dimension));
    visit(new double[dimension], radii);
    int budget = Math.max(FEWEST_BOXES, Math.min(MOST_BOXES, MOST_TERMS / (sum.size() + 1)));
    for (; budget > 0 && !open.isEmpty(); budget -= 2) {
      if (witness != null) {
        budget = Math.min(budget, BOXES_AFTER_WITNESS);
      }
      if (!split(open.element())) {
        break;
      }
    }
    return witness != null ? Verdict.NO : open.isEmpty() ? Verdict.YES : Verdict.UNDECIDED;
  }

  /** A point of the set below the threshold, if the search found one. */
  public @Nullable Vector witness() {
    return witness;
  }

  private boolean split(Box box) {
    int axis = 0;
    for (int i = 1; i < box.radii.length; i++) {
      axis = box.radii[i] > box.radii[axis] ? i : axis;
    }
    double outer = Roundness.outerRadius(box.radii.length);
    if (box.radii[axis] < SMALLEST_RADIUS * outer * outer) {
      return false;
    }
    open.remove();
    double[] radii = box.radii.clone();
    radii[axis] /= 2;
    for (int side = -1; side <= 1; side += 2) {
      double[] centre = box.centre.clone();
      centre[axis] += side * radii[axis];
      visit(centre, radii);
    }
    return true;
  }

  private void visit(double[] centre, double[] radii) {
    Range[] at = Arrays.stream(centre).mapToObj(Range::of).toArray(Range[]::new);
    List<TaylorModel> limits = new ArrayList<>();
    for (RangeQuadratic cut : cuts) {
      limits.add(cut.at(at));
    }
    Vector inside = null;
    if (limits.stream().allMatch(limit -> limit.value().upper() < 0)) {
      inside = Vector.ofDoubles(centre);
      Quadratic cut = set.cut(inside);
      if (cut != null) {
        inside = null;
        cuts.add(RangeQuadratic.of(cut));
        limits.add(cuts.get(cuts.size() - 1).at(at));
      }
    }
    if (limits.stream().anyMatch(limit -> limit.lowerBound(radii) > 0)) {
      return;
    }
    TaylorModel model = sum.model(penalty, at, radii);
    if (inside != null && model.value().upper() < witnessValue) {
      witness = inside;
      witnessValue = model.value().upper();
    }
    double bound = model.lowerBound(radii);
    // Adding non-negative multiples of the constraints can only lower the function on the set.
    double[] multipliers = BoxMultipliers.guess(model, limits, radii);
    for (int i = 0; i < multipliers.length; i++) {
      if (multipliers[i] > 0) {
        model.add(limits.get(i), multipliers[i]);
      }
    }
    bound = Math.max(bound, model.lowerBound(radii));
    if (bound < threshold.upper()) {
      open.add(new Box(centre, radii, bound));
    }
  }
}
