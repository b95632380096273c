package bco.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import bco.testing.Bco;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@EnabledOnOs({OS.LINUX, OS.MAC})
class ChallengeCommandTest {
  private static final String HELLO =
      "read a; echo '{\"id\":\"hello\",\"output\":{\"arithmetic\":\"binary64\"}}';";

  private static final String STARTED = HELLO + "read a; echo '{\"id\":\"1\",\"output\":{}}';";

  @TempDir private Path directory;

  /** No run breaks down in round 1, where P = I/σ². */
  @Test
  void savesTheFailingGameForTheAudit() {
    Path trace = directory.resolve("game.jsonl");
    Path xml = directory.resolve("out.xml");
    String script = STARTED + "read a; echo '{\"id\":\"2\",\"output\":{\"breakdown\":true}}'";
    Bco result =
        Bco.run("challenge", "--json", "--trace", trace, "--junit", xml, "--", "sh", "-c", script);
    assertThat(result.exitCode()).isEqualTo(1);
    assertThat(result.json().get("trace").text()).isEqualTo(trace.toString());
    assertThat(xml).content().contains("name=\"plain\"><failure");
    assertThat(Bco.run("audit", trace).out()).contains("deviates in round 1, field precision");
  }

  @ParameterizedTest
  @CsvSource({
    "exit 5, exited with code 5",
    "echo junk, malformed JSON",
    "sleep 9, no answer within 0.5 s"
  })
  @Tag("slow")
  void failsAProgramThatLeavesTheProtocol(String then, String reason) {
    Bco result =
        Bco.run("challenge", "--timeout=0.5", "--", "sh", "-c", STARTED + "read a;" + then);
    assertThat(result.exitCode()).isEqualTo(1);
    assertThat(result.out())
        .contains("deviates in round 1\n  no good answer to ask: ", reason, "game: plain");
  }

  @Test
  @Tag("slow")
  void aProgramThatRefusesEveryGameIsUndecided() {
    String script =
        HELLO
            + "i=0; while read a; do i=$((i+1)); echo '{\"id\":\"'$i'\",\"unsupported\":true}'; done";
    assertThat(Bco.run("challenge", "--dimension=1", "--", "sh", "-c", script).exitCode())
        .isEqualTo(3);
  }

  @Test
  void sendsTheGivenBodyInPosition() throws IOException {
    Path body =
        Files.writeString(
            directory.resolve("body.json"), "{\"type\":\"box\",\"lower\":[5],\"upper\":[6]}");
    Bco result =
        Bco.run("challenge", "--body", body, "--", "sh", "-c", HELLO + "read a; echo $a >&2");
    assertThat(result.err()).contains("as `bco position` places it", "\"dimension\":1,");
    assertThat(Bco.run("challenge", "--body", body, "--dimension=2", "--", "true").err())
        .contains("body.json: the body has dimension 1, but --dimension is 2");
    assertThat(Bco.run("challenge", "--body", body, "--trace", body, "--", "true").err())
        .contains("refusing to write");
  }

  @ParameterizedTest
  @CsvSource({
    "--dimension=0, true, --dimension: must be from 1 to 32",
    "--dimension=33, true, --dimension: must be from 1 to 32",
    "--seed=-1, true, --seed: must be",
    "--seed=18446744073709551616, true, --seed: must be",
    "--setting=both, true, --setting",
    "--seed=1, no-such-program, no-such-program"
  })
  void refuses(String option, String command, String message) {
    Bco result = Bco.run("challenge", option, "--", command);
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains(message);
  }
}
