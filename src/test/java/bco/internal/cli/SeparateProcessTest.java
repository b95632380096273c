package bco.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import bco.testing.Bco;
import bco.testing.Problems;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Locks and a shell's redirections, which only a process of its own can show. */
@Tag("slow")
@DisabledOnOs(OS.WINDOWS)
class SeparateProcessTest {
  @TempDir Path directory;
  private Path problem;

  @BeforeEach
  void writeTheProblem() {
    problem = Problems.small().in(directory);
  }

  private Process shell(String arguments) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String line = "\"$0\" -XX:TieredStopAtLevel=1 -cp \"$1\" " + Main.class.getName() + " ";
    return new ProcessBuilder(
            "sh", "-c", line + arguments, java, System.getProperty("java.class.path"))
        .directory(directory.toFile())
        .start();
  }

  @Test
  void aTraceInPlayIsRefusedToOthersUntilItsGameEnds() throws IOException, InterruptedException {
    Path trace = directory.resolve("trace");
    Bco.withInput("0.1\n", "play", problem, "--trace", trace);
    Process first = shell("play problem.json --trace trace");
    try (BufferedReader actions = first.inputReader()) {
      try (Writer answers = first.outputWriter()) {
        assertThat(actions.readLine()).startsWith("{\"t\":2,");
        for (String command : List.of("play", "run")) {
          Bco second = Bco.withInput("0.9\n", command, problem, "--trace", trace);
          assertThat(second.exitCode()).isEqualTo(2);
          assertThat(second.err()).contains(trace + ": refusing to write here: another bco");
        }
        answers.write("0.2\n");
      }
      assertThat(first.waitFor()).isZero();
    }
    assertThat(Bco.withInput("0.3\n", "play", problem, "--trace", trace).exitCode()).isZero();
    assertThat(trace).content().containsSubsequence("\"0.1\",\"y", "\"0.2\",\"y", "\"0.3\",\"y");
  }

  @Test
  void aTraceOnStandardOutputComesWholeBeforeTheSummary() throws IOException, InterruptedException {
    Path trace = directory.resolve("trace");
    String summary = Bco.run("run", problem, "--no-checks", "--trace", trace).out();
    assertThat(shell("run problem.json --no-checks --trace /dev/stdout > out").waitFor()).isZero();
    assertThat(directory.resolve("out")).hasContent(Files.readString(trace) + summary);
  }

  @Test
  void logsThatTheShellOpenedAreAddedTo() throws IOException, InterruptedException {
    Path log = Files.writeString(directory.resolve("log"), "earlier\n");
    Path other = Files.writeString(directory.resolve("other"), "earlier\n");
    String outputs = "--report /dev/stdout --trace /dev/fd/7 >> log 7>> other";
    assertThat(shell("run problem.json --no-checks " + outputs).waitFor()).isZero();
    assertThat(log).content().startsWith("earlier\nrun ").contains("</html>");
    assertThat(other).content().startsWith("earlier\n{\"format\"").hasLineCount(5);
  }
}
