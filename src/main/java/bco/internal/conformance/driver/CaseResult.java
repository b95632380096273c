package bco.internal.conformance.driver;

import bco.internal.conformance.mistakes.Mistake;
import bco.internal.conformance.process.Answer;
import bco.internal.conformance.process.JunitXml;
import bco.internal.exact.Rational;
import bco.internal.format.Json;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How one case went.
 *
 * @param reason why, where the ending does not say it all
 * @param grading of the program's output, if it gave one
 * @param mistakes the known mistakes that give the wrong value found
 */
record CaseResult(
    String operation,
    String id,
    String comment,
    CaseEnding ending,
    String reason,
    Optional<Grading> grading,
    List<Mistake> mistakes) {
  private static final int ERROR_DIGITS = 2;

  static CaseResult of(PackedCase vector, CaseEnding ending, String reason) {
    return of(vector, ending, reason, Optional.empty());
  }

  static CaseResult of(
      PackedCase vector, CaseEnding ending, String reason, Optional<Grading> grading) {
    return new CaseResult(
        vector.operation().word(),
        vector.id(),
        vector.comment(),
        ending,
        reason,
        grading,
        List.of());
  }

  static CaseResult noGreeting(String reason) {
    return new CaseResult(
        "hello",
        "hello",
        "the first request; see specs/protocol.md",
        CaseEnding.FAILED,
        reason,
        Optional.empty(),
        List.of());
  }

  CaseResult with(Mistake mistake) {
    List<Mistake> more = Stream.concat(mistakes.stream(), Stream.of(mistake)).toList();
    return new CaseResult(operation, id, comment, ending, reason, grading, more);
  }

  Optional<Mismatch> mismatch() {
    return grading.flatMap(Grading::mismatch);
  }

  /** Where in specs/algorithm.md a wrong value comes from. */
  Optional<String> source() {
    return grading.flatMap(
        graded -> graded.mismatch().map(wrong -> wrong.source(graded.operation())));
  }

  Json json() {
    Json json =
        Json.of("id", id).put("operation", operation).put("comment", comment).put("reason", reason);
    mismatch()
        .ifPresent(
            wrong ->
                json.put("field", wrong.path())
                    .put("expected", wrong.expected())
                    .put("found", wrong.found())
                    .put("error", brief(wrong.error()))
                    .put("tolerance", brief(wrong.tolerance()))
                    .put("source", source().orElseThrow()));
    return json.put("mistakes", mistakes);
  }

  /** A failure in several lines. */
  String text() {
    StringBuilder text = new StringBuilder(id + " (" + comment + "): " + reason + "\n");
    mismatch()
        .ifPresent(
            wrong -> {
              text.append(line("expected", wrong.expected()) + line("found", wrong.found()));
              if (wrong.error() != null) {
                text.append(
                    line("error", brief(wrong.error()))
                        + line("tolerance", brief(wrong.tolerance())));
              }
              text.append(line("see", "specs/algorithm.md: " + source().orElseThrow()));
            });
    mistakes.forEach(
        mistake -> text.append(line("fits", mistake.id() + ": " + mistake.description())));
    return Answer.ascii(text.toString());
  }

  JunitXml.TestCase test() {
    JunitXml.Status status =
        switch (ending) {
          case PASSED -> JunitXml.Status.PASSED;
          case FAILED -> JunitXml.Status.FAILED;
          case SKIPPED, NOT_RUN -> JunitXml.Status.SKIPPED;
        };
    return new JunitXml.TestCase(operation, id, status, reason, text());
  }

  static String line(String label, @Nullable String value) {
    return String.format(Locale.ROOT, "  %-10s %s\n", label, value);
  }

  private static @Nullable String brief(@Nullable Rational size) {
    return size == null
        ? null
        : String.format(Locale.ROOT, "%.1e", size.toBigDecimal(ERROR_DIGITS));
  }
}
