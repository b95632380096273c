package bco.internal.conformance.driver;

import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.conformance.process.JunitXml;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConformReportTest {
  private static final String WRONG = "{'id':'c','output':{'action':[0.75],'y':0}}";
  private static final String UNSUPPORTED = "{'id':'c','unsupported':true}";

  @Test
  void showsTheFirstFailureInFull() {
    assertThat(Script.report(WRONG, WRONG, UNSUPPORTED).text())
        .isEqualTo(
            """
        operation      passed   failed  skipped  not run
        action              0        2        1        0

        c (note): y is wrong
          expected   1
          found      0
          error      1.0e+00
          tolerance  2.0e-01
          see        specs/algorithm.md: step 4
          fits       no-nudge: Y lacks the nudge 2v
          also       c

        1 skipped: unsupported
        The mistake no-nudge fits the first wrong value, in 2 of the 2 failures.
        deviates: 0 passed, 2 failed, 1 skipped, 0 not run (binary64)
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
    assertThat(Script.report(WRONG).json().toString().replace("\"", ""))
        .isEqualTo(
            "{verdict:deviates,arithmetic:binary64,passed:0,failed:1,skipped:0,notRun:0,closeDecisions:[],"
                + "mistakes:[no-nudge],suggestedSolverTolerance:null,operations:[{operation:action,passed:0,failed:1,skipped:0,notRun:0}],"
                + "failures:[{id:c,operation:action,comment:note,reason:y is wrong,field:y,expected:1,found:0,"
                + "error:1.0e+00,tolerance:2.0e-01,source:step 4,mistakes:[no-nudge]}]}");
  }

  @Test
  void namesNoMistakeThatAPassContradicts() {
    assertThat(Script.report(WRONG, Script.RIGHT).text())
        .doesNotContain("no-nudge")
        .contains(
            "The first wrong value, in c, comes from step 4 (specs/algorithm.md). No known mistake fits.\n");
  }

  @Test
  void putsNoMistakeFirstThatMissesTheFirstFailure() {
    assertThat(Script.report("crash", WRONG).json().toString().replace("\"", ""))
        .contains("mistakes:[],suggested", "step 4,mistakes:[no-nudge]");
    assertThat(Script.report(WRONG.replace("0}", "7}"), WRONG).json().toString())
        .doesNotContain("no-nudge");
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
