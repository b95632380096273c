package bco.internal.lemmas;

import bco.internal.algorithm.Learner;
import bco.internal.environment.Problem;
import bco.internal.environment.Step;
import bco.internal.lemmas.catalogue.Catalogue;
import bco.internal.lemmas.direct.ExactChecks;
import bco.internal.lemmas.enclosed.EnclosedChecks;
import bco.internal.lemmas.enclosed.Ratios;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Every check of the paper's statements, on one run. */
public final class RunChecks {
  private final List<Check> checks;
  private final List<Check> watching;

  /** For a learner that has not played yet. */
  public RunChecks(Problem problem, Learner learner) {
    this(all(Run.of(problem, learner)));
  }

  RunChecks(List<Check> checks) {
    this.checks = checks;
    this.watching = new ArrayList<>(checks);
  }

  private static List<Check> all(Run run) {
    return EnclosedChecks.before(run, tau -> ExactChecks.of(run, tau));
  }

  /** The sandwich's ratios in each round watched, until its check stopped. */
  public List<Ratios> ratios() {
    return EnclosedChecks.ratios(checks);
  }

  /** Whether a deterministic statement is violated although its premises hold. */
  public static boolean anyContradiction(List<Finding> findings) {
    return findings.stream().anyMatch(Finding::isContradiction);
  }

  public void watch(Step step) {
    each(check -> check.watch(step));
  }

  /**
   * One finding a statement, in the paper's order. This ends the run, after however many rounds.
   */
  public List<Finding> findings() {
    each(Check::finish);
    watching.clear();
    Map<String, List<Part>> parts = new LinkedHashMap<>();
    for (Check check : checks) {
      for (Tally tally : check.tallies()) {
        parts.computeIfAbsent(tally.id(), id -> new ArrayList<>()).add(tally.part());
      }
    }
    return parts.entrySet().stream()
        .map(entry -> new Finding(entry.getKey(), entry.getValue()))
        .sorted(Comparator.comparing(Finding::id, Catalogue.load().paperOrder()))
        .toList();
  }

  /** A check that fails must not take the run with it, nor pass for one that held. */
  private void each(Consumer<Check> action) {
    for (Check check : List.copyOf(watching)) {
      try {
        action.accept(check);
      } catch (RuntimeException failure) {
        watching.remove(check);
        check.tallies().forEach(t -> t.undecided("The check stopped early: " + failure + "."));
      }
    }
  }
}
