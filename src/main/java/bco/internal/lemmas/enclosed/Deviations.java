package bco.internal.lemmas.enclosed;

import bco.internal.exact.Range;
import bco.internal.lemmas.gaussian.ExtendedLoss;
import bco.internal.lemmas.gaussian.Gauge;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The first rounds of a stretch, up to some stopping time, and sums over them. */
final class Deviations {
  /** A maximum is searched for until it is known within this factor. */
  private static final double CLOSE = 1.25;

  private final Gauge gauge;
  private final List<Deviation> rounds = new ArrayList<>();
  private Range meanSquares = Range.ZERO;
  private Range largest = Range.ZERO;
  private int lastRound;

  Deviations(Gauge gauge) {
    this.gauge = gauge;
  }

  void add(IntegratedRound round) {
    rounds.add(round.deviation());
    meanSquares = meanSquares.plus(round.observedSquare());
    largest = largest.max(round.observedSize());
    lastRound = round.number();
  }

  List<Deviation> rounds() {
    return rounds;
  }

  int lastRound() {
    return lastRound;
  }

  /** M̄, the sum of E Y². */
  Range meanSquares() {
    return meanSquares;
  }

  /** Y_max. */
  Range largest() {
    return largest;
  }

  /** |Σ (ŝ_t − s_t)| over a box. */
  Range surrogate(Range[] box) {
    Map<ExtendedLoss, Range> losses = new HashMap<>();
    return sum(rounds, r -> r.surrogate(box, f -> losses.computeIfAbsent(f, g -> g.over(box))))
        .abs();
  }

  /** |Σ (q̂_t − q_t)| over a box. */
  Range quadratic(Range[] box) {
    return sum(rounds, r -> r.quadratic(box)).abs();
  }

  /** The points with π_ε at most the level, and within this squared distance of each μ_t. */
  Region region(Range level, Range radiusSquared) {
    return new Region(
        rounds.get(rounds.size() - 1).box(radiusSquared),
        box -> {
          Range excess = gauge.over(box).minus(level);
          for (Deviation round : rounds) {
            excess = excess.max(round.distanceSquared(box).minus(radiusSquared));
          }
          return excess;
        });
  }

  /** The greatest size over that region. */
  Region.Peak peak(Function<Range[], Range> size, Range level, Range radiusSquared) {
    return region(level, radiusSquared).maximum(size, r -> r.upper() <= CLOSE * r.lower());
  }

  static Range sum(List<Deviation> rounds, Function<Deviation, Range> term) {
    return rounds.stream().map(term).reduce(Range.ZERO, Range::plus);
  }
}
