package bco.internal.conformance.driver;

import bco.internal.conformance.driver.AnswerComparison.Allowance;
import bco.internal.conformance.mistakes.Mistake;
import bco.internal.conformance.model.Model;
import bco.internal.conformance.model.Parameters;
import bco.internal.conformance.model.RestartObjective;
import bco.internal.conformance.operations.Entries;
import bco.internal.conformance.operations.Evaluation;
import bco.internal.conformance.operations.Modelling;
import bco.internal.conformance.operations.Operation;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.exact.Verdict;
import bco.internal.format.BadInput;
import bco.internal.format.Json;
import bco.internal.format.JsonInput;
import bco.internal.format.Node;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A program's output for one case: whether it is right, and which models would give it. */
final class Grading {
  /** An error in μ up to this is put down to a solver. */
  static final double LARGEST_SOLVER_ERROR = 1e-3;

  private static final int PROBES = 3;

  /** A restart search starts at μ, which a solver may have left just outside K_t. */
  private static final Model MEAN_AS_WITNESS =
      new Model() {
        @Override
        public Verdict restarts(RestartObjective objective, Parameters parameters) {
          Verdict atMean = objective.isBelowAtMean(parameters.threshold());
          return atMean == Verdict.NO ? atMean : Model.super.restarts(objective, parameters);
        }
      };

  /** A replay follows a μ that is well beyond its tolerance, so that no probe ends it early. */
  private static final int FOLLOWED_TOLERANCES = 64;

  private final Map<Mistake, Boolean> reproduced = new EnumMap<>(Mistake.class);
  private final PackedCase vector;
  private final DeclaredArithmetic arithmetic;
  private final Node output;
  private final Allowance allowance;
  private final AnswerComparison comparison;

  /** Why the output cannot be judged, if that is so. */
  private final String doubt;

  /** The case must have tolerances for the arithmetic. */
  Grading(PackedCase vector, DeclaredArithmetic arithmetic, double solverTolerance, Node output) {
    this.vector = vector;
    this.arithmetic = arithmetic;
    this.output = output;
    Node key = vector.answerKey();
    Node bounds = key.get("tolerance").get(arithmetic.format());
    Rational factor = arithmetic.factor(vector.operation());
    allowance = new Allowance(bounds, factor, solverTolerance);
    AnswerComparison strict =
        AnswerComparison.of(key.get("expected"), output, new Allowance(bounds, factor, 0));
    // A solver may have moved μ, and then the later values must follow from where it is.
    boolean follows =
        solverTolerance > 0
            && vector.operation().playsRounds()
            && strict.firstMismatch().isPresent();
    Optional<Json> own =
        follows ? replay(Model.CORRECT, Evaluation.ROUGH, Integer.MAX_VALUE) : Optional.empty();
    comparison =
        solverTolerance == 0
            ? strict
            : AnswerComparison.of(
                own.map(this::parsed).orElse(key.get("expected")), output, allowance);
    doubt =
        !follows
            ? ""
            : own.map(this::doubtAbout)
                .orElse("bco cannot decide what follows from the program's mu");
  }

  Operation operation() {
    return vector.operation();
  }

  Optional<Mismatch> mismatch() {
    return comparison.firstMismatch();
  }

  /** Whether a decision is so near its threshold that rounding may settle it. */
  boolean isClose() {
    return comparison.hasCloseDecision();
  }

  CaseResult result() {
    if (!doubt.isEmpty()) {
      return CaseResult.of(vector, CaseEnding.SKIPPED, doubt);
    }
    CaseEnding ending = mismatch().isPresent() ? CaseEnding.FAILED : CaseEnding.PASSED;
    String note =
        isClose()
            ? "the decision is within tolerance of its threshold, so either answer passes"
            : "";
    return CaseResult.of(
        vector,
        ending,
        mismatch().map(wrong -> wrong.path() + " is wrong").orElse(note),
        Optional.of(this));
  }

  /** Whether a program with this mistake gives the output, as far as its first wrong field. */
  boolean isReproducedBy(Mistake mistake) {
    return reproduced.computeIfAbsent(mistake, this::matchesReplayOf);
  }

