package bco.internal.lemmas;

import bco.internal.exact.Rational;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a run shows about one claim of a statement.
 *
 * @param name a short name that is unique within the statement
 * @param claim the inequality that was tested, in ASCII
 * @param premises at the violation if there is one, and otherwise over the whole run
 * @param cases how many instances of the claim were tested
 * @param firstRound the first round in which the claim is violated
 * @param margin a lower bound on the least value of bound less quantity
 * @param smallestL an upper bound on the least L with which the run meets the claim
 * @param witness named values that show the first violation
 * @param figures named values that are worth reporting, whatever the verdict
 * @param note what a reader must know to read the verdict, or empty
 */
public record Part(
    String name,
    String claim,
    Kind kind,
    Conclusion verdict,
    Premises premises,
    long cases,
    @Nullable Integer firstRound,
    @Nullable Rational margin,
    @Nullable Rational smallestL,
    Map<String, Object> witness,
    Map<String, Object> figures,
    String note) {

  /** Whether a deterministic claim is violated although its premises hold. */
  public boolean isContradiction() {
    return kind == Kind.DETERMINISTIC && verdict == Conclusion.VIOLATED && premises == Premises.MET;
  }
}
