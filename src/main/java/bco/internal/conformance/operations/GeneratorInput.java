package bco.internal.conformance.operations;

import bco.internal.conformance.operations.Outputs.GeneratorOutput;
import bco.internal.environment.SplitMix64;
import bco.internal.exact.Rational;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The operation {@code generator}. */
public record GeneratorInput(String seed, int count) implements Input<GeneratorOutput> {
  @Override
  public GeneratorOutput answer(Evaluation at) {
    long state = Long.parseUnsignedLong(seed);
    SplitMix64 root = new SplitMix64(state);
    SplitMix64 noise = SplitMix64.of(state, SplitMix64.Stream.NOISE);
    SplitMix64 sampling = SplitMix64.of(state, SplitMix64.Stream.SAMPLING);
    return new GeneratorOutput(
        first(() -> Long.toUnsignedString(root.next())),
        first(() -> Rational.ofDouble(noise.uniform())),
        first(() -> Rational.ofDouble(sampling.normal())));
  }

  private <T> List<T> first(Supplier<T> draw) {
    return Stream.generate(draw).limit(count).toList();
  }
}
