package bco;

import bco.internal.conformance.audit.Audit;
import bco.internal.conformance.audit.AuditResult;
import bco.internal.conformance.audit.AuditText;
import bco.internal.conformance.challenge.Challenge;
import bco.internal.conformance.challenge.ChallengeReport;
import bco.internal.conformance.challenge.ChallengeResult;
import bco.internal.format.BadInput;
import bco.internal.format.TextInput;
import bco.internal.format.TraceReader;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Function;

/**
 * Checks your own implementation from Java, as {@code bco challenge} and {@code bco audit} do.
 *
 * <pre>{@code
 * Crosscheck.challenge(MyLearner::new).assertConforms();
 * }</pre>
 *
 * <p>Nothing is printed and no file is written. Interrupting the thread does not cut a call short,
 * and the interrupt flag stays set.
 */
public final class Crosscheck {
  private Crosscheck() {}

  /**
   * Challenges a learner with the default options.
   *
   * @param factory makes a new learner for each game
   * @return what was found
   */
  public static CrosscheckResult challenge(Function<GameRules, ? extends BanditLearner> factory) {
    return challenge(factory, new ChallengeOptions());
  }

  /**
   * Plays games that steer a learner through every branch of the algorithm, until one deviates.
   *
   * @param factory makes a new learner for each game
   * @param options which games to play
   * @return what was found
   * @throws IllegalArgumentException naming the file and the cause, if the body cannot be used
   */
  public static CrosscheckResult challenge(
      Function<GameRules, ? extends BanditLearner> factory, ChallengeOptions options) {
    Objects.requireNonNull(factory, "factory");
    return sheltered(
        shelter -> play(new JavaContestant(factory, options.takesDraws(), shelter), options));
  }

  /**
   * Audits a trace with the default options.
   *
   * @param trace a {@code bco-trace/1} file
   * @return what was found
   * @throws IllegalArgumentException naming the file, the place and the cause, if it is unreadable
   */
  public static CrosscheckResult audit(Path trace) {
    return audit(trace, new AuditOptions());
  }

  /**
   * Checks a recorded run, round by round.
   *
   * @param trace a {@code bco-trace/1} file
   * @param options what to allow for
   * @return what was found
   * @throws IllegalArgumentException naming the file, the place and the cause, if it is unreadable
   */
  public static CrosscheckResult audit(Path trace, AuditOptions options) {
    return sheltered(shelter -> follow(trace, options));
  }

  private static CrosscheckResult play(JavaContestant contestant, ChallengeOptions options) {
    StringBuilder notes = new StringBuilder();
    ChallengeResult result =
        Challenge.of(
            contestant,
            options.resolve(note -> notes.append("  note: " + note + "\n")),
            (done, total) -> {});
    String trace = result.failure() == null ? null : result.failure().trace();
    return new CrosscheckResult(
        result.ruling(),
        result.diagnosis(),
        result.coverage(),
        new ChallengeReport(result, null).text() + notes,
        trace,
        // With a trace, a wrong value came first and any exception only followed from it.
        trace == null ? contestant.thrown() : null);
  }

  private static CrosscheckResult follow(Path trace, AuditOptions options) {
    try (TextInput input = TextInput.open(trace)) {
      AuditResult result = Audit.of(new TraceReader(input), options.resolve(), Audit.Listener.NONE);
      return new CrosscheckResult(
          result.ruling(), result.diagnosis(), result.coverage(), AuditText.of(result), null, null);
    }
  }

  private static CrosscheckResult sheltered(Function<Shelter, CrosscheckResult> work) {
    Shelter shelter = new Shelter();
    try {
      return shelter.call(() -> work.apply(shelter));
    } catch (BadInput refusal) {
      throw new IllegalArgumentException(refusal.getMessage(), refusal);
    }
  }
}
