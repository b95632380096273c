package bco.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;

/** One value a round, thinned as it grows so that a page stays small however long the run. */
final class Series {
  static final int MOST_POINTS = 2048;

  private final DoubleBinaryOperator merge;
  private final List<Double> values = new ArrayList<>();
  private int stride = 1;
  private int rounds;

  /** Neighbouring rounds are merged by this rule; NaN stands for a round without a value. */
  private Series(DoubleBinaryOperator merge) {
    this.merge = (a, b) -> Double.isNaN(a) ? b : Double.isNaN(b) ? a : merge.applyAsDouble(a, b);
  }

  static Series latest() {
    return new Series((earlier, later) -> later);
  }

  static Series least() {
    return new Series(Math::min);
  }

  static Series greatest() {
    return new Series(Math::max);
  }

  void add(double value) {
    if (rounds % stride != 0) {
      int last = values.size() - 1;
      values.set(last, merge.applyAsDouble(values.get(last), value));
    } else {
      if (values.size() == MOST_POINTS) {
        halve();
      }
      values.add(value);
    }
    rounds++;
  }

  int length() {
    return rounds;
  }

  /** A finished series whose points are a function of these points' last rounds and values. */
  Series map(BiFunction<Integer, Double, Double> function) {
    Series mapped = new Series(merge);
    mapped.stride = stride;
    mapped.rounds = rounds;
    for (int end : rounds()) {
      mapped.values.add(function.apply(end, values.get(mapped.values.size())));
    }
    return mapped;
  }

  /** The last round that each point stands for. */
  List<Integer> rounds() {
    List<Integer> ends = new ArrayList<>();
    for (int point = 1; point <= values.size(); point++) {
      ends.add(Math.min(point * stride, rounds));
    }
    return ends;
  }

  /** Null where a chart should leave a gap. */
  List<@Nullable Double> values() {
    List<@Nullable Double> finite = new ArrayList<>();
    values.forEach(value -> finite.add(Double.isFinite(value) ? value : null));
    return finite;
  }

  private void halve() {
    for (int i = 0; i < MOST_POINTS / 2; i++) {
      values.set(i, merge.applyAsDouble(values.get(2 * i), values.get(2 * i + 1)));
    }
    values.subList(MOST_POINTS / 2, MOST_POINTS).clear();
    stride *= 2;
  }
}
