package bco.internal.report;

import bco.internal.algorithm.Round;
import bco.internal.environment.Loss;
import bco.internal.environment.Problem;
import bco.internal.environment.Schedule;
import bco.internal.environment.Step;
import bco.internal.exact.Vector;
import bco.internal.format.Json;
import bco.internal.lemmas.Conclusion;
import bco.internal.lemmas.Finding;
import bco.internal.lemmas.Part;
import bco.internal.lemmas.RunChecks;
import bco.internal.lemmas.enclosed.Ratios;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The page about a run. Its pictures are drawn in binary64, and decide nothing. */
public final class RunReport {
  private static final int MARGIN_DIGITS = 4;

  private final Problem problem;
  private final Series paid = Series.latest();
  private final List<Integer> bonuses = new ArrayList<>();
  private final List<Integer> restarts = new ArrayList<>();
  private final @Nullable Geometry geometry;
  private double totalPaid;

  public RunReport(Problem problem) {
    this.problem = problem;
    this.geometry = problem.configuration().dimension() <= 2 ? new Geometry(problem.game()) : null;
  }

  public void watch(Step step) {
    Round round = step.round();
    totalPaid += step.paid().toDouble();
    paid.add(totalPaid);
    if (round.tookBonus()) {
      bonuses.add(round.number());
    }
    if (round.restarted()) {
      restarts.add(round.number());
    }
    if (geometry != null) {
      geometry.watch(round.number(), round.estimate(), round.proposal().factorisation());
    }
  }

  /**
   * The finished page.
   *
   * @param best the point that regret is measured against
   * @param findings empty if the checks were not run, and then so are the ratios
   */
  public String html(
      String title,
      Map<String, String> facts,
      Vector best,
      List<Finding> findings,
      List<Ratios> ratios) {
    boolean stopped = paid.length() < problem.rounds();
    Page page =
        new Page(
                title,
                (stopped ? "The run broke down. " : "") + verdict(findings),
                tone(findings, stopped),
                facts)
            .checks(
                findings.stream()
                    .sorted(Comparator.comparing(Finding::verdict).reversed())
                    .map(RunReport::check)
                    .toList())
            .chart(regret(best));
    if (!ratios.isEmpty()) {
      page.chart(sandwich(ratios));
    }
    if (geometry != null) {
      geometry.drawOn(page, best);
    }
    return page.html();
  }

  private Chart regret(Vector best) {
    IdentityHashMap<Loss, Double> lossOfBest = new IdentityHashMap<>();
    Series regret =
        paid.map(
            (round, total) -> {
              double rest = total;
              for (Schedule.Segment segment : problem.losses().between(1, round)) {
                rest -=
                    segment.rounds()
                        * lossOfBest.computeIfAbsent(
                            segment.loss(), loss -> loss.valueAt(best).toDouble());
              }
              return rest;
            });
    String events =
        problem.configuration().isAdversarial()
            ? " Green ticks are bonuses, red lines restarts."
            : "";
    return new Chart("Regret", "Against the best fixed point for the whole run." + events)
        .line("regret", regret)
        .events(bonuses, restarts);
  }

  private Chart sandwich(List<Ratios> ratios) {
    Series least = Series.least();
    Series greatest = Series.greatest();
    for (Ratios round : ratios) {
      least.add(round.least().lower());
      greatest.add(round.greatest().upper());
    }
    return new Chart(
            "Covariance sandwich",
            "Outer bounds on the ratio of the precision to its expected counterpart, over all"
                + " directions. Lemma 8 wants it between the dashed lines.")
        .line("least", least)
        .line("greatest", greatest)
        .levels(0.5, 1.5)
        .events(bonuses, restarts);
  }

  private static String verdict(List<Finding> findings) {
    if (findings.isEmpty()) {
      return "The paper's statements were not checked.";
    }
    String counts =
        findings.stream()
            .collect(Collectors.groupingBy(Finding::verdict, TreeMap::new, Collectors.counting()))
            .descendingMap()
            .entrySet()
            .stream()
            .map(count -> Json.word(count.getKey()) + " " + count.getValue())
            .collect(Collectors.joining(", "));
    return (RunChecks.anyContradiction(findings) ? "A" : "No")
        + " deterministic statement is found violated under met premises. Checks: "
        + counts
        + ".";
  }

  private static Page.Tone tone(List<Finding> findings, boolean stopped) {
    if (stopped || RunChecks.anyContradiction(findings)) {
      return Page.Tone.BAD;
    }
    boolean settled = findings.stream().allMatch(f -> f.verdict().compareTo(Conclusion.HOLDS) <= 0);
    return settled && !findings.isEmpty() ? Page.Tone.GOOD : Page.Tone.OPEN;
  }

  private static Json check(Finding finding) {
    Page.Tone tone =
        switch (finding.verdict()) {
          case HOLDS -> Page.Tone.GOOD;
          case VIOLATED -> Page.Tone.BAD;
          case UNDECIDED -> Page.Tone.OPEN;
          case NOT_APPLICABLE -> Page.Tone.PLAIN;
        };
    String from = finding.firstRound() == null ? "" : " in round " + finding.firstRound();
    return Json.of("heading", finding.id() + " " + Json.word(finding.verdict()) + from)
        .put("tone", tone)
        .put("details", finding.parts().stream().map(RunReport::detail).toList());
  }

  private static String detail(Part part) {
    return "%s: %s, premises %s%s. %s"
        .formatted(
            part.claim(),
            Json.word(part.verdict()),
            Json.word(part.premises()),
            part.margin() == null ? "" : ", margin " + part.margin().round(MARGIN_DIGITS),
            part.note());
  }
}
