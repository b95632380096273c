package bco.internal.conformance.challenge;

import bco.internal.algorithm.Setting;
import bco.internal.conformance.audit.Audit;
import bco.internal.conformance.audit.AuditResult;
import bco.internal.conformance.audit.Diagnosis;
import bco.internal.conformance.judge.Coverage;
import bco.internal.conformance.judge.Ruling;
import bco.internal.conformance.judge.Suspect;
import bco.internal.conformance.process.Broken;
import bco.internal.format.Json;
import bco.internal.format.TextInput;
import bco.internal.format.TraceHeader;
import bco.internal.format.TraceReader;
import bco.internal.geometry.Body;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Plays a contestant through every scenario in every arena, until it fails. See specs/challenge.md.
 */
public final class Challenge {
  /** How often a scenario is played for goals that chance keeps it from. */
  private static final int MOST_ATTEMPTS = 60;

  private final Contestant contestant;
  private final Options options;
  private final Chance chance;
  private final List<ChallengeResult.Entry> entries = new ArrayList<>();
  private final Map<Arena, Coverage> covered = new LinkedHashMap<>();
  private final Set<String> refusals = new TreeSet<>();
  private Contestant.@Nullable Greeting greeting;
  private ChallengeResult.@Nullable Failure failure;
  private int rounds;

  /**
   * What the user asks for. Each null stands for all.
   *
   * @param body positioned, and of the dimension if that is given
   */
  public record Options(
      @Nullable Setting setting,
      @Nullable Integer dimension,
      @Nullable Body body,
      long seed,
      double solverTolerance) {
    public static final int MOST_DIMENSION = 32;

    /** The plane comes first, since on the line several mistakes are the same computation. */
    List<Arena> arenas(boolean takesDraws) {
      Integer only = body == null ? dimension : Integer.valueOf(body.dimension());
      List<Integer> dimensions =
          only != null ? List.of(only) : takesDraws ? List.of(2, 1, 3, 4, 5) : List.of(2, 1, 3);
      Body sent = body == null ? null : BodyKind.inBinary(body);
      List<Arena> arenas = new ArrayList<>();
      for (int d : dimensions) {
        for (Setting each : setting == null ? List.of(Setting.values()) : List.of(setting)) {
          arenas.add(new Arena(each, d, sent, d == Collections.min(dimensions)));
        }
      }
      return arenas;
    }
  }

  /** Told after each scenario how far the challenge has come. */
  @FunctionalInterface
  public interface Listener {
    void onProgress(int done, int total);
  }

  private Challenge(Contestant contestant, Options options) {
    this.contestant = contestant;
    this.options = options;
    chance = new Chance(options.seed);
  }

  public static ChallengeResult of(Contestant contestant, Options options, Listener listener) {
    Challenge challenge = new Challenge(contestant, options);
    try {
      challenge.playAll(contestant.hello(), listener);
    } catch (Broken broken) {
      challenge.failure = ChallengeResult.Failure.crash("hello", Ruling.NO_ROUND, broken);
    }
    return new ChallengeResult(
        options,
        challenge.greeting,
        challenge.rounds,
        challenge.entries,
        challenge.covered,
        challenge.failure,
        List.copyOf(challenge.refusals));
  }

  private void playAll(Contestant.Greeting hello, Listener listener) {
    greeting = hello;
    List<Map.Entry<Arena, Scenario>> plan = new ArrayList<>();
    for (Arena arena : options.arenas(hello.takesDraws())) {
      covered.put(arena, arena.uncovered());
      Stream.of(Scenario.values())
          .filter(scenario -> scenario.belongsIn(arena, hello.takesDraws(), hello.isCoarse()))
          .forEach(scenario -> plan.add(Map.entry(arena, scenario)));
    }
    for (int i = 0; i < plan.size() && failure == null; i++) {
      Arena arena = plan.get(i).getKey();
      Scenario scenario = plan.get(i).getValue();
      entries.add(new ChallengeResult.Entry(arena, scenario.id(), play(arena, scenario, hello)));
      listener.onProgress(i + 1, plan.size());
    }
  }

  /** Plays one scenario until it meets its goals. */
  private ChallengeResult.Ending play(Arena arena, Scenario scenario, Contestant.Greeting hello) {
    Chance own = chance.split();
    BodyKind kind = scenario.body();
    int refused = 0;
    for (int attempt = 0;
        attempt < MOST_ATTEMPTS && refused < BodyKind.values().length;
        attempt++) {
      Body body = arena.body() == null ? kind.make(arena.dimension(), own) : arena.body();
      Setup setup = new Setup(arena, body, own, hello.isCoarse());
      scenario.tune(setup);
      boolean chosen = hello.takesDraws() && !scenario.drawsFairly();
      TraceHeader header =
          new TraceHeader(hello.arithmetic(), setup.configuration(), OptionalInt.empty(), chosen);
      String name = scenario.id() + " (" + arena + ")";
      try (Match match = new Match(contestant, header, options.solverTolerance);
          Table table = new Table(match, hello, own, scenario.mostRounds(hello.takesDraws()))) {
        try {
          if (!contestant.start(header)) {
            refusals.add(arena.body() == null ? Json.word(kind) : "given body");
            kind = kind.after(1);
            refused++;
            continue;
          }
          table.play(() -> scenario.play(table, setup));
        } catch (Broken broken) {
          failure = ChallengeResult.Failure.crash(name, match.judge().rounds() + 1, broken);
          return ChallengeResult.Ending.FAILED;
        }
        rounds += match.lines().size();
        if (match.deviation() != null) {
          failure = explain(name, match, hello);
          return ChallengeResult.Ending.FAILED;
        }
        // A game that the judge could not decide counts for nothing.
        if (match.judge().ruling() == null && match.judge().doubt() == null) {
          covered.merge(arena, match.judge().coverage(), Coverage::plus);
          if (scenario.isMetBy(match.judge().coverage())) {
            return ChallengeResult.Ending.PASSED;
          }
        }
      }
    }
    return refused < BodyKind.values().length
        ? ChallengeResult.Ending.UNMET
        : ChallengeResult.Ending.REFUSED;
  }

  /** The audit of the saved trace is what is reported, so that the two cannot differ. */
  private ChallengeResult.Failure explain(String game, Match failed, Contestant.Greeting hello) {
    String trace =
        (hello.takesDraws()
                ? Shortener.shorten(contestant, hello, options.solverTolerance, failed)
                : failed)
            .trace();
    TextInput input =
        new TextInput(game, new ByteArrayInputStream(trace.getBytes(StandardCharsets.UTF_8)));
    AuditResult audit =
        Audit.of(
            new TraceReader(input),
            new Audit.Options(options.solverTolerance, false),
            Audit.Listener.NONE);
    Coverage earlier =
        covered.values().stream()
            .reduce(Coverage.NONE, Coverage::plus)
            .plus(failed.judge().coverage());
    List<Suspect> suspects =
        audit.diagnosis().suspects().stream()
            .filter(suspect -> !earlier.ruledOut().contains(suspect.mistake()))
            .toList();
    return new ChallengeResult.Failure(
        game,
        Objects.requireNonNull(audit.ruling()),
        new Diagnosis(suspects, audit.diagnosis().hints()),
        trace);
  }
}
