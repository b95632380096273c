package bco.internal.report;

import bco.internal.conformance.audit.Audit;
import bco.internal.conformance.audit.AuditResult;
import bco.internal.conformance.audit.AuditText;
import bco.internal.conformance.judge.Coverage;
import bco.internal.format.TraceField;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The page about an audit. */
public final class AuditReport implements Audit.Listener {
  private static final double LEAST_SHOWN = 1e-6;
  private static final double MOST_SHOWN = 1e12;

  private final Map<TraceField, Series> ratios = new EnumMap<>(TraceField.class);
  private int rounds;

  @Override
  public void onRound(int round, Map<TraceField, Double> found) {
    found.forEach(
        (field, ratio) ->
            padded(ratios.computeIfAbsent(field, absent -> Series.greatest()))
                .add(Math.max(LEAST_SHOWN, Math.min(MOST_SHOWN, ratio))));
    rounds++;
  }

  public String html(AuditResult result) {
    List<String> lines = AuditText.of(result).lines().toList();
    Page.Tone tone =
        switch (result.outcome()) {
          case CONFORMS -> Page.Tone.GOOD;
          case UNDECIDED -> Page.Tone.OPEN;
          case DEVIATES -> Page.Tone.BAD;
        };
    // A run that left mistakes unseen must not look like a clean bill of health.
    boolean partial = tone == Page.Tone.GOOD && !result.coverage().notRuledOut().isEmpty();
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put(
        "findings", lines.stream().skip(1).map(String::strip).collect(Collectors.joining("\n")));
    facts.put("branches taken", branches(result.coverage(), true));
    facts.put("not taken", branches(result.coverage(), false));
    Page page = new Page("bco audit", lines.get(0), partial ? Page.Tone.OPEN : tone, facts);
    Chart chart =
        new Chart(
                "Error against tolerance",
                "Each field's error over its tolerance, cut off at 1e-6 and 1e12. Above the dashed line it deviates.")
            .levels(1.0)
            .logarithmic();
    ratios.forEach((field, series) -> chart.line(field.key(), padded(series)));
    return (ratios.isEmpty() ? page : page.chart(chart)).html();
  }

  private static String branches(Coverage coverage, boolean taken) {
    String list =
        coverage.branches().entrySet().stream()
            .filter(branch -> (branch.getValue() > 0) == taken)
            .map(branch -> branch.getKey().id() + (taken ? " (" + branch.getValue() + ")" : ""))
            .collect(Collectors.joining(", "));
    return list.isEmpty() ? "none" : list;
  }

  /** A field may be missing from some rounds. */
  private Series padded(Series series) {
    while (series.length() < rounds) {
      series.add(Double.NaN);
    }
    return series;
  }
}
