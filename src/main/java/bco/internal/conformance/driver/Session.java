package bco.internal.conformance.driver;

import bco.internal.conformance.process.Answer;
import bco.internal.conformance.process.Broken;
import bco.internal.conformance.process.Peer;
import bco.internal.conformance.vectors.Operation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
  private final List<Outcome> outcomes = new ArrayList<>();
  private final Map<Operation, Integer> strikes = new HashMap<>();
  private @Nullable Peer peer;
  private @Nullable Arithmetic arithmetic;
  private boolean everAnswered;

  /** Why no more cases are run, once that is so. */
  private String stopped = "";

  public Session(Supplier<Peer> starter, boolean failFast) {
    this.starter = starter;
    this.failFast = failFast;
  }

  /** Call it once. {@code progress} is told how many cases are done. */
  public Report run(List<Case> cases, IntConsumer progress) {
    try {
      for (Case vector : cases) {
        Outcome outcome = attempt(vector);
        outcomes.add(outcome);
        if (failFast && outcome.status() == Outcome.Status.FAILED) {
          stopped = "stopped at the first failure";
        }
        progress.accept(outcomes.size());
      }
    } finally {
      stop();
    }
    return new Report(arithmetic == null ? null : arithmetic.name(), outcomes);
  }

  private Outcome attempt(Case vector) {
    if (strikes.getOrDefault(vector.operation(), 0) >= PATIENCE) {
      return Outcome.of(
          vector, Outcome.Status.NOT_RUN, "the program kept breaking in this operation");
    }
    if (stopped.isEmpty() && peer == null) {
      start();
    }
    if (!stopped.isEmpty() || peer == null || arithmetic == null) {
      return Outcome.of(vector, Outcome.Status.NOT_RUN, stopped);
    }
    Optional<Judge> judge = Judge.of(vector, arithmetic);
    if (judge.isEmpty()) {
      return Outcome.of(
          vector,
          Outcome.Status.SKIPPED,
          "too ill-conditioned or too large for " + arithmetic.name());
    }
    try {
      Outcome outcome =
          Answer.read(
              peer.exchange(vector.request()),
              vector.id(),
              answer -> grade(vector, judge.get(), answer));
      everAnswered = true;
      strikes.remove(vector.operation());
      return outcome;
    } catch (Broken broken) {
      stop();
      strikes.merge(vector.operation(), broken.isHang() ? HANG : 1, Integer::sum);
      if (!everAnswered
          && strikes.values().stream().filter(count -> count >= PATIENCE).count() > 1) {
        stopped = "the program never answered a case";
      }
      return Outcome.of(vector, Outcome.Status.FAILED, broken.reason());
    }
  }

  private void start() {
    peer = starter.get();
    try {
      arithmetic =
          Answer.read(
              peer.exchange(HELLO),
              "hello",
              answer -> Arithmetic.read(answer.output().get("arithmetic")));
    } catch (Broken broken) {
      outcomes.add(Outcome.noGreeting(broken.reason()));
      stopped = "the program did not answer hello";
    }
  }

  private void stop() {
    if (peer != null) {
      peer.close();
      peer = null;
    }
  }

  private static Outcome grade(Case vector, Judge judge, Answer answer) {
    if (answer.complaint().isPresent()) {
      return Outcome.of(vector, Outcome.Status.FAILED, answer.complaint().get());
    }
    return answer.isUnsupported()
        ? Outcome.of(vector, Outcome.Status.SKIPPED, "unsupported")
        : judge.judge(answer.output());
  }
}
