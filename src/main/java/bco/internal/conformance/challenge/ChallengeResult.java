package bco.internal.conformance.challenge;

import bco.internal.conformance.audit.Diagnosis;
import bco.internal.conformance.judge.Coverage;
import bco.internal.conformance.judge.Outcome;
import bco.internal.conformance.judge.Ruling;
import bco.internal.conformance.process.Answer;
import bco.internal.conformance.process.Broken;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a challenge found.
 *
 * @param greeting null if the contestant did not answer hello
 * @param entries how each scenario went, up to a failure
 * @param covered what the games of each arena covered
 * @param unjudged the first round whose numbers stopped the judge without a verdict
 * @param refusals the kinds of body of the games that the contestant would not play
 */
public record ChallengeResult(
    Challenge.Options options,
    Contestant.@Nullable Greeting greeting,
    int rounds,
    List<Entry> entries,
    Map<Arena, Coverage> covered,
    @Nullable Failure failure,
    @Nullable Ruling unjudged,
    List<String> refusals) {
  /** How a scenario went. */
  public enum Ending {
    PASSED,
    FAILED,
    /** The contestant played none of its games. */
    REFUSED,
    /** No game deviated, but none took the branches that it was played for. */
    UNMET
  }

  /** One scenario in one arena. */
  public record Entry(Arena arena, String scenario, Ending ending) {}

  /**
   * The game in which the contestant failed.
   *
   * @param trace that game at its shortest; null if the contestant left the protocol
   */
  public record Failure(String game, Ruling ruling, Diagnosis diagnosis, @Nullable String trace) {
    static Failure crash(String game, int round, Broken broken) {
      Ruling ruling =
          new Ruling(Outcome.DEVIATES, round, null, Answer.ascii(broken.reason()), null);
      return new Failure(game, ruling, Diagnosis.NONE, null);
    }
  }

  public Outcome outcome() {
    Ruling ruling = ruling();
    return ruling == null ? Outcome.CONFORMS : ruling.outcome();
  }

  /** Null if the contestant conforms. */
  public @Nullable Ruling ruling() {
    if (failure != null) {
      return failure.ruling;
    }
    return gaps().isEmpty() || unjudged != null
        ? unjudged
        : new Ruling(
            Outcome.UNDECIDED,
            Ruling.NO_ROUND,
            null,
            "no round deviates, but the games did not cover everything",
            null);
  }

  public Diagnosis diagnosis() {
    return failure == null ? Diagnosis.NONE : failure.diagnosis;
  }

  /** Over all arenas. A mistake is ruled out only if it is in each where it can occur. */
  public Coverage coverage() {
    return covered.values().stream().reduce(Coverage.NONE, Coverage::beside);
  }

  /** The arenas whose coverage is not full. */
  public Map<Arena, Coverage> gaps() {
    Map<Arena, Coverage> gaps = new LinkedHashMap<>(covered);
    gaps.values().removeIf(each -> each.missedBranches().isEmpty() && each.notRuledOut().isEmpty());
    return gaps;
  }

  public List<Entry> having(Ending ending) {
    return entries.stream().filter(entry -> entry.ending == ending).toList();
  }
}
