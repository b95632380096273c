package bco;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.internal.format.JsonInput;
import bco.internal.format.Node;
import bco.testing.Bco;
import bco.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A learner that conforms throughout is challenged in .ci/consumer. */
class CrosscheckTest {
  private static final ChallengeOptions LINE = new ChallengeOptions().dimension(1).stochasticOnly();
  private static final double[] ZERO = {0};
  private static final Decisions NEITHER = Decisions.of(false, false);

  @TempDir Path folder;

  private record Scripted(Function<double[], Move> moves, Supplier<Decisions> decisions)
      implements BanditLearner {
    @Override
    public Move ask(double[] w) {
      return moves.apply(w);
    }

    @Override
    public Decisions tell(double observed) {
      return decisions.get();
    }
  }

  @Test
  void anAuditNamesTheMistakeAndFailsWithTheCommandsText() {
    Path trace = Fixtures.path("faulty.full-hessian-step.jsonl");
    CrosscheckResult result = Crosscheck.audit(trace);
    assertThat(result.verdict()).isEqualTo(Conformance.DEVIATES);
    assertThat(result.round()).hasValue(2);
    assertThat(result.field()).hasValue("precision");
    assertThat(result.mistakes()).startsWith("full-hessian-step");
    assertThatThrownBy(result::assertConforms)
        .isInstanceOf(AssertionError.class)
        .hasMessage(Bco.run("audit", trace).out())
        .hasNoCause();
  }

  @Test
  void aShortRightTraceConformsUnlessTheAuditIsStrict() throws IOException {
    Path trace = firstRound(0);
    CrosscheckResult result = Crosscheck.audit(trace);
    result.assertConforms();
    assertThat(result.round()).isEmpty();
    assertThat(result.field()).isEmpty();
    assertThat(result.notRuledOut()).contains("full-hessian-step");
    assertThat(result.branches()).containsEntry("sample-outside", 1);
    CrosscheckResult strict =
        Crosscheck.audit(trace, new AuditOptions().strict().solverTolerance(1e-3));
    assertThat(strict.verdict()).isEqualTo(Conformance.UNDECIDED);
    assertThat(strict.round()).isEmpty();
    assertThatThrownBy(strict::assertConforms).hasMessageContaining("undecided");
  }

  @Test
  void aSolverToleranceAllowsForAMeanThatIsSlightlyOff() throws IOException {
    Path trace = firstRound(1e-5);
    assertThat(Crosscheck.audit(trace).field()).hasValue("mu");
    Crosscheck.audit(trace, new AuditOptions().solverTolerance(1e-3)).assertConforms();
    Function<GameRules, BanditLearner> off = game -> frozen(game, 1e-5, () -> NEITHER);
    assertThat(Crosscheck.challenge(off, LINE).round()).hasValue(1);
    assertThat(Crosscheck.challenge(off, LINE.solverTolerance(1e-3).seed(1)).round()).hasValue(2);
  }

