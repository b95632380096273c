package bco.internal.conformance.vectors;

import bco.internal.conformance.operations.Input;
import bco.internal.conformance.operations.Operation;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Cases of one kind.
 *
 * @param <O> their output
 * @param comment what they test
 * @param each how many there are in each dimension from {@code least} to {@code most}
 * @param input draws an input, or throws {@link UnsuitableInput}
 * @param wanted whether an output makes the comment true
 */
record Family<O extends Record>(
    String comment,
    int each,
    int least,
    int most,
    Function<RandomParts, Input<O>> input,
    Predicate<O> wanted) {
  static <O extends Record> Family<O> of(
      String comment, int each, Function<RandomParts, Input<O>> input) {
    return new Family<>(comment, each, 1, 5, input, output -> true);
  }

  /** For operations that share the first part of their inputs. */
  static <P, O extends Record> Family<O> of(
      String comment,
      int each,
      Function<RandomParts, P> part,
      BiFunction<P, RandomParts, Input<O>> complete) {
    return of(comment, each, random -> complete.apply(part.apply(random), random));
  }

  /** The families of an operation. A new one goes at the end, since cases are numbered in turn. */
  static List<? extends Family<?>> of(Operation operation) {
    return switch (operation) {
      case GAUGE -> PointCases.gauge();
      case EXTENSION -> PointCases.extension();
      case MINIMISER -> MinimiserCases.all();
      case SAMPLE -> EstimateCases.sample();
      case ACTION -> PointCases.action();
      case RATIO -> EstimateCases.ratio();
      case ESTIMATE -> EstimateCases.estimate();
      case LOEWNER -> BonusCases.loewner();
      case BONUS_CENTRE -> BonusCases.centre();
      case BONUS -> BonusCases.bonus();
      case UPDATE -> EstimateCases.update();
      case RESTART -> RestartCases.all();
      case TUNING -> RunCases.tuning();
      case GENERATOR -> RunCases.generator();
      case ROUND -> RoundCases.all();
      case RUN -> RunCases.run();
    };
  }

  Family<O> dimensions(int from, int to) {
    return new Family<>(comment, each, from, to, input, wanted);
  }

  /** For what one dimension cannot show. */
  Family<O> fromPlane() {
    return dimensions(2, most);
  }

  Family<O> where(Predicate<O> test) {
    return new Family<>(comment, each, least, most, input, wanted.and(test));
  }
}
