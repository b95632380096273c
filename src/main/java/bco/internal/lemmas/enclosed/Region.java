package bco.internal.lemmas.enclosed;

import bco.internal.exact.Range;
import bco.internal.exact.Vector;
import bco.internal.lemmas.gaussian.Ranges;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Function;
import java.util.function.Predicate;

/** A set that is known through enclosures on boxes, and bounds on a maximum over it. */
final class Region {
  private static final int MOST_SPLITS = 40;

  private final Range[] bounds;
  private final Function<Range[], Range> excess;

  /**
   * An enclosure of a maximum.
   *
   * @param point a member at which the lower end is reached, or empty if no member was met
   */
  record Peak(Range value, Vector point) {}

  @SuppressWarnings("ArrayRecordComponent")
  private record Box(Range[] sides, double upper) {}

  /** The points of a finite box at which the excess is at most 0. */
  Region(Range[] bounds, Function<Range[], Range> excess) {
    this.bounds = bounds;
    this.excess = excess;
  }

  /** Branch and bound, until the enclosure is good enough or a fixed number of splits is used. */
  Peak maximum(Function<Range[], Range> function, Predicate<Range> enough) {
    PriorityQueue<Box> open = new PriorityQueue<>(Comparator.comparingDouble(b -> -b.upper));
    double reached = Double.NEGATIVE_INFINITY;
    double[] point = {};
    open.add(new Box(bounds, function.apply(bounds).upper()));
    for (int split = 0; split < MOST_SPLITS && !open.isEmpty(); split++) {
      Range[] sides = open.element().sides;
      double[] middle = Arrays.stream(sides).mapToDouble(Range::midpoint).toArray();
      Range[] centre = Ranges.vector(middle.length, i -> Range.of(middle[i]));
      double value = excess.apply(centre).upper() <= 0 ? function.apply(centre).lower() : reached;
      if (value > reached) {
        reached = value;
        point = middle;
      }
      if (enough.test(enclosure(reached, open))) {
        break;
      }
      open.remove();
      for (Range[] half : halves(sides)) {
        if (excess.apply(half).lower() <= 0) {
          open.add(new Box(half, function.apply(half).upper()));
        }
      }
    }
    return new Peak(enclosure(reached, open), Vector.ofDoubles(point));
  }

  private static Range enclosure(double reached, PriorityQueue<Box> open) {
    return Range.of(reached, open.isEmpty() ? reached : open.element().upper);
  }

  private static List<Range[]> halves(Range[] sides) {
    int axis = 0;
    for (int i = 1; i < sides.length; i++) {
      axis = Ranges.width(sides[i]) > Ranges.width(sides[axis]) ? i : axis;
    }
    Range[] left = sides.clone();
    Range[] right = sides.clone();
    left[axis] = Range.of(sides[axis].lower(), sides[axis].midpoint());
    right[axis] = Range.of(sides[axis].midpoint(), sides[axis].upper());
    return List.of(left, right);
  }
}
