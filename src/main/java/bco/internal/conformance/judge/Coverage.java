package bco.internal.conformance.judge;

import bco.internal.conformance.mistakes.Mistake;
import bco.internal.conformance.mistakes.Stage;
import bco.internal.format.Json;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What some rounds could show.
 *
 * @param branches each branch that can occur, with the number of rounds that took it
 * @param ruledOut the known mistakes with which a program could not have played these rounds
 * @param notRuledOut the others that can occur
 */
public record Coverage(
    Map<Branch, Integer> branches, Set<Mistake> ruledOut, Set<Mistake> notRuledOut) {
  public static final Coverage NONE = new Coverage(Map.of(), Set.of(), Set.of());

  /** The plainest gaps, in words that can follow "because". */
  private static final Map<Branch, String> GAPS =
      new EnumMap<>(
          Map.of(
              Branch.SAMPLE_OUTSIDE, "no sample left K_eps",
              Branch.MEAN_ON_BODY, "mu never reached the boundary of K_eps",
              Branch.MEAN_ON_OLDER_ELLIPSOID, "mu never reached an older focus ellipsoid",
              Branch.BONUS_CASE_1, "the bonus cap was never reached",
              Branch.BONUS_CASE_3, "no bonus was taken for distance",
              Branch.RESTART, "the run never restarted"));

  /** Of a run of this kind before its first round. */
  public static Coverage before(boolean adversarial, int dimension, boolean focus) {
    Map<Branch, Integer> branches = new EnumMap<>(Branch.class);
    Stream.of(Branch.values())
        .filter(branch -> branch.canOccur(adversarial, dimension, focus))
        .forEach(branch -> branches.put(branch, 0));
    Set<Mistake> possible = EnumSet.allOf(Mistake.class);
    possible.removeIf(mistake -> !mistake.canOccur(adversarial, dimension, focus));
    return new Coverage(branches, Set.of(), possible);
  }

  /** The branches that can occur and did not. */
  public List<Branch> missedBranches() {
    return Stream.of(Branch.values())
        .filter(branch -> branches.getOrDefault(branch, 1) == 0)
        .toList();
  }

  /** Of one program's rounds in two runs: what either rules out is ruled out. */
  public Coverage plus(Coverage other) {
    Set<Mistake> out = union(ruledOut, other.ruledOut);
    Set<Mistake> open = union(notRuledOut, other.notRuledOut);
    open.removeAll(out);
    return new Coverage(sum(other), out, open);
  }

  /** Of two kinds of run that must each be covered: what either leaves open is open. */
  public Coverage beside(Coverage other) {
    Set<Mistake> out = union(ruledOut, other.ruledOut);
    Set<Mistake> open = union(notRuledOut, other.notRuledOut);
    out.removeAll(open);
    return new Coverage(sum(other), out, open);
  }

  /** One sentence for a run without an error. */
  public String sentence(int rounds) {
    String start = "No error in " + rounds + (rounds == 1 ? " round" : " rounds");
    int all = ruledOut.size() + notRuledOut.size();
    if (notRuledOut.isEmpty()) {
      return start + ", which rules out all " + all + " known mistakes that can occur here.";
    }
    List<String> causes = new ArrayList<>();
    missedBranches().stream().map(GAPS::get).filter(Objects::nonNull).forEach(causes::add);
    if (causes.isEmpty() || notRuledOut.stream().anyMatch(Coverage::showsInMostRounds)) {
      causes.add("some steps were too small or too plain to tell");
    }
    String last = causes.remove(causes.size() - 1);
    return String.format(
        Locale.ROOT,
        "%s, but %d of %d known mistakes could not show: %s.",
        start,
        notRuledOut.size(),
        all,
        causes.isEmpty() ? last : String.join(", ", causes) + ", and " + last);
  }

  public Json json() {
    Json counts = new Json();
    branches.forEach((branch, rounds) -> counts.put(branch.id(), rounds));
    return Json.of("branches", counts).put("ruledOut", ruledOut).put("notRuledOut", notRuledOut);
  }

  private static boolean showsInMostRounds(Mistake mistake) {
    return mistake.stage() == Stage.UPDATE || mistake.stage() == Stage.SAMPLE;
  }

  private Map<Branch, Integer> sum(Coverage other) {
    Map<Branch, Integer> sum = new EnumMap<>(Branch.class);
    sum.putAll(branches);
    other.branches.forEach((branch, rounds) -> sum.merge(branch, rounds, Integer::sum));
    return sum;
  }

  private static Set<Mistake> union(Set<Mistake> first, Set<Mistake> second) {
    Set<Mistake> union = EnumSet.noneOf(Mistake.class);
    union.addAll(first);
    union.addAll(second);
    return union;
  }
}
