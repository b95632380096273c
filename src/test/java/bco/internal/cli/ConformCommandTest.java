package bco.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import bco.testing.Bco;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs({OS.LINUX, OS.MAC})
class ConformCommandTest {
  @TempDir private Path directory;

  /** In the case loewner-1, b − a is positive. */
  @ParameterizedTest
  @CsvSource({
    "'\"output\":{\"holds\":true}', 0, conforms",
    "'\"output\":{\"holds\":false}', 1, deviates",
    "'\"unsupported\":true', 3, undecided"
  })
  void exitsWithTheVerdict(String answer, int code, String verdict) {
    String script =
        "read a; echo '{\"id\":\"hello\",\"output\":{\"arithmetic\":\"binary64\"}}';"
            + " read a; echo '{\"id\":\"loewner-1\","
            + answer
            + "}'";
    Path xml = directory.resolve("out.xml");
    Bco result =
        Bco.run(
            "conform",
            "--op=loewner",
            "--id=loewner-1",
            "--json",
            "--junit",
            xml,
            "--",
            "sh",
            "-c",
            script);
    assertThat(result.exitCode()).isEqualTo(code);
    assertThat(result.json().get("verdict").text()).isEqualTo(verdict);
    assertThat(xml).content().contains("name=\"loewner-1\"");
  }

  @Test
  void failsAProgramThatNeverAnswers() {
    Bco result = Bco.run("conform", "--op=generator", "--timeout=0.001", "--", "sleep", "9");
    assertThat(result.exitCode()).isEqualTo(1);
    assertThat(result.out()).contains("no answer within 0.001 s", "30 not run");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "NaN", "1e7"})
  void refusesASenselessTimeout(String seconds) {
    Bco result = Bco.run("conform", "--timeout", seconds, "--", "true");
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains("--timeout: must be");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "-1", "NaN", "Infinity"})
  void refusesASenselessSolverTolerance(String distance) {
    Bco result = Bco.run("conform", "--solver-tolerance=" + distance, "--", "true");
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains("--solver-tolerance: must be positive and finite");
  }

  /** In the case minimiser-16, b = 0 and so μ = 0. */
  @ParameterizedTest
  @CsvSource({"1e-3, 0", "1e-5, 1"})
  void passesOnTheSolverTolerance(String distance, int code) {
    String script =
        "read a; echo '{\"id\":\"hello\",\"output\":{\"arithmetic\":\"binary64\"}}';"
            + " read a; echo '{\"id\":\"minimiser-16\",\"output\":{\"mu\":[1e-4]}}'";
    assertThat(
            Bco.run(
                    "conform",
                    "--id=minimiser-16",
                    "--solver-tolerance",
                    distance,
                    "--",
                    "sh",
                    "-c",
                    script)
                .exitCode())
        .isEqualTo(code);
  }

  @Test
  void neverWritesOverTheProgram() throws IOException {
    Path script = Files.writeString(directory.resolve("client.sh"), "exit");
    assertThat(Bco.run("conform", "--junit", script, "--", "sh", script).exitCode()).isEqualTo(2);
    assertThat(script).hasContent("exit");
  }
}
