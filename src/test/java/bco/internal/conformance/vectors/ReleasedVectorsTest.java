package bco.internal.conformance.vectors;

import static bco.testing.Exact.q;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.conformance.mistakes.Mistake;
import bco.internal.conformance.operations.Entries;
import bco.internal.conformance.operations.Fields;
import bco.internal.conformance.operations.Operation;
import bco.internal.environment.Simulation;
import bco.internal.exact.Rational;
import bco.internal.exact.Verdict;
import bco.internal.format.BodyFormat;
import bco.internal.format.ConfigurationFormat;
import bco.internal.format.Json;
import bco.internal.format.JsonInput;
import bco.internal.format.Node;
import bco.internal.format.ProblemReader;
import bco.internal.geometry.Body;
import bco.internal.geometry.Roundness;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What specs/vectors.md promises of the files in test-vectors. */
@Tag("slow")
class ReleasedVectorsTest {
  private static final List<Node> ALL =
      Stream.of(Operation.values())
          .flatMap(operation -> Committed.cases(operation).stream())
          .toList();

  private static Schema schema(String name) throws IOException {
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(Files.readString(Path.of("specs/schemas", name + ".schema.json")));
  }

  private static Stream<Node> numbers(Node node) {
    if (node.isObject()) {
      return node.fields().entrySet().stream()
          .filter(field -> !field.getKey().equals("seed"))
          .flatMap(field -> numbers(field.getValue()));
    }
    if (node.isArray()) {
      return node.items().stream().flatMap(ReleasedVectorsTest::numbers);
    }
    return Character.isLetter(node.text().charAt(0)) ? Stream.of() : Stream.of(node);
  }

  private static Stream<String> leaves(String path, Node node) {
    if (node.isObject()) {
      return node.fields().entrySet().stream()
          .flatMap(field -> leaves(path + "/" + field.getKey(), field.getValue()));
    }
    return node.isArray()
        ? IntStream.range(0, node.items().size())
            .boxed()
            .flatMap(i -> leaves(path + "/" + i, node.items().get(i)))
        : Stream.of(path + "=" + node.text());
  }