  @Test
  void badFilesAndOptionsAreIllegalArguments() throws IOException {
    Path missing = folder.resolve("missing");
    String message = missing + ": cannot read: no such file or directory";
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Crosscheck.audit(missing))
        .withMessage(message);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> firstGame(LINE.body(missing)))
        .withMessage(message);
    Path disc = file("{'type':'ellipsoid','q':[[1,0],[0,1]]}");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> firstGame(LINE.body(disc)))
        .withMessage(disc + ": the body has dimension 2, but the options ask for 1");
    assertThatIllegalArgumentException().isThrownBy(() -> LINE.dimension(0));
    assertThatIllegalArgumentException().isThrownBy(() -> LINE.dimension(32).dimension(33));
    for (double distance : new double[] {0, Double.NaN, Double.POSITIVE_INFINITY}) {
      assertThatIllegalArgumentException().isThrownBy(() -> LINE.solverTolerance(distance));
      assertThatIllegalArgumentException()
          .isThrownBy(() -> new AuditOptions().solverTolerance(distance));
    }
  }

  @Test
  void theFailingGameIsATraceOfTheRulesThatTheLearnerWasTold() throws IOException {
    List<GameRules> games = new ArrayList<>();
    CrosscheckResult result =
        Crosscheck.challenge(
            game -> {
              games.add(game);
              return frozen(game, 0, () -> NEITHER);
            },
            LINE.adversarialOnly());
    assertThat(result.field()).as("the first round takes a bonus").hasValue("bonus");
    String trace = result.trace().orElseThrow();
    assertThat(Crosscheck.audit(file(trace)).field()).hasValue("bonus");
    Node tuning = JsonInput.parse(trace.lines().findFirst().orElseThrow(), "", 1).get("tuning");
    GameRules game = games.get(0);
    assertThat(List.of("eta", "lambda", "sigma2", "epsilon", "gamma", "fmax"))
        .map(name -> tuning.get(name).number().toDouble())
        .containsExactly(
            game.eta(), game.lambda(), game.sigma2(), game.epsilon(), game.gamma(), game.fmax());
    assertThat(game.restartThreshold()).isEqualTo(game.gamma() * game.fmax() / 32);
    assertThat(game.restartCoefficient()).isZero();
    assertThat(game.isAdversarial() && game.hasFocus()).isTrue();
  }

  @Test
  void optionsChooseTheGames() {
    assertThat(firstGame(LINE).isAdversarial()).isFalse();
    assertThat(firstGame(LINE.dimension(3)).dimension()).isEqualTo(3);
    assertThat(firstGame(LINE.seed(2).dimension(1)).eta()).isNotEqualTo(firstGame(LINE).eta());
    assertThat(firstGame(LINE.seed(1)).eta()).isEqualTo(firstGame(LINE).eta());
  }

  @Test
  void eachTypeOfBodyArrivesAsCopiesOfItsNumbers() throws IOException {
    GameRules interval = firstGame(LINE.body(file("{'type':'polytope','a':[[1],[-2]],'b':[2,3]}")));
    interval.a()[0][0] = 9;
    interval.b()[0] = 9;
    assertThat(interval.a()).isDeepEqualTo(new double[][] {{1}, {-2}});
    assertThat(interval.b()).containsExactly(2, 3);
    assertThatIllegalStateException()
        .isThrownBy(interval::q)
        .withMessage("the body's type is POLYTOPE, not ELLIPSOID");
    assertThatIllegalStateException().isThrownBy(interval::p);
    GameRules oval = firstGame(LINE.body(file("{'type':'ellipsoid','q':[[0.25]],'centre':[0.5]}")));
    assertThat(oval.bodyType()).isEqualTo(GameRules.BodyType.ELLIPSOID);
    assertThat(oval.q()).isDeepEqualTo(new double[][] {{0.25}});
    assertThat(oval.centre()).containsExactly(0.5);
    GameRules ball =
        firstGame(
            LINE.body(file("{'type':'lp-ball','dimension':2,'p':3,'radius':2}")).dimension(2));
    assertThat(List.of(ball.p(), ball.radius())).containsExactly(3.0, 2.0);
  }

  @Test
  void aBodyThatHadToBeMovedGetsANote() throws IOException {
    Path far = file("{'type':'polytope','a':[[1],[-1]],'b':[9,-8]}");
    assertThat(Crosscheck.challenge(game -> null, LINE.body(far)).toString())
        .contains("as `bco position` places it");
  }

  @Test
  void aCovarianceIsNotTakenForAPrecision() {
    assertThat(firstMove(Move::withCovariance).round()).hasValue(2);
    CrosscheckResult mixedUp = firstMove(Move::withPrecision);
    assertThat(mixedUp.round()).hasValue(1);
    assertThat(mixedUp.field()).hasValue("precision");
  }

  @Test
  void aLearnerThatDrawsForItselfGetsNoDraw() {
    List<Integer> lengths = new ArrayList<>();
    CrosscheckResult result =
        Crosscheck.challenge(
            game ->
                new Scripted(
                    w -> {
                      lengths.add(w.length);
                      return Move.breakdown();
                    },
                    () -> NEITHER),
            LINE.ownDraws().seed(3));
    assertThat(lengths).containsExactly(0);
    assertThat(result.verdict()).as("I/σ² is definite").isEqualTo(Conformance.DEVIATES);
    assertThat(result.trace().orElseThrow()).contains("\"breakdown\":true");
  }

  @Test
  void theAnswerToTellIsJudged() {
    assertThat(telling(() -> Decisions.of(false, true)).field()).hasValue("restart");
    assertThat(telling(() -> NEITHER.withEstimate(Double.NaN, ZERO, new double[1][1])).field())
        .hasValue("y");
  }

  @Test
  void whatTheLearnerThrowsIsADeviationThatKeepsItsCause() {
    Error bug = new StackOverflowError("too deep");
    CrosscheckResult result =
        telling(
            () -> {
              throw bug;
            });
    assertThat(result.verdict()).isEqualTo(Conformance.DEVIATES);
    assertThat(result.cause()).containsSame(bug);
    assertThatThrownBy(result::assertConforms)
        .hasMessageStartingWith("deviates in round 1\n")
        .hasMessageContaining("tell threw java.lang.StackOverflowError: too deep")
        .hasCause(bug);
  }

  @Test
  void aWrongValueComesBeforeTheExceptionThatFollowsIt() {
    CrosscheckResult result =
        Crosscheck.challenge(game -> frozen(game, 0.1, () -> List.<Decisions>of().get(0)), LINE);
    assertThat(result.field()).hasValue("mu");
    assertThat(result.cause()).isEmpty();
  }

  @Test
  void nullsAndWrongLengthsAreDeviationsThatSayWhich() {
    double[][] one = {{1}};
    deviates(Crosscheck.challenge(game -> null, LINE), "the learner's factory returned null");
    deviates(telling(() -> null), "tell returned null");
    deviates(asking(() -> null), "ask returned null");
    deviates(asking(() -> Move.withPrecision(null, one, ZERO, ZERO)), "mu is null");
    deviates(asking(() -> Move.withPrecision(ZERO, null, ZERO, ZERO)), "precision is null");
    deviates(
        asking(() -> Move.withPrecision(ZERO, one, new double[2], ZERO)),
        "in the answer to ask, x has length 2, not 1");
    deviates(
        asking(() -> Move.withCovariance(ZERO, new double[1][3], ZERO, ZERO)),
        "a row of covariance has length 3, not 1");
    deviates(
        telling(() -> NEITHER.withEstimate(0, ZERO, new double[0][])), "h has length 0, not 1");
  }

  @Test
  @Tag("slow")
  void decliningEveryGameLeavesItUndecided() {
    CrosscheckResult result =
        Crosscheck.challenge(
            game -> {
              game.decline();
              return null;
            },
            LINE);
    assertThat(result.verdict()).isEqualTo(Conformance.UNDECIDED);
    assertThatThrownBy(result::assertConforms).hasMessageContaining("no game was played");
  }

  @Test
  void anInterruptedCallerGetsItsResultAndRunsTheLearnerItself() {
    Thread caller = Thread.currentThread();
    caller.interrupt();
    CrosscheckResult result;
    try {
      result = telling(() -> Thread.currentThread().equals(caller) ? NEITHER : null);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(result.field()).hasValue("precision");
  }

  private interface MoveMaker {
    Move make(double[] mu, double[][] matrix, double[] x, double[] action);
  }

  /** Plays σ² as its matrix, in every round. */
  private static CrosscheckResult firstMove(MoveMaker maker) {
    return Crosscheck.challenge(
        game -> new Scripted(w -> move(game, 0, w, game.sigma2(), maker), () -> NEITHER), LINE);
  }

  /** Right in round 1 on the line, if its mean is 0, and never learns. */
  private static BanditLearner frozen(GameRules game, double mean, Supplier<Decisions> decisions) {
    return new Scripted(
        w -> move(game, mean, w, 1 / game.sigma2(), Move::withPrecision), decisions);
  }

  /** Spoils the arrays afterwards, which must not matter. */
  private static Move move(GameRules game, double mean, double[] w, double entry, MoveMaker maker) {
    double x = mean + Math.sqrt(game.sigma2()) * w[0];
    double overshoot = Math.max(1, gauge(game, x) / (1 - game.epsilon()));
    double[][] matrix = {{entry}};
    w[0] = x;
    Move move = maker.make(new double[] {mean}, matrix, w, new double[] {x / overshoot});
    w[0] = Double.NaN;
    matrix[0][0] = Double.NaN;
    return move;
  }

  private static double gauge(GameRules game, double x) {
    if (game.bodyType() == GameRules.BodyType.ELLIPSOID) {
      return x / (game.centre()[0] + Math.copySign(1 / Math.sqrt(game.q()[0][0]), x));
    }
    double gauge = 0;
    for (int i = 0; i < game.b().length; i++) {
      gauge = Math.max(gauge, game.a()[i][0] * x / game.b()[i]);
    }
    return gauge;
  }

  private static CrosscheckResult asking(Supplier<Move> move) {
    return Crosscheck.challenge(game -> new Scripted(w -> move.get(), () -> NEITHER), LINE);
  }

  private static CrosscheckResult telling(Supplier<Decisions> decisions) {
    return Crosscheck.challenge(game -> frozen(game, 0, decisions), LINE);
  }

  private static void deviates(CrosscheckResult result, String reason) {
    assertThat(result.verdict()).isEqualTo(Conformance.DEVIATES);
    assertThat(result.round()).hasValue(1);
    assertThat(result.toString()).contains(reason);
  }

  private static GameRules firstGame(ChallengeOptions options) {
    List<GameRules> games = new ArrayList<>();
    Crosscheck.challenge(
        game -> {
          games.add(game);
          return null;
        },
        options);
    return games.get(0);
  }

  /** The example of specs/challenge.md in the stochastic setting, with this mean. */
  private Path firstRound(double mean) throws IOException {
    return file(
        "{'format':'bco-trace/1','arithmetic':'binary64','setting':'stochastic','dimension':1,"
            + "'body':{'type':'polytope','a':[[1],[-1]],'b':[1,1]},"
            + "'tuning':{'eta':0.5,'lambda':0.25,'sigma2':0.25,'epsilon':0.25,'fmax':16}}\n"
            + "{'t':1,'mu':["
            + mean
            + "],'precision':[[4]],'x':[1],'action':[0.75],'observed':0.5}\n");
  }

  private Path file(String json) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "", ".json"), json.replace('\'', '"'));
  }
}
