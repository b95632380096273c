package bco.internal.report;

import bco.internal.format.Json;
import java.util.ArrayList;
import java.util.List;

/** A chart of series against the round, in the form that report.js draws. */
final class Chart {
  private final Json json;
  private final List<Json> lines = new ArrayList<>();

  Chart(String title, String caption) {
    json =
        Json.of("title", title)
            .put("caption", caption)
            .put("rounds", List.of())
            .put("lines", lines)
            .put("levels", List.of())
            .put("bonuses", List.of())
            .put("restarts", List.of())
            .put("logarithmic", false);
  }

  /** All the series of a chart must have seen the same rounds. */
  Chart line(String label, Series series) {
    json.put("rounds", series.rounds());
    lines.add(Json.of("label", label).put("values", series.values()));
    return this;
  }

  /** Dashed horizontal lines, which are always in view. */
  Chart levels(Double... levels) {
    json.put("levels", List.of(levels));
    return this;
  }

  Chart events(List<Integer> bonuses, List<Integer> restarts) {
    json.put("bonuses", bonuses).put("restarts", restarts);
    return this;
  }

  Chart logarithmic() {
    json.put("logarithmic", true);
    return this;
  }

  Json json() {
    return json;
  }
}
