package bco;

import bco.internal.conformance.audit.Diagnosis;
import bco.internal.conformance.judge.Coverage;
import bco.internal.conformance.judge.Ruling;
import bco.internal.conformance.mistakes.Mistake;
import bco.internal.format.TraceField;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** What a challenge or an audit found. Ids are those of specs/mistakes.md and specs/audit.md. */
public final class CrosscheckResult {
  private final @Nullable Ruling ruling;
  private final Diagnosis diagnosis;
  private final Coverage coverage;
  private final String text;
  private final @Nullable String trace;
  private final @Nullable Throwable cause;

  CrosscheckResult(
      @Nullable Ruling ruling,
      Diagnosis diagnosis,
      Coverage coverage,
      String text,
      @Nullable String trace,
      @Nullable Throwable cause) {
    this.ruling = ruling;
    this.diagnosis = diagnosis;
    this.coverage = coverage;
    this.text = text;
    this.trace = trace;
    this.cause = cause;
  }

  /**
   * Fails a test, in any framework, unless the verdict is {@link Conformance#CONFORMS}.
   *
   * @throws AssertionError with {@link #toString} as its message and {@link #cause} as its cause
   */
  public void assertConforms() {
    if (verdict() != Conformance.CONFORMS) {
      throw new AssertionError(text, cause);
    }
  }

  /** {@return the verdict} */
  public Conformance verdict() {
    if (ruling == null) {
      return Conformance.CONFORMS;
    }
    return switch (ruling.outcome()) {
      case CONFORMS -> Conformance.CONFORMS;
      case DEVIATES -> Conformance.DEVIATES;
      case UNDECIDED -> Conformance.UNDECIDED;
    };
  }

  /** {@return the round that deviates or could not be judged, counted from 1 in its game} */
  public OptionalInt round() {
    return ruling == null || ruling.round() == Ruling.NO_ROUND
        ? OptionalInt.empty()
        : OptionalInt.of(ruling.round());
  }

  /** {@return that round's first field at fault, named as in a trace, such as "mu"} */
  public Optional<String> field() {
    return Optional.ofNullable(ruling).map(Ruling::field).map(TraceField::key);
  }

  /** {@return the ids of the known mistakes that reproduce the deviation, best first} */
  public List<String> mistakes() {
    return diagnosis.suspects().stream().map(suspect -> suspect.mistake().id()).toList();
  }

  /** {@return for the id of each branch that can occur, the number of rounds that took it} */
  public Map<String, Integer> branches() {
    Map<String, Integer> rounds = new LinkedHashMap<>();
    coverage.branches().forEach((branch, count) -> rounds.put(branch.id(), count));
    return Collections.unmodifiableMap(rounds);
  }

  /** {@return the ids of the known mistakes that can occur, and that the rounds leave open} */
  public List<String> notRuledOut() {
    return coverage.notRuledOut().stream().map(Mistake::id).toList();
  }

  /**
   * Gives a challenge's failing game, which {@code bco audit} reads.
   *
   * @return the text of a trace; empty if no game failed, or if the learner failed to answer
   */
  public Optional<String> trace() {
    return Optional.ofNullable(trace);
  }

  /** {@return what the learner threw, if that is the deviation} */
  public Optional<Throwable> cause() {
    return Optional.ofNullable(cause);
  }

  /** {@return what the command prints; it is for people, and its wording may change} */
  @Override
  public String toString() {
    return text;
  }
}
