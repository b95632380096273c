package bco.internal.lemmas;

import bco.internal.exact.Rational;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a run shows about one statement.
 *
 * @param id the statement's LaTeX label in the paper
 * @param parts at least one
 */
public record Finding(String id, List<Part> parts) {
  /**
   * The part that speaks for the statement: it has the worst verdict. Among violations it has the
   * best premises, and otherwise the worst, so that neither alarm nor comfort is misplaced.
   */
  public Part leading() {
    return Collections.max(
        parts,
        Comparator.comparing(Part::verdict)
            .thenComparing(Part::isContradiction)
            .thenComparingInt(
                p ->
                    p.verdict() == Conclusion.VIOLATED
                        ? -p.premises().ordinal()
                        : p.premises().ordinal()));
  }

  public Conclusion verdict() {
    return leading().verdict();
  }

  public Premises premises() {
    return leading().premises();
  }

  public Kind kind() {
    return leading().kind();
  }

  /** The first round in which any part is violated. */
  public @Nullable Integer firstRound() {
    return known(Part::firstRound).min(Comparator.naturalOrder()).orElse(null);
  }

  /** An L with which the run meets every part that uses L. */
  public @Nullable Rational smallestL() {
    return known(Part::smallestL).max(Comparator.naturalOrder()).orElse(null);
  }

  /** Whether a deterministic part is violated although its premises hold. */
  public boolean isContradiction() {
    return leading().isContradiction();
  }

  private <T> Stream<T> known(Function<Part, @Nullable T> field) {
    return parts.stream().map(field).filter(Objects::nonNull);
  }
}
