package bco.internal.conformance.challenge;

import bco.internal.algorithm.Setting;
import bco.internal.conformance.audit.Audit;
import bco.internal.conformance.audit.AuditResult;
import bco.internal.conformance.audit.Diagnosis;
import bco.internal.conformance.challenge.ChallengeResult.Ending;
import bco.internal.conformance.judge.Coverage;
import bco.internal.conformance.judge.Judge;
import bco.internal.conformance.judge.Outcome;
import bco.internal.conformance.judge.Ruling;
import bco.internal.conformance.judge.Suspect;
import bco.internal.conformance.process.Broken;
import bco.internal.format.BadInput;
import bco.internal.format.BodySource;
import bco.internal.format.Json;
import bco.internal.format.TextInput;
import bco.internal.format.TraceHeader;
import bco.internal.format.TraceReader;
import bco.internal.geometry.Body;
import bco.internal.geometry.position.Placement;
import bco.internal.geometry.position.Position;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Plays a contestant through every scenario in every arena, until it fails. See specs/challenge.md.
 */
public final class Challenge {
  /** How often a scenario is played for goals that chance keeps it from. */
  private static final int MOST_ATTEMPTS = 60;

  private static final int MOST_ROUNDS = 6000;

  private final Contestant contestant;
  private final Options options;
  private final Chance chance;
  private final List<ChallengeResult.Entry> entries = new ArrayList<>();
  private final Map<Arena, Coverage> covered = new LinkedHashMap<>();
  private final Set<String> refusals = new TreeSet<>();
  private ChallengeResult.@Nullable Failure failure;
  private @Nullable Ruling unjudged;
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

    /**
     * Reads and positions a body, and refuses one that the games cannot use.
     *
     * @param asking the words before the wanted dimension in a refusal
     */
    public static Placement place(Path file, @Nullable Integer dimension, String asking) {
      Placement placement = BodySource.read(file).apply(Position::place);
      int its = placement.body().dimension();
      String found = file + ": the body has dimension " + its + ", but ";
      if (its > MOST_DIMENSION) {
        throw new BadInput(found + "a challenge goes up to " + MOST_DIMENSION);
      }
      if (dimension != null && dimension != its) {
        throw new BadInput(found + asking + " " + dimension);
      }
      return placement;
    }

    private Map<Arena, List<Scenario>> plan(Contestant.Greeting hello) {
      Map<Arena, List<Scenario>> plan = new LinkedHashMap<>();
      for (Arena arena : arenas(hello.takesDraws())) {
        plan.put(
            arena,
            Stream.of(Scenario.values()).filter(each -> each.belongsIn(arena, hello)).toList());
      }
      return plan;
    }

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

  /** Plays every scenario that belongs in each arena of the options. */
  public static ChallengeResult of(Contestant contestant, Options options, Listener listener) {
    return new Challenge(contestant, options).playAll(options::plan, listener);
  }

  /** Plays only these. */
  static ChallengeResult of(
      Contestant contestant, Options options, Map<Arena, List<Scenario>> plan) {
    return new Challenge(contestant, options).playAll(hello -> plan, (done, total) -> {});
  }

  private ChallengeResult playAll(
      Function<Contestant.Greeting, Map<Arena, List<Scenario>>> planner, Listener listener) {
    Contestant.Greeting hello;
    try {
      hello = contestant.hello();
    } catch (Broken broken) {
      failure = ChallengeResult.Failure.crash("hello", Ruling.NO_ROUND, broken);
      return result(null);
    }
    Map<Arena, List<Scenario>> plan = planner.apply(hello);
    int total = plan.values().stream().mapToInt(List::size).sum();
    plan.keySet().forEach(arena -> covered.put(arena, arena.uncovered()));
    for (Map.Entry<Arena, List<Scenario>> part : plan.entrySet()) {
      for (Scenario scenario : part.getValue()) {
        if (failure == null) {
          entries.add(
              new ChallengeResult.Entry(
                  part.getKey(), scenario.id(), play(part.getKey(), scenario, hello)));
          listener.onProgress(entries.size(), total);
        }
      }
    }
    return result(hello);
  }

  private ChallengeResult result(Contestant.@Nullable Greeting hello) {
    return new ChallengeResult(
        options, hello, rounds, entries, covered, failure, unjudged, List.copyOf(refusals));
  }

  /** Plays one scenario until it meets its goals. */
  private Ending play(Arena arena, Scenario scenario, Contestant.Greeting hello) {
    Chance own = chance.split();
    int lastRound = rounds + MOST_ROUNDS;
    int refused = 0;
    int passed = 0;
    for (int attempt = 0; attempt < MOST_ATTEMPTS && rounds < lastRound; attempt++) {
      BodyKind kind = scenario.body().after(refused);
      Body body = arena.body() == null ? kind.make(arena.dimension(), own) : arena.body();
      GameSetup setup = new GameSetup(arena, body, own, hello.isCoarse());
      // A program that seeds its generator at each start would give every attempt the same samples.
      Ending ending = playOnce(scenario, setup, hello, hello.takesDraws() ? 0 : attempt);
      if (ending == Ending.REFUSED) {
        refusals.add(arena.body() == null ? Json.word(kind) : "the given one");
        refused++;
      }
      passed += ending == Ending.PASSED ? 1 : 0;
      if (passed == scenario.games()
          || ending == Ending.FAILED
          || refused == BodyKind.values().length) {
        return ending;
      }
    }
    return Ending.UNMET;
  }

  private Ending playOnce(
      Scenario scenario, GameSetup setup, Contestant.Greeting hello, int idleRounds) {
    scenario.tune(setup);
    boolean chosen = hello.takesDraws() && !scenario.drawsFairly();
    TraceHeader header =
        new TraceHeader(hello.arithmetic(), setup.configuration(), OptionalInt.empty(), chosen);
    String name = scenario.id() + " (" + setup.arena() + ")";
    try (Match match = new Match(contestant, header, options.solverTolerance);
        Table table =
            new Table(match, hello, setup.chance(), scenario.mostRounds(hello.takesDraws()))) {
      try {
        if (!contestant.start(header)) {
          return Ending.REFUSED;
        }
        table.play(
            () -> {
              new Steering(table).idle(idleRounds);
              scenario.play(table, setup);
            });
      } catch (Broken broken) {
        failure = ChallengeResult.Failure.crash(name, match.round(), broken);
        return Ending.FAILED;
      }
      rounds += match.lines().size();
      if (match.deviation() != null) {
        failure = explain(name, match, hello);
        return Ending.FAILED;
      }
      Coverage coverage = count(name, setup.arena(), match.judge());
      return coverage != null && scenario.isMetBy(coverage) ? Ending.PASSED : Ending.UNMET;
    }
  }

  /** Adds a game without a deviation to its arena, and gives its coverage if it counts. */
  private @Nullable Coverage count(String game, Arena arena, Judge judge) {
    Ruling stopped = judge.ruling();
    if (stopped != null && unjudged == null) {
      String place = "round " + stopped.round() + " of " + game;
      unjudged =
          new Ruling(
              Outcome.UNDECIDED,
              Ruling.NO_ROUND,
              null,
              place + " could not be judged: " + stopped.reason(),
              null);
    }
    // A doubt comes from how near the opponent went, so that game just counts for nothing.
    if (stopped != null || judge.doubt() != null) {
      return null;
    }
    covered.merge(arena, judge.coverage(), Coverage::plus);
    return judge.coverage();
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
