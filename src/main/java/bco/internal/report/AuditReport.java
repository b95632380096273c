package bco.internal.report;

import bco.internal.conformance.audit.Audit;
import bco.internal.conformance.audit.AuditResult;
import bco.internal.conformance.audit.AuditText;
import bco.internal.format.TraceField;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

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
    Page page =
        new Page(
            "bco audit",
            lines.get(0),
            tone,
            Map.of("findings", String.join("\n", lines.subList(1, lines.size()))));
    Chart chart =
        new Chart(
                "Error against tolerance",
                "Each field's error over its tolerance, cut off at 1e-6 and 1e12. Above the dashed line it deviates.")
            .levels(1.0)
            .logarithmic();
    ratios.forEach((field, series) -> chart.line(field.key(), padded(series)));
    return (ratios.isEmpty() ? page : page.chart(chart)).html();
  }

  /** A field may be missing from some rounds. */
  private Series padded(Series series) {
    while (series.length() < rounds) {
      series.add(Double.NaN);
    }
    return series;
  }
}
