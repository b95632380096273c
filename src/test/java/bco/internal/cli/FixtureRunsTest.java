package bco.internal.cli;

import static bco.testing.Exact.q;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Rational;
import bco.internal.format.JsonInput;
import bco.internal.format.Node;
import bco.testing.Bco;
import bco.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole runs, against the traces of a separate Python implementation at 80 digits. */
@Tag("slow")
class FixtureRunsTest {
  @TempDir Path directory;

  private List<String> trace(Path problem, int digits) throws IOException {
    Path file = directory.resolve("trace.jsonl");
    assertThat(
            Bco.run("run", problem, "--no-checks", "--digits", digits, "--trace", file).exitCode())
        .isZero();
    return Files.readAllLines(file);
  }

  private static void compare(
      List<String> found, List<String> expected, BiConsumer<Rational, Rational> numbers) {
    assertThat(found).hasSameSizeAs(expected);
    for (int line = 1; line < found.size(); line++) {
      Node ours = JsonInput.parse(found.get(line), "found", line);
      JsonInput.parse(expected.get(line), "expected", line)
          .fields()
          .forEach((name, theirs) -> compare(ours.get(name), theirs, numbers));
    }
  }

  private static void compare(Node found, Node expected, BiConsumer<Rational, Rational> numbers) {
    if (expected.isArray()) {
      for (int i = 0; i < expected.items().size(); i++) {
        compare(found.items(expected.items().size()).get(i), expected.items().get(i), numbers);
      }
    } else if (List.of("true", "false").contains(expected.text())) {
      assertThat(found.text()).as(expected.place()).isEqualTo(expected.text());
    } else {
      numbers.accept(found.number(), expected.number());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"interval-bowl", "triangle-ridge", "ellipse-swing", "interval-restart"})
  void everyNumberAgreesAndDoublingTheDigitsChangesNone(String name) throws IOException {
    Path problem = Fixtures.path(name + ".problem.json");
    List<String> ours = trace(problem, 50);
    compare(
        ours,
        Files.readAllLines(Fixtures.path(name + ".50-digits.jsonl")),
        (found, expected) -> assertThat(found.minus(expected).abs()).isLessThan(q("1e-45")));
    compare(
        trace(problem, 100), ours, (finer, shown) -> assertThat(finer.round(50)).isEqualTo(shown));
  }

  @Test
  void theLocaleChangesNoByte() throws IOException {
    Path problem = Path.of("test-vectors/examples/swing.json");
    List<String> plain = trace(problem, 20);
    Locale before = Locale.getDefault();
    try {
      for (String tag : List.of("tr-TR", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertThat(trace(problem, 20)).isEqualTo(plain);
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"stochastic", "adversarial"})
  void thePapersOwnTuningsRunFiftyRounds(String setting) {
    Bco run = Bco.run("run", "test-vectors/examples/paper-" + setting + ".json", "--json");
    assertThat(run.exitCode()).isZero();
    assertThat(run.json().get("rounds").text()).isEqualTo("50");
    assertThat(run.json().get("sharedDigits").text()).isEqualTo("50");
  }
}
