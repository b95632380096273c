package bco.internal.conformance.challenge;

import bco.internal.conformance.judge.Branch;
import bco.internal.conformance.judge.Coverage;
import bco.internal.format.Json;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** The kinds of game, plainest first: how each is tuned, how it is played, and what it is for. */
enum Scenario {
  PLAIN(
      BodyKind.CUBE,
      setup -> setup.losses(40),
      (table, setup) -> new PrecisionScripts(table).plainRun(12)),
  OUTSIDE(
      BodyKind.POLYTOPE,
      setup -> setup.sigma(0.6, 1.2).lambda(0.05, 0.2).losses(300),
      (table, setup) -> new Steering(table).wander(12, 0.01),
      Branch.SAMPLE_OUTSIDE),
  FAR_OUTSIDE(
      BodyKind.OFFSET_ELLIPSOID,
      setup -> setup.sigma(15, 40).lambda(0.05, 0.2).losses(1e6),
      (table, setup) -> new Steering(table).wander(10, 3e-4),
      Branch.SAMPLE_FAR_OUTSIDE),
  BEVELLED(
      BodyKind.BEVELLED_POLYTOPE,
      setup -> setup.sigma(2, 4).lambda(0.05, 0.2).losses(1e4),
      (table, setup) -> new Steering(table).wander(24, 1e-3)),
  ON_POLYTOPE(
      BodyKind.POLYTOPE,
      setup -> setup.lambda(0.04, 0.07),
      (table, setup) -> new MeanScripts(table).pressOnBody(),
      Branch.MEAN_ON_BODY,
      Branch.MEAN_RELEASED),
  ON_ELLIPSOID(
      BodyKind.OFFSET_ELLIPSOID,
      setup -> setup.lambda(0.04, 0.07),
      (table, setup) -> new MeanScripts(table).pressOnBody(),
      Branch.MEAN_ON_BODY),
  ON_FOCUS(
      BodyKind.BALL,
      setup -> setup.lambda(0.03, 0.1).region(0.3, 0.15),
      (table, setup) -> new MeanScripts(table).lunge(12),
      Branch.MEAN_ON_NEW_ELLIPSOID,
      Branch.MEAN_ON_OLDER_ELLIPSOID),
  ON_FOCUS_AND_BODY(
      BodyKind.CUBE,
      setup -> setup.lambda(0.03, 0.1).region(0.3, 1.5 * setup.reach()),
      (table, setup) -> new MeanScripts(table).lunge(16),
      Branch.MEAN_ON_BODY,
      Branch.MEAN_ON_SEVERAL),
  GRAZING_BODY(
      BodyKind.POLYTOPE,
      setup -> setup.lambda(0.03, 0.06),
      (table, setup) -> new MeanScripts(table).grazeBody()),
  GRAZING_FOCUS(
      BodyKind.CUBE,
      setup -> setup.lambda(0.03, 0.1).region(0.3, 0.15),
      (table, setup) -> new MeanScripts(table).grazeFocus()),
  AMBUSH_BY_FOCUS(
      BodyKind.CUBE,
      setup -> setup.lambda(0.01, 0.02).region(0.25, 0.1).gamma(0.01, 0.03),
      (table, setup) -> new AmbushScript(table, constraint -> constraint.round() > 0).play(),
      Branch.MEAN_ON_UNVIOLATED_ELLIPSOID),
  AMBUSH_BY_BODY(
      BodyKind.POLYTOPE,
      setup -> setup.lambda(0.02, 0.04).sigma(0.15, 0.25),
      (table, setup) -> new AmbushScript(table, constraint -> constraint.round() == 0).play()),
  WITHOUT_FOCUS(
      BodyKind.ELLIPSOID,
      setup -> setup.lambda(0.03, 0.1).region(0.3, 0.15).withoutFocus(),
      (table, setup) -> new MeanScripts(table).lunge(8)),
  LARGE_LOSSES(
      BodyKind.ELLIPSOID,
      setup -> setup.sigma(0.003, 0.03).losses(setup.fineOrCoarse(1e10, 1e6)),
      (table, setup) -> new Steering(table).wander(10, 0.5),
      Branch.Y_LARGE,
      Branch.Y_LARGE_NEGATIVE),
  SMALL_LOSSES(
      BodyKind.BALL,
      setup -> setup.sigma(1e-4, 1e-3).losses(setup.fineOrCoarse(1e-4, 0.1)),
      (table, setup) -> new Steering(table).wander(8, 0.5)),
  LARGE_LAMBDA(
      BodyKind.POLYTOPE,
      setup -> setup.lambda(0.55, 0.75).sigma(0.02, 0.1),
      (table, setup) -> new Steering(table).wander(10, 0.5)),
  SMALL_LAMBDA(
      BodyKind.CUBE,
      setup ->
          setup
              .lambda(setup.fineOrCoarse(1e-6, 1e-3), setup.fineOrCoarse(1e-5, 3e-3))
              .losses(1 / setup.lambda()),
      (table, setup) -> new Steering(table).wander(6, setup.lambda() / 2)),
  LARGE_PRECISION(
      BodyKind.OFFSET_ELLIPSOID,
      setup -> setup.sigma(setup.fineOrCoarse(1e-8, 1e-5), setup.fineOrCoarse(1e-7, 1e-4)),
      (table, setup) -> new Steering(table).wander(8, 0.5)),
  SMALL_PRECISION(
      BodyKind.BALL,
      setup ->
          setup
              .sigma(setup.fineOrCoarse(1e6, 100), setup.fineOrCoarse(2e6, 200))
              .losses(setup.fineOrCoarse(1e16, 1e8)),
      (table, setup) -> new Steering(table).wander(6, setup.fineOrCoarse(5e-9, 5e-5))),
  LONG_DRAWS(
      BodyKind.POLYTOPE,
      setup ->
          setup
              .lambda(setup.fineOrCoarse(0.05, 0.003), setup.fineOrCoarse(0.08, 0.006))
              .sigma(0.002, 0.01),
      (table, setup) -> new PrecisionScripts(table).longDraws()),
  BARELY_BREAKING(
      BodyKind.CUBE,
      setup -> setup.sigma(1e-6, 1e-5),
      (table, setup) -> new PrecisionScripts(table).barelyBreak(),
      Branch.NEAR_BREAKDOWN,
      Branch.BREAKDOWN),
  FLATTENING(
      BodyKind.BALL,
      setup -> setup.region(1e11, 1e-1),
      (table, setup) -> new PrecisionScripts(table).flatten()),
  BREAKING_ACROSS(
      BodyKind.BALL,
      setup -> setup.sigma(0.001, 0.01),
      (table, setup) -> new PrecisionScripts(table).breakAcross(1.2, 4),
      Branch.BREAKDOWN),
  BREAKING_EVERYWHERE(
      BodyKind.ELLIPSOID,
      setup -> setup.sigma(0.001, 0.01).lambda(0.05, 0.1),
      (table, setup) -> new PrecisionScripts(table).breakAcross(0.2, 0.9)),
  SHARPENING(
      BodyKind.CUBE,
      setup -> setup.sigma(0.001, 0.01),
      (table, setup) ->
          new BonusScripts(table).sharpen(setup.isLengthy() ? (int) setup.fineOrCoarse(22, 8) : 6),
      Branch.LOEWNER_JUST_FAILS,
      Branch.LOEWNER_JUST_HOLDS,
      Branch.BONUS_AFTER_THREE_UNLIKE),
  STRAYING(
      BodyKind.BALL,
      setup -> setup.region(4, 0.3),
      (table, setup) -> new BonusScripts(table).stray(3),
      Branch.DISTANCE_JUST_MISSED,
      Branch.DISTANCE_JUST_REACHED,
      Branch.BONUS_CASE_1),
  STRAYING_AT_ONCE(
      BodyKind.ELLIPSOID,
      setup -> setup.region(3, 0.3).gamma(0.1, 0.2),
      (table, setup) -> new BonusScripts(table).stray(1),
      Branch.DISTANCE_JUST_MISSED,
      Branch.DISTANCE_JUST_REACHED),
  BELOW_CAP(
      BodyKind.POLYTOPE,
      setup -> setup.region(4, 0.3),
      (table, setup) -> new BonusScripts(table).nearCap(3, -1),
      Branch.CAP_JUST_MISSED),
  ABOVE_CAP(
      BodyKind.OFFSET_ELLIPSOID,
      setup -> setup.region(4, 0.3),
      (table, setup) -> new BonusScripts(table).nearCap(3, 1),
      Branch.CAP_JUST_REACHED),
  ROUND_TRIPS(
      BodyKind.CUBE,
      setup -> forRoundTrips(setup, 0.4),
      (table, setup) -> {
        new RestartScripts(table).roundTrip(setup.heading(), 0);
        new RestartScripts(table).roundTrip(setup.heading().negate(), 0);
        new MeanScripts(table).lunge(4);
      },
      Branch.RESTART_NEAR_MISS,
      Branch.RESTART_JUST_DUE,
      Branch.RESTART_PEAK_ON_OLDER_ELLIPSOID,
      Branch.SECOND_RESTART),
  ROUND_TRIP_ON_BODY(
      BodyKind.OFFSET_ELLIPSOID,
      setup -> forRoundTrips(setup, 1.15 * setup.reach()),
      (table, setup) -> {
        new RestartScripts(table).roundTrip(setup.heading(), 0);
        new Steering(table).wander(3, 0.001);
      },
      Branch.RESTART_JUST_DUE,
      Branch.RESTART_PEAK_ON_BODY),
  CONVEXIFIED_ROUND_TRIP(
      BodyKind.POLYTOPE,
      setup -> forRoundTrips(setup, 0.4).convexified(setup.chance().between(0.15, 0.4)),
      (table, setup) -> {
        new RestartScripts(table).roundTrip(setup.heading(), setup.isLengthy() ? 270 : 0);
        new Steering(table).wander(3, 0.001);
      },
      Branch.RESTART_NEAR_MISS,
      Branch.RESTART_JUST_DUE,
      Branch.RESTART_PEAK_INSIDE),
  TWO_WELLS(
      BodyKind.BALL,
      setup -> forWells(setup, 6.5, 7.5),
      (table, setup) -> {
        new RestartScripts(table).balanceWells(setup.isLengthy() && table.dimension() < 3 ? 5 : 1);
        new MeanScripts(table).lunge(table.restarts() > 0 ? 3 : 0);
      },
      Branch.RESTART_TWO_PEAKS,
      Branch.RESTART_NEAR_MISS),
  CONVEXIFIED_WELLS(
      BodyKind.POLYTOPE,
      setup -> forWells(setup, 6.5, 7.5).convexified(setup.chance().between(0.01, 0.02)),
      (table, setup) -> new RestartScripts(table).balanceWells(1),
      Branch.RESTART_NEAR_MISS),
  WELL_FILLED_FROM_AFAR(
      BodyKind.CUBE,
      setup -> setup.lambda(0.7, 0.75).gamma(0.01, 0.02).region(12, 0.4),
      (table, setup) -> new RestartScripts(table).fillFromAfar(),
      Branch.RESTART),
  THIRD_WELL(
      BodyKind.BALL,
      setup -> forWells(setup, 9, 10),
      (table, setup) -> {
        RestartScripts script = new RestartScripts(table);
        script.digTwoWells(0.92, 1.15);
        script.digThirdWell();
      },
      Branch.RESTART_TWO_PEAKS),
  WELL_CUT_OFF(
      BodyKind.CUBE,
      setup -> forWells(setup, 4.5, 5.5),
      (table, setup) -> {
        RestartScripts script = new RestartScripts(table);
        script.digTwoWells(0.86, 0.98);
        script.cutOff();
        new Steering(table).wander(2, 0.1);
      },
      Branch.RESTART_PEAK_ON_NEW_ELLIPSOID),
  WELL_TOO_DEEP(
      BodyKind.ELLIPSOID,
      setup -> forWells(setup, 6.5, 7.5),
      (table, setup) -> {
        RestartScripts script = new RestartScripts(table);
        script.digTwoWells(0.86, 0.98);
        script.overdig();
        new Steering(table).wander(2, 0.1);
      },
      Branch.RESTART_BEFORE_BREAKDOWN),
  LONG_PAST(
      BodyKind.ELLIPSOID,
      setup -> setup.lambda(0.002, 0.006).region(0.02, 0.2).gamma(0.01, 0.04),
      (table, setup) -> new MeanScripts(table).revisit(setup.idleRounds()),
      Branch.MEAN_ON_LONG_PAST_ELLIPSOID),
  TILTED_SAMPLES(
      BodyKind.BALL,
      setup -> setup.sigma(0.002, 0.02).lambda(0.05, 0.15),
      (table, setup) -> new PrecisionScripts(table).sampleTilted(table.takesDraws() ? 120 : 400),
      Branch.SAMPLE_TILTED),
  MANY_SAMPLES(
      BodyKind.CUBE,
      setup -> setup.sigma(0.002, 0.02).lambda(0.05, 0.15).withoutFocus(),
      (table, setup) -> new PrecisionScripts(table).sampleTilted(8000 / table.dimension()));

