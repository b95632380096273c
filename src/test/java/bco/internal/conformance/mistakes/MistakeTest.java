package bco.internal.conformance.mistakes;

import static bco.testing.Givens.column;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bco.internal.conformance.audit.Audit;
import bco.internal.conformance.audit.AuditResult;
import bco.internal.conformance.judge.Outcome;
import bco.internal.conformance.model.Model;
import bco.internal.conformance.number.RealMatrix;
import bco.testing.Givens;
import bco.testing.Player;
import bco.testing.Traces;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MistakeTest {
  /** Seed 176 gives a game that takes every branch before step 9 that a mistake needs. */
  private static final String PLANE =
      Traces.ADVERSARIAL
          .replace("'dimension':1", "'dimension':2")
          .replaceAll(
              "'eta.*4",
              "'eta':0.2,'lambda':0.2,'sigma2':0.25,'epsilon':0.45,'gamma':0.1,'fmax':4");

  /** The methods of the model that belong to each stage. */
  private static final Map<Stage, String> METHODS =
      Map.of(
          Stage.START,
          "initial",
          Stage.MEAN,
          "meanProgramme",
          Stage.SAMPLE,
          "offset|draw",
          Stage.PLAY,
          "overshoot|action|nudge|response",
          Stage.ESTIMATE,
          "estimatedFrom|ratio|gradient|hessian",
          Stage.BONUS,
          "isCapped|exceeds|hasMoved|bonusCases",
          Stage.UPDATE,
          "updated",
          Stage.RESTART,
          "restarts",
          Stage.RESET,
          "restarted");

  @Test
  void theTableOfTheSpecIsTheCatalogue() throws IOException {
    assertThat(table().map(row -> List.of(row[1], row[2], row[3], row[5])))
        .isEqualTo(
            Stream.of(Mistake.values())
                .map(
                    each ->
                        List.of(
                            "`" + each.id() + "`",
                            each.stage().step(),
                            each.description(),
                            each.showsWhen()))
                .toList());
    assertThat(Stream.of(Mistake.values()).map(Mistake::description)).doesNotHaveDuplicates();
  }

  /**
   * The judge relies on this when it lets a mistake share the other stages with the correct model.
   */
  @Test
  void eachReplacesOnlyMethodsOfItsStage() {
    for (Mistake mistake : Mistake.values()) {
      assertThat(
              Stream.of(mistake.getClass().getDeclaredMethods())
                  .filter(method -> !method.isSynthetic()))
          .isNotEmpty()
          .allMatch(method -> method.getName().matches(METHODS.get(mistake.stage())));
    }
  }

  @Test
  void drawUndoesOffset() {
    Random random = new Random(1);
    for (Mistake mistake : Mistake.values()) {
      RealMatrix precision = Givens.tilted(random, 3);
      double[] draw = random.doubles(3, -2, 2).toArray();
      assertThat(mistake.draw(precision, mistake.offset(precision, column(draw))).near())
          .containsExactly(draw, within(1e-13));
    }
  }

  /** A mistake that the right trace rules out must deviate in the same game, and be named there. */
  @ParameterizedTest
  @EnumSource
  void aProgramWithItIsCaughtInItsFieldAndNamed(Mistake mistake) throws IOException {
    assertThat(Traces.audit(game(mistake, Model.CORRECT)).coverage().ruledOut()).contains(mistake);
    AuditResult result = Traces.audit(game(mistake, mistake));
    assertThat(result.outcome()).isEqualTo(Outcome.DEVIATES);
    assertThat(result.coverage().notRuledOut()).contains(mistake);
    assertThat(result.diagnosis().suspects())
        .anyMatch(suspect -> suspect.mistake() == mistake && suspect.explainsAll());
    assertThat(table().skip(mistake.ordinal()).findFirst().orElseThrow()[4])
        .endsWith("`" + result.ruling().field().key() + "`");
  }

  /** The same without the optional fields, in many games, whether or not they show the mistake. */
  @ParameterizedTest
  @EnumSource
  @Tag("slow")
  void aProgramNeverRulesOutItsOwnMistake(Mistake mistake) {
    for (int seed = 0; seed < 6; seed++) {
      List<String> lines =
          Player.game(PLANE, mistake, seed, 10).stream()
              .map(line -> line.replaceAll(",\"[wygh]\":.*?(?=,\"[a-z]+\":)", ""))
              .toList();
      AuditResult result = Traces.audit(lines, new Audit.Options(seed % 2 * 1e-3, false));
      assertThat(result.coverage().notRuledOut()).contains(mistake);
      assertThat(
              result.outcome() != Outcome.DEVIATES
                  || result.diagnosis().suspects().stream()
                      .anyMatch(suspect -> suspect.mistake() == mistake))
          .isTrue();
    }
  }

  private static List<String> game(Mistake shown, Model played) throws IOException {
    if (shown == Mistake.RESTART_THRESHOLD_16) {
      return Player.replay(
          Files.readAllLines(Path.of("src/test/resources/traces/steered-restart.jsonl")), played);
    }
    return shown.stage().step().equals("9")
        ? Player.replay(Traces.fixture("interval-restart.binary64", 82), played)
        : Player.game(PLANE, played, 176, 12);
  }

  private static Stream<String[]> table() throws IOException {
    return Files.readAllLines(Path.of("specs/mistakes.md")).stream()
        .filter(line -> line.startsWith("| `"))
        .map(line -> line.split(" ?\\| ?"));
  }
}
