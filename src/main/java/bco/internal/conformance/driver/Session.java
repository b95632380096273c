package bco.internal.conformance.driver;

import bco.internal.conformance.operations.Operation;
import bco.internal.conformance.process.Answer;
import bco.internal.conformance.process.Broken;
import bco.internal.conformance.process.Peer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Drives a program through cases, and starts it again whenever it breaks. */
public final class Session {
  private static final String HELLO =
      "{\"id\":\"hello\",\"op\":\"hello\",\"input\":{\"protocol\":\"bco-conform/1\"}}";

  /** An operation is given up after this many crashes in a row, or two hangs. */
  private static final int PATIENCE = 12;

  private static final int HANG = PATIENCE / 2;

  private final Supplier<Peer> starter;
  private final boolean failFast;
  private final double solverTolerance;
  private final List<CaseResult> results = new ArrayList<>();
  private final Map<Operation, Integer> strikes = new HashMap<>();
  private @Nullable Peer peer;
  private @Nullable DeclaredArithmetic arithmetic;
  private boolean everAnswered;

  /** Why no more cases are run, once that is so. */
  private String stopped = "";

  /** The solver tolerance is how far μ may be from the minimiser, or 0. */
  public Session(Supplier<Peer> starter, boolean failFast, double solverTolerance) {
    this.solverTolerance = solverTolerance;
    this.starter = starter;
    this.failFast = failFast;
  }

  /** Call it once. {@code progress} is told how many cases are done. */
  public ConformReport run(List<PackedCase> cases, IntConsumer progress) {
    try {
      for (PackedCase vector : cases) {
        CaseResult result = attempt(vector);
        results.add(result);
        if (failFast && result.ending() == CaseEnding.FAILED) {
          stopped = "stopped at the first failure";
        }
        progress.accept(results.size());
      }
    } finally {
      stop();
    }
    return new ConformReport(arithmetic == null ? null : arithmetic.name(), Suspects.name(results));
  }

  private CaseResult attempt(PackedCase vector) {
    if (strikes.getOrDefault(vector.operation(), 0) >= PATIENCE) {
      return CaseResult.of(
          vector, CaseEnding.NOT_RUN, "the program kept breaking in this operation");
    }
    if (stopped.isEmpty() && peer == null) {
      start();
    }
    if (!stopped.isEmpty() || peer == null || arithmetic == null) {
      return CaseResult.of(vector, CaseEnding.NOT_RUN, stopped);
    }
    DeclaredArithmetic declared = arithmetic;
    if (vector.answerKey().get("tolerance").find(declared.format()).isEmpty()) {
      return CaseResult.of(
          vector, CaseEnding.SKIPPED, "too ill-conditioned or too large for " + arithmetic.name());
    }
    try {
      CaseResult result =
          Answer.read(
              peer.exchange(vector.request()),
              vector.id(),
              answer -> grade(vector, declared, answer));
      everAnswered = true;
      strikes.remove(vector.operation());
      return result;
    } catch (Broken broken) {
      stop();
      strikes.merge(vector.operation(), broken.isHang() ? HANG : 1, Integer::sum);
      if (!everAnswered
          && strikes.values().stream().filter(count -> count >= PATIENCE).count() > 1) {
        stopped = "the program never answered a case";
      }
      return CaseResult.of(vector, CaseEnding.FAILED, broken.reason());
    }
  }

  private void start() {
    peer = starter.get();
    try {
      arithmetic =
          Answer.read(
              peer.exchange(HELLO),
              "hello",
              answer -> DeclaredArithmetic.read(answer.output().get("arithmetic")));
    } catch (Broken broken) {
      results.add(CaseResult.noGreeting(broken.reason()));
      stopped = "the program did not answer hello";
    }
  }

  private void stop() {
    if (peer != null) {
      peer.close();
      peer = null;
    }
  }

  private CaseResult grade(PackedCase vector, DeclaredArithmetic declared, Answer answer) {
    if (answer.complaint().isPresent()) {
      return CaseResult.of(vector, CaseEnding.FAILED, answer.complaint().get());
    }
    return answer.isUnsupported()
        ? CaseResult.of(vector, CaseEnding.SKIPPED, "unsupported")
        : new Grading(vector, declared, solverTolerance, answer.output()).result();
  }
}
