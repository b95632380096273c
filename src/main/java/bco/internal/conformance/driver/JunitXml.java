package bco.internal.conformance.driver;

import bco.internal.conformance.driver.Outcome.Status;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Outcomes in the XML that CI servers read: one suite an operation, one test a case. */
final class JunitXml {
  private JunitXml() {}

  static String of(Map<String, List<Outcome>> byOperation) {
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    List<Outcome> all = byOperation.values().stream().flatMap(List::stream).toList();
    xml.append("<testsuites" + attributes("bco conform", all) + ">\n");
    byOperation.forEach(
        (operation, outcomes) -> {
          xml.append("<testsuite" + attributes(operation, outcomes) + ">\n");
          outcomes.forEach(outcome -> xml.append(test(outcome)));
          xml.append("</testsuite>\n");
        });
    return xml + "</testsuites>\n";
  }

  private static String attributes(String name, List<Outcome> outcomes) {
    int failures = Report.having(Status.FAILED, outcomes).size();
    int skipped = outcomes.size() - failures - Report.having(Status.PASSED, outcomes).size();
    return String.format(
        Locale.ROOT,
        " name=\"%s\" tests=\"%d\" failures=\"%d\" errors=\"0\" skipped=\"%d\"",
        name,
        outcomes.size(),
        failures,
        skipped);
  }

  private static String test(Outcome outcome) {
    String message = " message=\"" + escape(outcome.reason()) + "\"";
    String content =
        switch (outcome.status()) {
          case PASSED -> "";
          case FAILED -> "<failure" + message + ">" + escape(outcome.text()) + "</failure>";
          case SKIPPED, NOT_RUN -> "<skipped" + message + "/>";
        };
    return "<testcase classname=\""
        + outcome.operation()
        + "\" name=\""
        + outcome.id()
        + "\">"
        + content
        + "</testcase>\n";
  }

  private static String escape(String text) {
    return Outcome.ascii(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
