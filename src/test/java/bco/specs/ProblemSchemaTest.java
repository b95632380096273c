package bco.specs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.internal.format.BadInput;
import bco.internal.format.ProblemReader;
import bco.testing.Fixtures;
import bco.testing.Problems;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The schema and {@link ProblemReader} must agree wherever a schema can tell. */
@Tag("slow")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ProblemSchemaTest {
  /** Parts of the complaints that need arithmetic, or a comparison of two fields. */
  private static final List<String> BEYOND_A_SCHEMA =
      List.of(
          "entries, found",
          "entries, but there are",
          "tuning.horizon: expected an integer from 3",
          "tuning: lambda must be",
          "the paper's epsilon is about",
          "not convex",
          "on the body",
          "not submodular: element",
          "has the value -0.25",
          "loss.edges[0][0]",
          "loss.edges[0][1]",
          "rounds to its limit");

  private final Schema schema;

  ProblemSchemaTest() throws IOException {
    schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(Files.readString(Path.of("specs/schemas/problem.schema.json")));
  }

  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("test-vectors/examples"))) {
      return files.filter(file -> file.toString().endsWith(".json")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void bothAcceptTheExamples(Path file) throws IOException {
    // An apostrophe in a comment would be taken for a double quote.
    assertBothAccept(Files.readString(file).replace("'", ""), ProblemReader.directoryOf(file));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'type':'polytope','a':[[1],['-1/2']],'b':['0x1p0','1e0']}",
        "{'type':'polytope','vertices':[[-1],[1]]}",
        "{'type':'ellipsoid','q':[[0.25]],'centre':[0.5]}",
        "{'type':'box','lower':[-1],'upper':[1]}",
        "{'type':'ball','radius':2,'dimension':1}",
        "{'type':'lp-ball','p':3}",
        "{'type':'lp-ball','p':'inf'}",
        "{'type':'simplex'}"
      })
  void bothAcceptEachKindOfBody(String body) {
    assertBothAccept(Problems.small().with("body", body).text(), Path.of(""));
  }

  @ParameterizedTest(name = "{3}")
  @CsvFileSource(
      resources = "/bco/internal/format/bad-problems.txt",
      delimiter = '|',
      quoteCharacter = '`')
  void bothRefuseABadProblem(String start, String field, String value, String message) {
    Problems problem =
        switch (start) {
          case "sets" -> Problems.onSets();
          case "written" -> Problems.breakingInRoundTwo();
          case "adversarial" -> Problems.small().with("setting", "'adversarial'");
          default -> Problems.small();
        };
    assertThat(isValid(problem.text())).as("before the change").isTrue();
    problem.with(field, value);
    assertThatThrownBy(problem::read).isInstanceOf(BadInput.class);
    if (BEYOND_A_SCHEMA.stream().noneMatch(message::contains)) {
      assertThat(isValid(problem.text())).isFalse();
    }
  }

  private void assertBothAccept(String text, Path directory) {
    assertThat(schema.validate(text, InputFormat.JSON)).isEmpty();
    assertThat(ProblemReader.readGame(Fixtures.json(text), 10, directory).rounds()).isPositive();
  }

  private boolean isValid(String text) {
    return schema.validate(text, InputFormat.JSON).isEmpty();
  }
}
