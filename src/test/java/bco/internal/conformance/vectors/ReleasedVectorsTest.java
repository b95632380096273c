package bco.internal.conformance.vectors;

import static bco.testing.Exact.q;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.conformance.audit.Mistake;
import bco.internal.environment.Simulation;
import bco.internal.exact.Rational;
import bco.internal.exact.Verdict;
import bco.internal.format.BodyFormat;
import bco.internal.format.ConfigurationFormat;
import bco.internal.format.Json;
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
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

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

  @Test
  void followTheirSchemas() throws IOException {
    Schema vectors = schema("vectors");
    for (Operation operation : Operation.values()) {
      assertThat(vectors.validate(Committed.text(operation.fileName()), InputFormat.JSON))
          .isEmpty();
    }
    assertThat(
            vectors.validate(
                Committed.text("gauge.json").replace("\"x\":", "\"y\":"), InputFormat.JSON))
        .isNotEmpty();
    assertThat(schema("manifest").validate(Committed.text("manifest.json"), InputFormat.JSON))
        .isEmpty();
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
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(Mistake.values()).skip(1).map(Json::word).toList());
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
