package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import bco.ChallengeOptions;
import bco.Crosscheck;
import bco.CrosscheckResult;
import bco.GameRules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NewtonLearnerTest {
  private static final ChallengeOptions PLANE = new ChallengeOptions().dimension(2);

  @Test
  void conforms() {
    Crosscheck.challenge(NewtonLearner::new, PLANE).assertConforms();
  }

  @Test
  void aDoubledHessianStepIsCaught() {
    class Hasty extends NewtonLearner {
      Hasty(GameRules game) {
        super(game);
      }

      @Override
      void update(double[] g, double[][] h, double gamma) {
        super.update(g, Linear.times(2, h), gamma);
      }
    }

    CrosscheckResult result = Crosscheck.challenge(Hasty::new, PLANE);
    assertThrows(AssertionError.class, result::assertConforms);
    assertEquals(Optional.of("precision"), result.field());
    assertEquals("full-hessian-step", result.mistakes().get(0));
  }

  @Test
  void aMissingRestartIsCaughtAndItsGameCanBeAudited(@TempDir Path folder) throws IOException {
    class Stubborn extends NewtonLearner {
      Stubborn(GameRules game) {
        super(game);
      }

      @Override
      boolean shouldRestart() {
        return false;
      }
    }

    CrosscheckResult result = Crosscheck.challenge(Stubborn::new, PLANE.adversarialOnly());
    assertEquals(Optional.of("restart"), result.field());
    Path game = Files.writeString(folder.resolve("game.jsonl"), result.trace().orElseThrow());
    assertEquals(result.round(), Crosscheck.audit(game).round());
  }
}
