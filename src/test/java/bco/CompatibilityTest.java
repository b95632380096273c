package bco;

import static bco.testing.Exact.q;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.format.JsonInput;
import bco.internal.format.Node;
import bco.testing.Bco;
import bco.testing.Problems;
import bco.testing.Released;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

/** What worked with version 0.1.0 still does. .ci/compatibility checks the Java signatures. */
@Tag("slow")
class CompatibilityTest {
  @TempDir Path directory;

  private static Node json(String text) {
    return JsonInput.parse(text, "json", 1);
  }

  /** Fields may have been added, at any depth. */
  private static void assertKeeps(Node now, Node then) {
    if (then.isObject()) {
      assertThat(now.fields()).containsKeys(then.fields().keySet().toArray(String[]::new));
      then.fields().forEach((name, field) -> assertKeeps(now.fields().get(name), field));
    } else if (then.isArray()) {
      for (int i = 0; i < then.items().size(); i++) {
        assertKeeps(now.items(then.items().size()).get(i), then.items().get(i));
      }
    } else if (then.isNull()) {
      assertThat(now.isNull()).as(now.place()).isTrue();
    } else if (then.place().contains("bestPoint")) {
      // That release could round it to just outside the body.
      assertThat(now.number().minus(then.number()).abs()).isLessThan(q("1e-10"));
    } else if (!then.place().contains("notes")) {
      assertThat(now.text()).as(now.place()).isEqualTo(then.text());
    }
  }

  @ParameterizedTest
  @FieldSource("bco.testing.Released#RUNS")
  void aStoredProblemGivesItsStoredResultAndTrace(String name) throws IOException {
    Path trace = directory.resolve("trace");
    Path problem = Released.file(name + ".json");
    Bco run = Bco.run("run", problem, "--digits", 12, "--no-checks", "--json", "--trace", trace);
    assertKeeps(run.json(), json(Released.text(name + ".result.json")));
    assertKeeps(lines(Files.readString(trace)), lines(Released.text(name + ".run.jsonl")));
  }

  private static Node lines(String trace) {
    return json(trace.lines().collect(Collectors.joining(",", "[", "]")));
  }

  @ParameterizedTest
  @FieldSource("bco.testing.Released#RUNS")
  void aStoredTraceConformsToItsLastRound(String name) {
    Bco audit = Bco.run("audit", "--json", Released.file(name + ".run.jsonl"));
    assertThat(audit.exitCode()).isZero();
    assertThat(audit.json().get("verdict").text()).isEqualTo("conforms");
    assertThat(audit.json().get("rounds").integer(1, 9))
        .isEqualTo(Released.text(name + ".run.jsonl").lines().count() - 1);
  }

  /** Its first action was played outside the body, and its second loss is 1e-300. */
  @Test
  void aStoredGameResumesAsItDidAndIsKeptFromARun() throws IOException {
    String whole = Released.text("simplex.play.jsonl");
    Path trace = directory.resolve("trace");
    Files.writeString(trace, whole.substring(0, whole.indexOf("{\"t\":5")));
    Bco.withInput("0.25\n", "play", Released.file("simplex.json"), "--digits", 2, "--trace", trace);
    assertThat(trace).hasContent(whole);

    Bco.run("run", Released.file("sets.json"), "--no-checks", "--trace", trace);
    assertThat(directory.resolve("trace.kept-1")).hasContent(whole);
  }

  @Test
  void storedVectorsAreStillAskedAndTheirAnswersAccepted() throws IOException {
    List<String> vectors = Released.vectors();
    Path answers = directory.resolve("answers");
    Files.write(
        answers,
        Stream.concat(Stream.of(Released.HELLO), vectors.stream().map(Released::answer)).toList());
    Path requests = directory.resolve("requests");
    String program =
        "while read -r ask; do printf '%s\\n' \"$ask\" >>\"$1\"; read -r say <&3;"
            + " printf '%s\\n' \"$say\"; done 3<\"$0\"";
    String ids = vectors.stream().map(Released::id).collect(Collectors.joining(","));

    Bco conform = Bco.run("conform", "--id", ids, "--", "sh", "-c", program, answers, requests);

    assertThat(conform.exitCode()).as(conform.out()).isZero();
    List<String> asked = Files.readAllLines(requests);
    for (int i = 0; i < vectors.size(); i++) {
      assertKeeps(json(asked.get(i + 1)).get("input"), json(vectors.get(i)).get("input"));
    }
  }

  @Test
  void storedVectorsFollowTheSchema() throws IOException {
    Schema schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(Files.readString(Path.of("specs/schemas/vectors.schema.json")));
    for (String vector : Released.vectors()) {
      String file =
          """
          {"format":"bco-vectors/1","schema":"vectors.schema.json","version":1,
           "operation":"%s","cases":[%s]}"""
              .formatted(Released.id(vector).replaceAll("-\\d+", ""), vector);
      assertThat(schema.validate(file, InputFormat.JSON)).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "run, --no-checks --digits= --report= --trace=",
    "position, --method=",
    "audit, --report=",
    "conform, --fail-fast --junit= --timeout= --flag= --id= --op=",
    "vectors, generate check",
    "play, --digits= --trace=",
    "lemmas, ID",
    "constants, --corrected --c= --delta= --setting="
  })
  void aCommandKeepsItsFlags(String command, String flags) {
    Bco help = Bco.run(command, "--help");
    assertThat(help.exitCode()).isZero();
    assertThat(help.out()).contains("--json", "--help", "--version").contains(flags.split(" "));
  }

  @Test
  void exitCodesKeepTheirMeanings() throws IOException {
    String trace = Released.text("sets.run.jsonl");
    Path wrong = Files.writeString(directory.resolve("wrong"), trace.replace("0.35", "0.3"));
    assertThat(Bco.run("position", Released.file("triangle.ine")).exitCode()).isEqualTo(0);
    assertThat(Bco.run("audit", wrong).exitCode()).isEqualTo(1);
    assertThat(Bco.run("run", directory.resolve("missing")).exitCode()).isEqualTo(2);
    assertThat(Bco.run("run", "--no-such-flag").exitCode()).isEqualTo(2);
    String refusing = "read -r ask; echo \"$0\"; read -r ask; echo \"$1\"";
    String unsupported = "{\"id\":\"gauge-1\",\"unsupported\":true}";
    Bco untested =
        Bco.run(
            "conform", "--id", "gauge-1", "--", "sh", "-c", refusing, Released.HELLO, unsupported);
    assertThat(untested.exitCode()).isEqualTo(3);
    assertThat(
            Bco.run("run", Problems.breakingInRoundTwo().in(directory), "--no-checks").exitCode())
        .isEqualTo(4);
  }
}
