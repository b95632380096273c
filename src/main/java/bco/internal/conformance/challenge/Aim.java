package bco.internal.conformance.challenge;

import java.util.function.DoubleUnaryOperator;

/**
 * The strength that brings some quantity to its target, or as near as any can.
 *
 * @param hit whether it is on the target
 */
record Aim(double strength, boolean hit) {
  private static final int GRID = 6;
  private static final int MOST_STEPS = 40;

  /**
   * Looks outwards from 0 on both sides, and takes the first crossing.
   *
   * @param miss the quantity less its target; NaN for a strength that must not be used
   * @param accuracy how small a miss is a hit
   */
  static Aim at(DoubleUnaryOperator miss, double most, double accuracy) {
    double atZero = miss.applyAsDouble(0);
    Aim nearest = new Aim(0, Math.abs(atZero) <= accuracy);
    double least = Double.isNaN(atZero) ? Double.POSITIVE_INFINITY : Math.abs(atZero);
    double[] lastMisses = {atZero, atZero};
    for (int k = 1; k <= GRID && !nearest.hit; k++) {
      for (int side = 0; side < 2; side++) {
        double sign = 2 * side - 1;
        double strength = sign * gridPoint(k, most);
        double value = miss.applyAsDouble(strength);
        if (value * lastMisses[side] <= 0) {
          Aim crossing =
              refine(
                  miss, sign * gridPoint(k - 1, most), lastMisses[side], strength, value, accuracy);
          if (crossing.hit) {
            return crossing;
          }
        } else if (Math.abs(value) < least && !(value * atZero < 0)) {
          least = Math.abs(value);
          nearest = new Aim(strength, false);
        }
        lastMisses[side] = value;
      }
    }
    return nearest;
  }

  /** Denser near 0. */
  private static double gridPoint(int k, double most) {
    return most * k * k / (GRID * GRID);
  }

  /** The Illinois form of false position. */
  private static Aim refine(
      DoubleUnaryOperator miss,
      double from,
      double atFrom,
      double to,
      double atTo,
      double accuracy) {
    double kept = from;
    double atKept = atFrom;
    double latest = to;
    double atLatest = atTo;
    for (int step = 0; step < MOST_STEPS && Math.abs(atLatest) > accuracy; step++) {
      double next = latest - atLatest * (latest - kept) / (atLatest - atKept);
      double atNext = miss.applyAsDouble(next);
      if (atNext * atLatest < 0) {
        kept = latest;
        atKept = atLatest;
      } else {
        atKept /= 2;
      }
      latest = next;
      atLatest = atNext;
    }
    return new Aim(latest, Math.abs(atLatest) <= accuracy);
  }
}
