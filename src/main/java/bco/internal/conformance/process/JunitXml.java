package bco.internal.conformance.process;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** How a program fared, in the XML that CI servers read. */
public final class JunitXml {
  /** How a test ended. */
  public enum Status {
    PASSED,
    FAILED,
    SKIPPED
  }

  /**
   * One test. Any text will do: what is not ASCII is written as a question mark.
   *
   * @param message one line on why it failed or was skipped
   * @param text the failure in full
   */
  public record TestCase(String suite, String name, Status status, String message, String text) {}

  private JunitXml() {}

  /** The whole document. Suites come in the order of their first tests. */
  public static String of(String title, List<TestCase> tests) {
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml.append("<testsuites" + attributes(title, tests) + ">\n");
    tests.stream()
        .collect(Collectors.groupingBy(TestCase::suite, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (suite, members) -> {
              xml.append("<testsuite" + attributes(suite, members) + ">\n");
              members.forEach(test -> xml.append(element(test)));
              xml.append("</testsuite>\n");
            });
    return xml + "</testsuites>\n";
  }

  private static String attributes(String name, List<TestCase> tests) {
    return String.format(
        Locale.ROOT,
        " name=\"%s\" tests=\"%d\" failures=\"%d\" errors=\"0\" skipped=\"%d\"",
        escape(name),
        tests.size(),
        tests.stream().filter(test -> test.status() == Status.FAILED).count(),
        tests.stream().filter(test -> test.status() == Status.SKIPPED).count());
  }

  private static String element(TestCase test) {
    String message = " message=\"" + escape(test.message()) + "\"";
    String content =
        switch (test.status()) {
          case PASSED -> "";
          case FAILED -> "<failure" + message + ">" + escape(test.text()) + "</failure>";
          case SKIPPED -> "<skipped" + message + "/>";
        };
    return String.format(
        "<testcase classname=\"%s\" name=\"%s\">%s</testcase>\n",
        escape(test.suite()), escape(test.name()), content);
  }

  private static String escape(String text) {
    return Answer.ascii(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
