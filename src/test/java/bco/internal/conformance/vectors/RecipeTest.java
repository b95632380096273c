package bco.internal.conformance.vectors;

import static bco.testing.Exact.mat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.internal.conformance.operations.LoewnerInput;
import bco.internal.conformance.operations.Operation;
import bco.internal.conformance.operations.Outputs.LoewnerOutput;
import bco.internal.conformance.operations.UnsuitableInput;
import bco.internal.environment.SplitMix64;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A sample of the released cases must come out again; {@code bco vectors check} tries them all. */
class RecipeTest {
  private static final Set<Operation> COSTLY =
      Set.of(Operation.MINIMISER, Operation.RESTART, Operation.ROUND, Operation.RUN);

  /** The id of each family's first case in the plane, or else its first. */
  static Stream<String> samples() {
    return Stream.of(Operation.values())
        .flatMap(
            operation ->
                Recipe.of(operation).stream()
                    .collect(
                        Collectors.toMap(
                            Recipe::family,
                            recipe -> recipe,
                            (a, b) -> a.dimension() == 1 && b.dimension() == 2 ? b : a,
                            LinkedHashMap::new))
                    .values()
                    .stream())
        .map(Recipe::id);
  }

  static Stream<String> cheapSamples() {
    return samples().filter(id -> !COSTLY.contains(operation(id)));
  }

  private static Operation operation(String id) {
    return Operation.valueOf(
        id.substring(0, id.lastIndexOf('-')).replace('-', '_').toUpperCase(Locale.ROOT));
  }

  private static int index(String id) {
    return Integer.parseInt(id.substring(id.lastIndexOf('-') + 1)) - 1;
  }

  private static Recipe<?> recipe(String id) {
    return Recipe.of(operation(id)).get(index(id));
  }

  private static String released(String id) {
    return Committed.lines(operation(id)).get(index(id));
  }

  @ParameterizedTest
  @MethodSource("cheapSamples")
  @ValueSource(
      strings = {
        "minimiser-1",
        "minimiser-21",
        "restart-1",
        "restart-16",
        "round-1",
        "round-6",
        "round-21",
        "round-81"
      })
  void makesTheReleasedCase(String id) {
    assertThat(recipe(id).make()).hasToString(released(id));
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(
      strings = {"run-1", "run-6", "run-11", "run-21", "run-31", "run-36", "run-43", "round-121"})
  void makesTheReleasedLongCase(String id) {
    assertThat(recipe(id).make()).hasToString(released(id));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void drawsTheReleasedInput(String id) {
    Recipe<?> recipe = recipe(id);
    SplitMix64 random = new SplitMix64(id.hashCode());
    Predicate<Integer> nextIsReleased =
        attempt -> {
          try {
            return released(id).contains("\"input\":" + recipe.request(recipe.draw(random)) + ",");
          } catch (UnsuitableInput redrawn) {
            return false;
          }
        };
    assertThat(IntStream.range(0, 60).boxed().anyMatch(nextIsReleased)).isTrue();
  }

  @ParameterizedTest
  @EnumSource(Operation.class)
  void listsAsManyCasesAsAreReleased(Operation operation) {
    assertThat(Recipe.of(operation)).hasSameSizeAs(Committed.lines(operation));
  }

  @Test
  void givesUpOnAFamilyThatHasNoMember() {
    Family<LoewnerOutput> none =
        Family.of("none", 1, random -> new LoewnerInput(mat("1"), mat("2")))
            .where(output -> !output.holds());
    assertThatThrownBy(new Recipe<>(Operation.LOEWNER, "id", none, 1)::make)
        .hasMessage("id (none) was not found: the output is not as wanted");
  }
}
