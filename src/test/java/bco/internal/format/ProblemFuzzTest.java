package bco.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.environment.Problem;
import bco.testing.Fixtures;
import bco.testing.Problems;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class ProblemFuzzTest {
  private static final List<String> PIECES =
      List.of(
          "",
          "0",
          "-1",
          "1e300",
          "1e-300",
          "1e9999",
          "1e-9999",
          "'1/0'",
          "null",
          "true",
          "[]",
          "{}",
          "[[]]",
          "'",
          "\\",
          ",",
          ":",
          "NaN",
          "\0",
          "0x",
          "'1/3'",
          "0.999999999999999999999999999999999999999");

  @Test
  void aDamagedProblemIsReadOrRefusedWithItsPlace() {
    List<String> samples =
        List.of(
            Problems.small().with("noise", "{'type':'bounded','bound':1}").text(),
            Problems.onSets().text(),
            Problems.breakingInRoundTwo()
                .with("body", "{'type':'ellipsoid','q':[[0.5]]}")
                .with("loss", "{'type':'quadratic','a':[[0.1]],'b':[0.1],'c':0.5}")
                .text());
    Random random = new Random(2406);
    int refused = 0;
    for (int trial = 0; trial < 1200; trial++) {
      String[] tokens = samples.get(trial % 3).split("(?<=[,:\\[\\]{}])|(?=[,:\\[\\]{}])");
      tokens[random.nextInt(tokens.length)] = PIECES.get(random.nextInt(PIECES.size()));
      String text = String.join("", tokens);
      try {
        Problem problem = ProblemReader.read(Fixtures.json(text), 10);
        assertThat(problem.rounds()).isPositive();
      } catch (BadInput refusal) {
        assertThat(refusal).hasMessageStartingWith("test.json: line 1");
        refused++;
      } catch (RuntimeException crash) {
        throw new AssertionError(text, crash);
      }
    }
    assertThat(refused).isBetween(600, 1190);
  }
}
