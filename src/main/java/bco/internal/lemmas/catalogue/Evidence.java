package bco.internal.lemmas.catalogue;

import java.util.List;

/**
 * One reason to believe a part of a statement.
 *
 * @param sources SMT files, proved methods, ids of run checks, or test classes, as the kind says
 * @param covers exactly what this evidence shows
 */
public record Evidence(Evidence.Kind kind, List<String> sources, String covers) {
  /** A proof holds for all inputs. The others are tests of instances, or no evidence of ours. */
  public enum Kind {
    PROVED_BY_SMT,
    PROVED_BY_OPENJML,
    EXACT_ON_RUNS,
    ENCLOSED_ON_RUNS,
    ENCLOSED_ON_INSTANCES,
    CITED_ONLY
  }

  public boolean isRunCheck() {
    return kind == Kind.EXACT_ON_RUNS || kind == Kind.ENCLOSED_ON_RUNS;
  }
}
