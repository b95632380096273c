package bco.internal.conformance.judge;

import bco.internal.algorithm.Configuration;
import bco.internal.conformance.mistakes.Stage;
import bco.internal.conformance.model.Model;
import bco.internal.conformance.model.Parameters;
import bco.internal.conformance.number.Arithmetic;
import bco.internal.conformance.number.Real;
import bco.internal.conformance.number.RealMatrix;
import bco.internal.conformance.search.StretchLog;
import bco.internal.exact.Verdict;
import bco.internal.format.TraceField;
import bco.internal.format.TraceHeader;
import bco.internal.format.TraceRound;
import bco.internal.format.TraceRound.Mark;
import bco.internal.optimise.SearchFailure;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Takes a program's rounds one at a time. After a deviation it can take more, to see how far each
 * suspect gets.
 */
public final class Judge implements AutoCloseable {
  /** A restart test that cannot be settled is costly, so after this many they are skipped. */
  private static final int MOST_UNDECIDED = 3;

  /** K is at least B(1), so a tolerance on μ beyond this deserves a warning. */
  private static final double WIDE = 0.01;

  private final Parameters parameters;
  private final Follower correct;
  private final Rivals rivals;
  private final BranchCounter branches;
  private StretchLog stretch;
  private RestartCheck restarts;
  private double lastCondition = 1;
  private int taken;
  private int passed;
  private int restartTestsLeft = MOST_UNDECIDED;
  private boolean breakdown;
  private @Nullable Ruling ruling;
  private @Nullable Ruling doubt;

  /** μ may be at the solver tolerance from the minimiser, which may be 0. */
  public Judge(TraceHeader header, double solverTolerance) {
    parameters = Parameters.of(header.configuration(), new Arithmetic(header.arithmetic()));
    Function<Model, Follower> followers =
        model -> new Follower(model, parameters, solverTolerance, header.chosenDraws());
    correct = followers.apply(Model.CORRECT);
    Configuration configuration = header.configuration();
    Coverage none =
        Coverage.before(
            configuration.isAdversarial(), configuration.dimension(), configuration.hasFocus());
    rivals = new Rivals(none.notRuledOut(), followers);
    branches = new BranchCounter(parameters, none.branches());
    stretch = new StretchLog(parameters);
    restarts = new RestartCheck(parameters, stretch);
  }

  /** Judges the next round. Call it only while {@link #wantsMore}. */
  public void take(TraceRound line) {
    taken++;
    Reported round = new Reported(line, parameters);
    if (ruling == null) {
      correct.beginRound();
    }
    rivals.standing().forEach(rival -> rival.beginRound(ruling == null ? correct : null));
    for (Stage stage : Stage.values()) {
      boolean skipped =
          line.has(Mark.BREAKDOWN)
              ? stage != Stage.START
              : stage == Stage.RESET && !round.restarted();
      if (!skipped && wantsMore()) {
        run(stage, round);
      }
    }
    if (line.has(Mark.BREAKDOWN)) {
      brokeDown(ruling == null);
    } else if (wantsMore()) {
      endRound(round);
    }
  }

  /** Whether another round could tell anything. */
  public boolean wantsMore() {
    return ruling == null || (ruling.outcome() == Outcome.DEVIATES && !rivals.standing().isEmpty());
  }

  /**
   * Says that the rounds end here without a word of a breakdown, and notes one if it is due.
   * Afterwards the ruling may be that the next precision is out of range.
   */
  public void end() {
    ruling =
        attempt(
            taken + 1, () -> brokeDown(PrecisionCheck.breaksDown(nextPrecision()) == Verdict.YES));
  }

  /**
   * Withdraws a deviation in μ that no mistake explains, so that its round can be taken again with
   * this solver tolerance.
   */
  public void relax(double solverTolerance) {
    correct.relax(solverTolerance);
    ruling = null;
    taken = passed;
  }

  /** The first deviation, or what could not be decided and stopped the judge. */
  public @Nullable Ruling ruling() {
    return ruling;
  }

  /** The first thing that could not be decided, but did not stop the judge. */
  public @Nullable Ruling doubt() {
    return doubt;
  }

  /** Where it became clear that w is not standard normal, if it did. */
  public @Nullable Ruling oddDraws() {
    return correct.sampler().oddDraws();
  }

  /** The known mistakes that reproduce the deviation, best first. */
  public List<Suspect> suspects() {
    return ruling == null || ruling.outcome() != Outcome.DEVIATES
        ? List.of()
        : rivals.suspects(taken);
  }

  /** Of the rounds before the ruling. */
  public Coverage coverage() {
    return rivals.coverage(branches.counts());
  }

  /** How many rounds have passed. */
  public int rounds() {
    return passed;
  }

  /** Whether the rounds rightly end at a precision that is not positive definite. */
  public boolean brokeDown() {
    return breakdown;
  }

  /** Whether the P that the next round should find, or that the ruling's did, is indefinite. */
  public boolean isBreakdownDue() {
    RealMatrix next = nextPrecision();
    return Double.isFinite(next.entries().tolerance()) && next.isPositiveDefinite() == Verdict.NO;
  }

  /** The error over the tolerance of each numeric field, in the last round that was judged. */
  public Map<TraceField, Double> ratios() {
    return correct.comparison().ratios();
  }

