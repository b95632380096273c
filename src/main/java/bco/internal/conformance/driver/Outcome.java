package bco.internal.conformance.driver;

import bco.internal.conformance.audit.Mistake;
import bco.internal.conformance.process.Answer;
import bco.internal.conformance.process.JunitXml;
import bco.internal.exact.Rational;
import bco.internal.format.Json;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * How one case went.
 *
 * @param reason why, where the status does not say it all
 * @param mistakes the ids of the known mistakes that give the wrong value found
 */
record Outcome(
    String operation,
    String id,
    String comment,
    Status status,
    String reason,
    @Nullable Mismatch mismatch,
    List<String> mistakes) {
  private static final int ERROR_DIGITS = 2;

  enum Status {
    PASSED,
    FAILED,
    SKIPPED,
    NOT_RUN
  }

  static Outcome of(Case vector, Status status, String reason) {
    return new Outcome(
        vector.operation().word(), vector.id(), vector.comment(), status, reason, null, List.of());
  }

  static Outcome wrong(Case vector, Mismatch mismatch, List<String> mistakes) {
    String reason = mismatch.field() + " is wrong";
    return new Outcome(
        vector.operation().word(),
        vector.id(),
        vector.comment(),
        Status.FAILED,
        reason,
        mismatch,
        mistakes);
  }

  static Outcome noGreeting(String reason) {
    return new Outcome(
        "hello",
        "hello",
        "the first request; see specs/protocol.md",
        Status.FAILED,
        reason,
        null,
        List.of());
  }

  Json json() {
    Json json =
        Json.of("id", id).put("operation", operation).put("comment", comment).put("reason", reason);
    if (mismatch != null) {
      json.put("field", mismatch.field())
          .put("expected", mismatch.expected())
          .put("found", mismatch.found())
          .put("error", brief(mismatch.error()))
          .put("tolerance", brief(mismatch.tolerance()));
    }
    return json.put("mistakes", mistakes);
  }

  /** A failure in several lines. */
  String text() {
    StringBuilder text = new StringBuilder(id + " (" + comment + "): " + reason + "\n");
    if (mismatch != null) {
      text.append(
          "  expected   " + mismatch.expected() + "\n  found      " + mismatch.found() + "\n");
      if (mismatch.error() != null) {
        text.append(
            "  error      "
                + brief(mismatch.error())
                + "\n  tolerance  "
                + brief(mismatch.tolerance())
                + "\n");
      }
    }
    for (Mistake mistake : Mistake.values()) {
      if (mistakes.contains(Json.word(mistake))) {
        text.append("  likely     " + Json.word(mistake) + ": " + mistake.description() + "\n");
      }
    }
    return Answer.ascii(text.toString());
  }

  JunitXml.TestCase test() {
    JunitXml.Status ending =
        switch (status) {
          case PASSED -> JunitXml.Status.PASSED;
          case FAILED -> JunitXml.Status.FAILED;
          case SKIPPED, NOT_RUN -> JunitXml.Status.SKIPPED;
        };
    return new JunitXml.TestCase(operation, id, ending, reason, text());
  }

  private static @Nullable String brief(@Nullable Rational size) {
    return size == null
        ? null
        : String.format(Locale.ROOT, "%.1e", size.toBigDecimal(ERROR_DIGITS));
  }
}
