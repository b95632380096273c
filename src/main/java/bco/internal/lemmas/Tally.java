package bco.internal.lemmas;

import bco.internal.exact.Interval;
import bco.internal.exact.Rational;
import bco.internal.exact.Verdict;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Collects the cases of one claim, in the order of their rounds, into a {@link Part}.
 *
 * <p>A witness or a figure is a string, a Java number, or an exact number, interval, vector or
 * matrix. A witness is asked for only at the first violation.
 */
public final class Tally {
  /** Margins and values of L are rounded, on the safe side, to this many digits. */
  private static final int SHOWN_DIGITS = 6;

  private final String id;
  private final String name;
  private final Kind kind;
  private final String claim;
  private final Map<String, Object> figures = new LinkedHashMap<>();
  private Map<String, Object> witness = Map.of();
  private Conclusion verdict = Conclusion.NOT_APPLICABLE;
  private Premises current = Premises.UNDECIDED;
  private Premises throughout = Premises.MET;
  private Premises atViolation = Premises.NOT_MET;
  private long cases;
  private @Nullable Integer firstRound;
  private @Nullable Rational margin;
  private @Nullable Rational smallestL;
  private String note = "";

  /** A tally with no case yet, whose premises are undecided; see {@link Part} for the texts. */
  public Tally(String id, String name, Kind kind, String claim) {
    this.id = id;
    this.name = name;
    this.kind = kind;
    this.claim = claim;
  }

  /** Whether the number that this encloses is at least 0. */
  public static Verdict isNonNegative(Interval slack) {
    Verdict failing = slack.upper().signum() < 0 ? Verdict.NO : Verdict.UNDECIDED;
    return slack.lower().signum() >= 0 ? Verdict.YES : failing;
  }

  /** Sets the premises of the cases that follow. */
  public Tally given(Premises premises) {
    current = premises;
    return this;
  }

  /** A case that holds if bound less quantity, which this encloses, is at least 0. */
  public void margin(int round, Interval slack, Supplier<Map<String, Object>> shown) {
    margin = margin == null ? slack.lower() : margin.min(slack.lower());
    decide(round, isNonNegative(slack), shown);
  }

  /** A case that has no margin. */
  public void decide(int round, Verdict holds, Supplier<Map<String, Object>> shown) {
    cases++;
    throughout = throughout.and(current);
    if (holds == Verdict.NO) {
      atViolation = atViolation.or(current);
      if (firstRound == null) {
        firstRound = round;
        witness = Collections.unmodifiableMap(new TreeMap<>(shown.get()));
      }
      raise(Conclusion.VIOLATED);
    } else {
      raise(holds == Verdict.YES ? Conclusion.HOLDS : Conclusion.UNDECIDED);
    }
  }

  /** Says that some case could not be tested, and why. A violation still stands. */
  public void undecided(String reason) {
    throughout = throughout.and(current);
    raise(Conclusion.UNDECIDED);
    note(reason);
  }

  /** Says that a case holds for every L from this one on. */
  public void needsL(Rational sufficient) {
    smallestL = smallestL == null ? sufficient : smallestL.max(sufficient);
  }

  /** Adds a sentence to the note, unless it is there. */
  public Tally note(String sentence) {
    if (!note.contains(sentence)) {
      note = (note + " " + sentence).strip();
    }
    return this;
  }

  /** Sets or replaces a figure. Round it first. */
  public void figure(String figureName, Object value) {
    figures.put(figureName, value);
  }

  /** The statement's LaTeX label. */
  public String id() {
    return id;
  }

  public Part part() {
    return new Part(
        name,
        claim,
        kind,
        verdict,
        switch (verdict) {
          case NOT_APPLICABLE -> current;
          case VIOLATED -> atViolation;
          default -> throughout;
        },
        cases,
        firstRound,
        margin == null ? null : margin.enclose(SHOWN_DIGITS).lower(),
        smallestL == null ? null : smallestL.enclose(SHOWN_DIGITS).upper(),
        witness,
        Collections.unmodifiableMap(new LinkedHashMap<>(figures)),
        note);
  }

  private void raise(Conclusion outcome) {
    verdict = Conclusion.values()[Math.max(verdict.ordinal(), outcome.ordinal())];
  }
}