  private final BodyKind body;

  @SuppressWarnings("ImmutableEnumChecker")
  private final Consumer<GameSetup> tuning;

  @SuppressWarnings("ImmutableEnumChecker")
  private final BiConsumer<Table, GameSetup> script;

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<Branch> goals;

  Scenario(
      BodyKind body,
      Consumer<GameSetup> tuning,
      BiConsumer<Table, GameSetup> script,
      Branch... goals) {
    this.body = body;
    this.tuning = tuning;
    this.script = script;
    this.goals = List.of(goals);
  }

  String id() {
    return Json.word(this);
  }

  /** The kind of body to try first. */
  BodyKind body() {
    return body;
  }

  void tune(GameSetup setup) {
    tuning.accept(setup);
  }

  void play(Table table, GameSetup setup) {
    script.accept(table, setup);
  }

  /** Whether a game took the branches that it was played for, as far as they can occur. */
  boolean isMetBy(Coverage coverage) {
    return Collections.disjoint(goals, coverage.missedBranches());
  }

  boolean belongsIn(Arena arena, Contestant.Greeting hello) {
    boolean takesDraws = hello.takesDraws();
    return switch (this) {
      case WITHOUT_FOCUS, GRAZING_FOCUS -> !arena.isAdversarial();
      case AMBUSH_BY_FOCUS, AMBUSH_BY_BODY -> arena.dimension() > 1;
      case FLATTENING -> !arena.isAdversarial() && !hello.isCoarse();
      // In higher dimension, only a search that knows the trick would find so narrow a well.
      case WELL_FILLED_FROM_AFAR, THIRD_WELL ->
          arena.isAdversarial() && takesDraws && arena.dimension() == 1;
      case WELL_CUT_OFF, WELL_TOO_DEEP ->
          arena.isAdversarial() && arena.dimension() <= Table.MOST_BOXED_DIMENSION_OF_WELLS;
      case MANY_SAMPLES -> !arena.isAdversarial() && !takesDraws;
      case LONG_DRAWS -> takesDraws;
      default -> arena.isAdversarial() || !EnumSet.range(SHARPENING, WELL_TOO_DEEP).contains(this);
    };
  }

  /** Whether w, if bco gives it, is standard normal in every round. */
  boolean drawsFairly() {
    return this == PLAIN || this == TILTED_SAMPLES;
  }

  /** How many games must meet the goals. A local search can stumble on the third well by luck. */
  int games() {
    return this == THIRD_WELL ? 4 : 1;
  }

  /** When to give up on a script that chance is against. */
  int mostRounds(boolean takesDraws) {
    return switch (this) {
      case LONG_PAST, MANY_SAMPLES -> 9000;
      case ROUND_TRIPS, CONVEXIFIED_ROUND_TRIP, TILTED_SAMPLES -> 700;
      default -> takesDraws ? 160 : 300;
    };
  }

  private static GameSetup forRoundTrips(GameSetup setup, double radius) {
    return setup
        .lambda(0.002, 0.008)
        .gamma(0.17, 0.23)
        .region(setup.fineOrCoarse(0.03, 0.08), radius);
  }

  private static GameSetup forWells(GameSetup setup, double least, double most) {
    return setup
        .lambda(0.08, 0.2)
        .gamma(0.05, 0.1)
        .region(setup.chance().between(least, most), 0.3);
  }
}