  @Test
  void followTheirSchemas() throws IOException {
    Schema vectors = schema("vectors");
    for (Operation operation : Operation.values()) {
      assertThat(vectors.validate(Committed.text(operation.fileName()), InputFormat.JSON))
          .isEmpty();
    }
    assertThat(schema("manifest").validate(Committed.text("manifest.json"), InputFormat.JSON))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "GAUGE|\"x\":|\"y\":",
        "RUN|\"type\":\"quadratic\"|\"type\":\"junk\"",
        "RUN|\"loss\":\\{[^}]*}|\"loss\":{}",
        "GAUGE|\"binary64\":\\{\"gauge\"|\"binary64\":{\"guage\"",
        "GAUGE|binary32|binary23",
        "ROUND|\"breakdown\":false[^}]*|\"breakdown\":false"
      })
  void haveASchemaThatRefusesJunk(Operation operation, String right, String junk)
      throws IOException {
    Schema schema = schema("vectors");
    String file =
        Committed.text(operation.fileName()).lines().findFirst().orElseThrow()
            + Committed.lines(operation).get(0)
            + "]}";
    assertThat(schema.validate(file, InputFormat.JSON)).isEmpty();
    assertThat(schema.validate(file.replaceFirst(right, junk), InputFormat.JSON)).isNotEmpty();
  }

  /** The digests were taken in Python, from the files of version 1. */
  @ParameterizedTest
  @CsvSource({
    "GAUGE, 105, 17b0840db0944b310d6fb75b9570cea5",
    "EXTENSION, 125, f001d953588c83850c13e5d5033b8c5a",
    "MINIMISER, 147, eee5f3ff811fe1985037a95df88f6962",
    "SAMPLE, 91, 987416e26adb0dfbf63f973b9a8b0477",
    "ACTION, 135, b2090cd015c7c68534a66837e04238b5",
    "RATIO, 118, ed435387afd59c1e5590eedb971ec4b3",
    "ESTIMATE, 148, 521489c3b7e23744f36af4daea0c6efe",
    "LOEWNER, 105, b712ca495f7c3699696a0096d333673d",
    "BONUS_CENTRE, 82, 32b08de98b3335e5727c64d5d761b76c",
    "BONUS, 147, 93a2f61f898d9c6027f0df1b08cfea52",
    "UPDATE, 105, 9db0a3d7edde7b46bb0b2d6c75dd810d",
    "RESTART, 73, a4c71aaa0df63d43d971dda4aa97119d",
    "TUNING, 76, 8628337cf8bbbcd014f149e10ebad421",
    "GENERATOR, 30, ed0d51c9fe49a7ad2dba78afbe70a971",
    "ROUND, 163, 8aec0dde4afe5d80872d5a7fe5e00943",
    "RUN, 40, 9229401a6a7acc662a80183615dce1d2"
  })
  void keepTheInputsValuesAndTolerancesOfVersion1(Operation operation, int count, String digest) {
    String values =
        Committed.cases(operation).stream()
            .limit(count)
            .flatMap(
                vector ->
                    Stream.of("input", "expected", "tolerance")
                        .flatMap(
                            part -> leaves(vector.get("id").text() + "/" + part, vector.get(part))))
            .sorted()
            .collect(Collectors.joining("\n"));
    assertThat(VectorFiles.sha256(values)).startsWith(digest);
  }

  @ParameterizedTest
  @EnumSource(Operation.class)
  void haveInputsThatAreReadBackWhole(Operation operation) {
    for (Node vector : Committed.cases(operation)) {
      Node input = vector.get("input");
      Json written = Fields.json(operation.read(input));
      Node again = JsonInput.parse(Entries.map(written, Recipe::literal).toString(), "again", 1);
      Predicate<String> kept = leaf -> !leaf.startsWith("/dimension=");
      assertThat(leaves("", again).filter(kept)).isEqualTo(leaves("", input).filter(kept).toList());
    }
  }

  @Test
  void matchTheirManifest() {
    Map<Operation, List<String>> lines = new LinkedHashMap<>();
    Stream.of(Operation.values())
        .forEach(operation -> lines.put(operation, Committed.lines(operation)));
    assertThat(new VectorFiles(lines).differences(Path.of("test-vectors"))).isEmpty();
    assertThat(ALL).hasSizeGreaterThan(1500);
  }

  @Test
  void haveInputsInBinary64AndShortRequests() {
    assertThat(
            ALL.stream().flatMap(vector -> numbers(vector.get("input"))).map(Node::text).distinct())
        .allMatch(
            text -> new BigDecimal(Double.parseDouble(text)).compareTo(new BigDecimal(text)) == 0);
    assertThat(
            Stream.of(Operation.values()).flatMap(operation -> Committed.lines(operation).stream()))
        .allMatch(line -> line.length() < 65_000);
  }

  @Test
  void flagEveryKnownMistakeAndNoOther() {
    assertThat(
            ALL.stream()
                .flatMap(vector -> vector.get("flags").items().stream())
                .map(Node::text)
                .distinct())
        .containsExactlyInAnyOrderElementsOf(Stream.of(Mistake.values()).map(Mistake::id).toList());
  }

  @Test
  void haveBodiesInPosition() {
    for (Node input : ALL.stream().map(vector -> vector.get("input")).toList()) {
      if (input.find("body").isPresent()) {
        Body body = BodyFormat.read(input.get("body"), ConfigurationFormat.dimension(input));
        assertThat(Roundness.of(body)).as(input.place()).isEqualTo(Verdict.YES);
      }
    }
  }

  /**
   * The generator has a loop and readers of its own, so this is a second path to each run's end.
   */
  @Test
  void haveRunsThatAreValidProblemsWithTheSameEnd() {
    for (Node vector : Committed.cases(Operation.RUN)) {
      Simulation simulation = new Simulation(ProblemReader.read(vector.get("input"), 20), 20);
      for (Node line : vector.get("expected").get("trace").items()) {
        Rational error = simulation.next().round().observed().minus(line.get("observed").number());
        assertThat(error.abs()).as(line.place()).isLessThan(q("1e-27"));
      }
      assertThat(simulation.hasNext()).isEqualTo(vector.get("expected").get("breakdown").bool());
    }
  }
}