  /** The tolerance of θ in the current stretch, so far. */
  public double restartTolerance() {
    return restarts.tolerance();
  }

  /** The largest distance of μ from the minimiser that the solver tolerance has had to cover. */
  public double solverError() {
    return correct.comparison().solverError();
  }

  /** What may be wrong although no round deviates. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(correct.sampler().warnings());
    double widest = correct.comparison().widestMeanTolerance();
    if (widest > WIDE) {
      warnings.add(
          "the tolerance of mu reached " + Ruling.brief(widest) + "; more digits would help");
    }
    return warnings;
  }

  /** What was checked less sharply. */
  public List<String> notes() {
    return correct.sampler().notes();
  }

  @Override
  public void close() {
    stretch.close();
  }

  private void run(Stage stage, Reported round) {
    if (stage == Stage.RESTART) {
      remember(round);
    }
    boolean leading = ruling == null;
    Recomputed before = correct.work().copy();
    if (leading) {
      ruling = attempt(taken, () -> lead(stage, round));
    }
    boolean failedHere = leading && ruling != null;
    for (Rival rival : wantsMore() ? rivals.standing() : List.<Rival>of()) {
      if (failedHere && rival.shares(stage)) {
        rivals.drop(rival);
      } else if (ruling != null || !rival.passesWith(correct, stage, round)) {
        rival.prepare(correct, before);
        Ruling fall = attempt(taken, () -> follow(rival.follower(), stage, round, failedHere));
        if (fall != null) {
          rivals.fell(rival, fall, ruling);
        }
        rival.compareWith(ruling == null ? correct : null);
      }
    }
  }

  private void lead(Stage stage, Reported round) {
    if (follow(correct, stage, round, false) == Verdict.UNDECIDED) {
      restartTestsLeft--;
      doubt(TraceField.RESTART, "the search for the global maximum did not settle the test");
    }
    if (stage == Stage.START
        && !round.line().has(Mark.BREAKDOWN)
        && round.precision().condition() > PrecisionCheck.ILL_CONDITIONED
        && round.precision().isPositiveDefinite() != Verdict.YES) {
      doubt(TraceField.PRECISION, "it is singular within its tolerance, so little can be checked");
    }
  }

  /**
   * One stage for one follower, which is asked for the very value if the correct one failed here.
   */
  private Verdict follow(Follower follower, Stage stage, Reported round, boolean exactly) {
    if (stage == Stage.RESTART) {
      // After a deviation in another field, the costly test would hardly tell suspects apart.
      boolean tested =
          restartTestsLeft > 0 && (ruling == null || ruling.field() == TraceField.RESTART);
      return tested ? follower.decide(round, restarts, ruling != null) : Verdict.NO;
    }
    if (stage == Stage.START && round.line().number() != taken) {
      throw Objection.deviation(
          TraceField.T,
          "rounds count from 1, in order, without gaps, and go on counting after a restart",
          new Ruling.Values(taken, round.line().number(), null, null));
    }
    follower.run(stage, round, stretch, lastCondition);
    if (stage == Stage.SAMPLE && exactly) {
      follower.sampler().checkExactly(round);
    }
    return Verdict.YES;
  }

  /** Step 6, and the round's term in the restart test. */
  private void remember(Reported round) {
    stretch.add(round.mean(), round.precision(), round.sample());
    if (parameters.configuration().isAdversarial()) {
      Follower first = ruling == null ? correct : rivals.standing().get(0).follower();
      Real weight = first.work().estimate().weight();
      attempt(taken, () -> restarts.advance(weight, round.restarted()));
    }
  }

  private void endRound(Reported round) {
    if (ruling == null) {
      passed++;
      rivals.standing().forEach(rival -> rival.endRound(correct));
      branches.add(round, correct.work(), correct.found().bonuses(), stretch.length());
      if (parameters.configuration().isAdversarial() && restartTestsLeft == MOST_UNDECIDED) {
        attempt(
            taken,
            () -> restarts.branches(round.restarted()).forEach(each -> branches.count(each, true)));
      }
    }
    lastCondition = round.restarted() ? 1 : round.precision().condition();
    if (round.restarted()) {
      stretch.close();
      stretch = new StretchLog(parameters);
      restarts = new RestartCheck(parameters, stretch);
    }
  }

  private RealMatrix nextPrecision() {
    return correct.work().carried().potential().precision();
  }

  private void brokeDown(boolean rightly) {
    breakdown = rightly;
    branches.count(Branch.BREAKDOWN, rightly);
  }

  private void doubt(TraceField field, String reason) {
    doubt = doubt == null ? Objection.undecided(field, reason).inRound(taken) : doubt;
  }

  /** Null if the check passes. */
  private static @Nullable Ruling attempt(int round, Runnable check) {
    try {
      check.run();
      return null;
    } catch (Objection objection) {
      return objection.inRound(round);
    } catch (NumberFormatException notFinite) {
      return Objection.undecided(null, Objection.OUT_OF_RANGE).inRound(round);
    } catch (ArithmeticException | SearchFailure failure) {
      String reason = "the round cannot be recomputed: " + failure.getMessage();
      return Objection.undecided(null, reason).inRound(round);
    }
  }
}
