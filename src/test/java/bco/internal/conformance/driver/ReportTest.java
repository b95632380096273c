package bco.internal.conformance.driver;

import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.conformance.process.JunitXml;
import bco.internal.conformance.vectors.Operation;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportTest {
  private static final String WRONG = "{'id':'c','output':{'y':0}}";
  private static final String UNSUPPORTED = "{'id':'c','unsupported':true}";

  @Test
  void showsTheFirstFailureInFull() {
    assertThat(Script.report(Script.RIGHT, WRONG, WRONG, UNSUPPORTED).text())
        .isEqualTo(
            """
        operation      passed   failed  skipped  not run
        action              1        2        1        0

        c (note): y is wrong
          expected   1
          found      0
          error      1.0e+00
          tolerance  2.5e-01
          likely     no-nudge: Y lacks the nudge 2v
          also       c

        1 skipped: unsupported
        likeliest mistake: no-nudge, which explains 2 of the failures
        deviates: 1 passed, 2 failed, 1 skipped, 0 not run (binary64)
        """);
  }

  @ParameterizedTest
  @CsvSource({"6, 'c, c, c, c, c'", "7, 'c, c, c, c, c, ...'"})
  void listsAFewMore(int failures, String list) {
    assertThat(Script.report(Collections.nCopies(failures, WRONG).toArray(String[]::new)).text())
        .contains("also       " + list + "\n");
  }

  @Test
  void givesEveryFailureInJson() {
    assertThat(Script.report(Script.RIGHT, WRONG).json().toString().replace("\"", ""))
        .isEqualTo(
            "{verdict:deviates,arithmetic:binary64,passed:1,failed:1,skipped:0,notRun:0,closeDecisions:[],"
                + "mistakes:[no-nudge],operations:[{operation:action,passed:1,failed:1,skipped:0,notRun:0}],"
                + "failures:[{id:c,operation:action,comment:note,reason:y is wrong,field:y,expected:1,found:0,"
                + "error:1.0e+00,tolerance:2.5e-01,mistakes:[no-nudge]}]}");
  }

  @Test
  void ranksMistakesByTheFailuresTheyExplain() {
    Case vector = Script.vector(Operation.ACTION);
    Mismatch mismatch = new Mismatch("y", "1", "0");
    Report report =
        new Report(
            "binary64",
            List.of(
                Outcome.wrong(vector, mismatch, List.of("a", "b")),
                Outcome.wrong(vector, mismatch, List.of("b")),
                Outcome.of(vector, Outcome.Status.PASSED, "close")));
    assertThat(report.json().toString())
        .contains("\"closeDecisions\":[\"c\"],\"mistakes\":[\"b\",\"a\"]");
  }

  @Test
  void writesJunitXmlWhateverTheProgramSays() {
    assertThat(
            JunitXml.of(
                "bco conform",
                Script.report(Script.RIGHT, "{'id':'c','error':'<&>\\'\\b'}", UNSUPPORTED).tests()))
        .isEqualTo(
            """
        <?xml version="1.0" encoding="UTF-8"?>
        <testsuites name="bco conform" tests="3" failures="1" errors="0" skipped="1">
        <testsuite name="action" tests="3" failures="1" errors="0" skipped="1">
        <testcase classname="action" name="c"></testcase>
        <testcase classname="action" name="c"><failure message="the program gave up: &lt;&amp;&gt;&quot;?">\
        c (note): the program gave up: &lt;&amp;&gt;&quot;?
        </failure></testcase>
        <testcase classname="action" name="c"><skipped message="unsupported"/></testcase>
        </testsuite>
        </testsuites>
        """);
  }
}