  private boolean matchesReplayOf(Mistake mistake) {
    Mismatch wrong = mismatch().orElseThrow();
    // The tolerance is for the right value; the mistake's own share is rounded as well.
    Rational leeway =
        wrong.error() == null
            ? Rational.ZERO
            : wrong.error().times(Rational.ofDouble(Math.sqrt(arithmetic.roundoff())));
    return replay(mistake, Evaluation.ROUGH, wrong.rounds())
        .filter(
            mistaken ->
                AnswerComparison.agreeUpTo(
                    parsed(mistaken), output, allowance, wrong.wholePath(), leeway))
        .isPresent();
  }

  /** Whether the case is flagged with this mistake, and the output is not what that gives. */
  boolean tellsApart(Mistake mistake) {
    return vector.hasFlag(mistake.id())
        && replay(mistake, Evaluation.ROUGH, Integer.MAX_VALUE)
            .flatMap(
                mistaken ->
                    AnswerComparison.of(parsed(mistaken), output, allowance).firstMismatch())
            .isPresent();
  }

  /** If the only fault is a small error in μ, its size. */
  Optional<Double> solverError() {
    return mismatch()
        .filter(
            wrong ->
                wrong.field().equals("mu")
                    && wrong.error() != null
                    && wrong.error().toDouble() <= LARGEST_SOLVER_ERROR)
        .map(wrong -> new Grading(vector, arithmetic, LARGEST_SOLVER_ERROR, output))
        .filter(lenient -> lenient.result().ending() == CaseEnding.PASSED)
        .map(lenient -> lenient.comparison.meanError());
  }

  /**
   * The case's tolerances, and its distance from each threshold, were measured at the exact μ. So
   * probes of the size of rounding look whether they still serve for the first wrong value.
   */
  private String doubtAbout(Json reference) {
    Mismatch wrong = mismatch().orElse(null);
    if (wrong == null) {
      return "";
    }
    if (wrong.field().equals("restart")
        && replay(MEAN_AS_WITNESS, Evaluation.ROUGH, wrong.rounds())
            .filter(other -> accountsFor(wrong, reference, other))
            .isPresent()) {
      return "the restart test turns on a mu that the solver left outside the region";
    }
    Rational step = Entries.brief(Evaluation.ROUNDINGS * arithmetic.roundoff());
    for (int probe = 0; probe < 2 * PROBES; probe++) {
      Evaluation at = Evaluation.probe(probe % PROBES, probe < PROBES ? step : step.negate());
      if (replay(Model.CORRECT, at, wrong.rounds())
          .map(moved -> accountsFor(wrong, reference, moved))
          .orElse(true)) {
        return "with the program's mu, rounding alone could explain the difference";
      }
    }
    return "";
  }

  /** Whether a probe changes the decision, or moves the number by as much as the program is off. */
  private static boolean accountsFor(Mismatch wrong, Json reference, Json moved) {
    // A trace of another length is another decision on a breakdown.
    String path = wrong.path().equals("trace") ? "breakdown" : wrong.path();
    Optional<Object> before = Entries.at(reference, path);
    Optional<Object> after = Entries.at(moved, path);
    if (before.orElse(null) instanceof Rational a && after.orElse(null) instanceof Rational b) {
      return wrong.error() != null && wrong.error().isAtMost(a.minus(b).abs());
    }
    return !before.equals(after);
  }

  private Node parsed(Json json) {
    return JsonInput.parse(json.toString(), vector.id(), 1);
  }

  /** A model's answer, in which each round goes on from the program's own μ. */
  private Optional<Json> replay(Model model, Evaluation at, int rounds) {
    double rounding =
        allowance
            .bounds()
            .find("mu")
            .map(bound -> bound.number().times(allowance.factor()).toDouble())
            .orElse(0.0);
    return new Modelling(
            model, at, means(), 2 * allowance.solver() + FOLLOWED_TOLERANCES * rounding)
        .answer(vector.input().firstRounds(rounds));
  }

  /** The program's μ in each round, for as long as it can be read. */
  private List<Vector> means() {
    List<Vector> means = new ArrayList<>();
    try {
      for (Node round :
          vector.operation() == Operation.RUN ? output.get("trace").items() : List.of(output)) {
        means.add(round.get("mu").vector(vector.dimension()));
      }
    } catch (BadInput unreadable) {
      // The comparison reports it.
    }
    return means;
  }
}
