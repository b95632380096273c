package bco.internal.report;

import bco.internal.format.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * One self-contained HTML page. Its content travels as JSON, and report.js puts it into text nodes,
 * so nothing from an input file is ever read as markup.
 */
final class Page {
  private static final String CHART_LIBRARY = "/META-INF/resources/webjars/uplot/1.6.30/";

  private final Json data;
  private final List<Json> charts = new ArrayList<>();

  /** How a verdict is coloured. */
  enum Tone {
    PLAIN,
    GOOD,
    OPEN,
    BAD
  }

  Page(String title, String verdict, Tone tone, Map<String, String> facts) {
    data =
        Json.of("title", title)
            .put("verdict", verdict)
            .put("tone", tone)
            .put(
                "facts",
                facts.entrySet().stream().map(e -> List.of(e.getKey(), e.getValue())).toList())
            .put("checks", List.of())
            .put("charts", charts)
            .put("plane", null);
  }

  Page checks(List<Json> checks) {
    data.put("checks", checks);
    return this;
  }

  Page chart(Chart chart) {
    charts.add(chart.json());
    return this;
  }

  Page plane(Json plane) {
    data.put("plane", plane);
    return this;
  }

  String html() {
    return """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy"
          content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
        <title>bco</title>
        <style>%s
        %s</style>
        </head>
        <body>
        <noscript>This report needs JavaScript.</noscript>
        <script id="data" type="application/json">%s</script>
        <script>/* uPlot: %s */
        %s</script>
        <script>%s</script>
        </body>
        </html>
        """
        .formatted(
            resource(CHART_LIBRARY + "dist/uPlot.min.css"),
            resource("report.css"),
            data.toString().replace("<", "\\u003c"),
            resource(CHART_LIBRARY + "LICENSE"),
            resource(CHART_LIBRARY + "dist/uPlot.iife.min.js"),
            resource("report.js"));
  }

  private static String resource(String name) {
    try (InputStream bytes = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(bytes.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
