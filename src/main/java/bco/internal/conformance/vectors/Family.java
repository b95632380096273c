package bco.internal.conformance.vectors;

import bco.internal.format.Json;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Cases of one kind.
 *
 * @param comment what they test
 * @param each how many there are in each dimension from {@code least} to {@code most}
 * @param input draws an input, or throws {@link Unfit}
 * @param wanted whether an output makes the comment true
 */
record Family(
    String comment,
    int each,
    int least,
    int most,
    Function<Dice, Json> input,
    Predicate<Input> wanted) {
  static Family of(String comment, int each, Function<Dice, Json> input) {
    return new Family(comment, each, 1, 5, input, output -> true);
  }

  Family dimensions(int from, int to) {
    return new Family(comment, each, from, to, input, wanted);
  }

  /** For what one dimension cannot show. */
  Family fromPlane() {
    return dimensions(2, most);
  }

  /** With more fields in each input. */
  Family and(Function<Dice, Json> rest) {
    return new Family(
        comment, each, least, most, dice -> input.apply(dice).putAll(rest.apply(dice)), wanted);
  }

  Family where(Predicate<Input> test) {
    return new Family(comment, each, least, most, input, wanted.and(test));
  }

  Family where(String field, Object value) {
    return where(output -> output.is(field, value));
  }
}
