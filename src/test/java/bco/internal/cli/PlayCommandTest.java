package bco.internal.cli;

import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Vector;
import bco.internal.format.JsonInput;
import bco.internal.format.Node;
import bco.testing.Bco;
import bco.testing.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlayCommandTest {
  private static final List<String> ANSWERS =
      List.of("\"1/3\"\n", "{\"t\":2,\"observed\":0.5}\n", "\n0.25\n");

  @TempDir Path directory;

  private Path trace() {
    return directory.resolve("trace");
  }

  private Bco play(Problems problem, String answers) {
    return Bco.withInput(
        answers, "play", problem.without("loss").in(directory), "--digits", 6, "--trace", trace());
  }

  private Bco playFrom(int round) {
    return play(Problems.small(), String.join("", ANSWERS.subList(round - 1, 3)));
  }

  @Test
  void asksEachRoundAndThenSaysGoodbye() {
    Bco play = playFrom(1);
    assertThat(play.exitCode()).isZero();
    assertThat(play.err()).isEmpty();
    // The first action is σ = ½ times the first draw of seed 7.
    assertThat(play.out().lines())
        .hasSize(4)
        .first()
        .isEqualTo("{\"t\":1,\"action\":[\"0.537554\"]}");
    assertThat(play.out().lines())
        .last()
        .asString()
        .startsWith("{\"done\":true,\"rounds\":3,\"recommendation\":[");
    assertThat(trace()).content().contains("\"observed\":\"0.333333\"");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.05, 0.4, 0.7, 0.999, 1})
  void resumesAfterAKillAtAnyByteAsIfNeverStopped(double share) throws IOException {
    String unbroken = playFrom(1).out();
    String whole = Files.readString(trace());
    String left = whole.substring(0, (int) (share * whole.length()));
    Files.writeString(trace(), left);
    int finished = (int) Math.max(0, left.chars().filter(c -> c == '\n').count() - 1);

    Bco resumed = playFrom(finished + 1);

    assertThat(Files.readString(trace())).isEqualTo(whole);
    assertThat(resumed.out().lines())
        .containsExactlyElementsOf(unbroken.lines().skip(finished).toList());
    assertThat(resumed.err().strip())
        .isEqualTo(finished == 0 ? "" : "bco: resuming after round " + finished);
  }

  @Test
  void refusesToResumeFromAnythingElseAndLeavesItAlone() throws IOException {
    playFrom(1);
    String whole = Files.readString(trace());
    for (String foreign :
        List.of(
            "notes",
            whole.replace("0.2", "0.3"),
            whole.replace("0.333333", "0.4"),
            whole.replace("\n", "\r\n"),
            whole + "{}\n")) {
      Files.writeString(trace(), foreign);
      Bco play = playFrom(1);
      assertThat(play.exitCode()).isEqualTo(2);
      assertThat(play.err()).contains("cannot resume");
      assertThat(Files.readString(trace())).isEqualTo(foreign);
    }
  }

  @Test
  void theEndOfTheInputPausesTheRun() {
    Bco play = play(Problems.small().with("tuning", "{'preset':'cautious'}"), "0.5\n");
    assertThat(play.exitCode()).isZero();
    assertThat(play.out()).contains("{\"done\":false,\"rounds\":1,");
    assertThat(play.err())
        .contains("outside the paper's theorems", "the input ended before round 2 of 3");
  }

  @Test
  void aBadAnswerIsNamedAndKeepsTheFinishedRounds() throws IOException {
    assertThat(play(Problems.small(), "0.5\nNaN\n").err())
        .contains("standard input: line 2: \"NaN\" is not finite");
    assertThat(Files.readAllLines(trace())).hasSize(2);
    assertThat(play(Problems.small(), "{\"t\":1,\"observed\":0}\n").err())
        .contains("line 1: t: expected the answer to round 2");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void weightsOfASimplexAreNeverNegativeNorSumToMoreThanOne(int digits) {
    Path problem = Problems.thinMarginSimplex().in(directory);
    Bco play = Bco.withInput("0.5\n".repeat(20), "play", problem, "--digits", digits);
    assertThat(play.out().lines())
        .hasSize(21)
        .allSatisfy(
            line -> {
              Node said = JsonInput.parse(line, "play", 1);
              Vector weights =
                  said.find("action").orElseGet(() -> said.get("recommendation")).vector(4);
              assertThat(weights.dot(vec("1 1 1 1")))
                  .isEqualTo(weights.sumNorm())
                  .isLessThanOrEqualTo(q("1"));
            });
  }

  @Test
  void extremeLossesAreToldAndTracedAtASizeThatCostsNoTime() throws IOException {
    Bco play = play(Problems.small(), "1e-9999\n1e-26\n-1e9999\n");
    assertThat(Files.readAllLines(trace()).stream().skip(1))
        .map(line -> JsonInput.parse(line, "trace", 1).get("observed").number())
        .containsExactly(q("0"), q("1e-26"), q("-1e26"));
    assertThat(play.err()).contains("round 3 is -1e9999", "capped at a size of 1e26");
  }

  @Test
  void aLossFarOutOfRangeIsNamedOnceAndRecalledInABreakdownEvenAfterResuming() {
    String warning = "bco: the loss of round 1 is 1000, far outside";
    String recalled = "the loss of round 1 is 1000, so first scale the losses into [0, 1]";
    Problems problem = Problems.breakingInRoundTwo();
    for (String answers : List.of("1000\n", "")) {
      Bco play = play(problem, answers);
      assertThat(play.exitCode()).isEqualTo(4);
      assertThat(play.err()).containsOnlyOnce(warning).contains(recalled).doesNotContain("eta");
    }
  }

  @Test
  void onSetsItAsksForASet() {
    assertThat(play(Problems.onSets(), "").out())
        .startsWith("{\"t\":1,\"action\":[\"1\",\"1\"],\"set\":[0,1]}");
  }

  @Test
  void aBreakdownEndsTheGame() {
    Bco play = play(Problems.breakingInRoundTwo(), "0.5\n0.5\n");
    assertThat(play.exitCode()).isEqualTo(4);
    assertThat(play.out())
        .contains("\"breakdown\":{\"round\":2,\"witness\":[\"1\"],\"coordinates\":\"positioned\"}");
    assertThat(play.err()).contains("breakdown in round 2");
  }
}
