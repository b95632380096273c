package bco.internal.lemmas.catalogue;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A numbered statement or an event of the paper. All texts are ASCII.
 *
 * @param id its LaTeX label
 * @param name such as "Lemma 4" or "Event E1"
 * @param erratum what is wrong with it or its proof, or empty
 * @param note the name of its file in proofs-notes
 */
public record Statement(
    String id,
    String name,
    String title,
    String says,
    String erratum,
    String note,
    List<Evidence> evidence) {

  /** The last word of the name: "4" or "E1". */
  public String mark() {
    return name.substring(name.indexOf(' ') + 1);
  }

  /** Null for an event. */
  public @Nullable Integer number() {
    return mark().startsWith("E") ? null : Integer.valueOf(mark());
  }

  /** The ids of the run checks that bear on it. */
  public List<String> checks() {
    return evidence.stream()
        .filter(Evidence::isRunCheck)
        .flatMap(item -> item.sources().stream())
        .distinct()
        .toList();
  }
}
