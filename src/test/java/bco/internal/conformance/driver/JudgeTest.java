package bco.internal.conformance.driver;

import static bco.testing.Exact.q;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.conformance.vectors.Operation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JudgeTest {
  private static final Case VECTOR =
      Script.vector(
          Operation.RUN,
          "{'trace':[{'mu':['1','2'],'bonus':true}],'case':2}",
          "{'binary64':{'mu':0.5,'case':[2,4]}}",
          "{'no-focus':['trace[0].mu[1]','1000'],'bonus-no-cap':['trace[0].bonus',false],'bonus-no-distance':['case',3]}");

  private static Outcome judge(String output) {
    return Judge.of(VECTOR, new Arithmetic("binary64", "binary64", q("0.5")))
        .orElseThrow()
        .judge(Script.parse(output));
  }

  private static Outcome judge(String mu, String bonus, String number) {
    return judge("{'trace':[{'t':1,'mu':" + mu + ",'bonus':" + bonus + "}],'case':" + number + "}");
  }

  @Test
  void passesUpToTheScaledToleranceAndSaysThatADecisionIsClose() {
    assertThat(judge("[1.25,'7/4']", "1", "4.0").status()).isEqualTo(Outcome.Status.PASSED);
    assertThat(judge("[1,2]", "true", "2").reason()).endsWith("either answer passes");
    assertThat(judge("[1,1.74]", "false", "2").mismatch())
        .isEqualTo(new Mismatch("trace[0].mu[1]", "2", "1.74", q("0.26"), q("0.25")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "[NaN,2]|true|2|trace[0].mu[0]|1|\"NaN\"",
        "[1,-inf]|true|2|trace[0].mu[1]|2|\"-inf\"",
        "[null,2]|true|2|trace[0].mu[0]|1|null",
        "[[1],2]|true|2|trace[0].mu[0]|1|a list",
        "[1]|true|2|trace[0].mu|2 entries|1 entries",
        "[1,2,3]|true|2|trace[0].mu|2 entries|3 entries",
        "1|true|2|trace[0].mu|a list|a single value",
        "{}|true|2|trace[0].mu|a list|an object",
        "[1,2]|null|2|trace[0].bonus|true|nothing",
        "[1,2]|false|2|trace[0].bonus|true|false",
        "[1,2]|'yes'|2|trace[0].bonus|true|\"yes\"",
        "[1,2]|true|3|case|2 or 4|3"
      })
  void failsAnythingElse(
      String mu, String bonus, String number, String field, String expected, String found) {
    assertThat(judge(mu, bonus, number).mismatch()).isEqualTo(new Mismatch(field, expected, found));
  }

  @Test
  void namesAMistakeOnlyIfItGivesTheValueFound() {
    assertThat(judge("[1,1003.25]", "true", "2").mistakes()).containsExactly("no-focus");
    assertThat(judge("[1,1003.26]", "true", "1").mistakes()).isEmpty();
    assertThat(judge("[1,2]", "false", "3").mistakes())
        .containsExactly("bonus-no-cap", "bonus-no-distance");
  }

  @Test
  void shortensALongNumber() {
    assertThat(judge("[1,3." + "1".repeat(99) + "]", "true", "2").mismatch().found())
        .isEqualTo("3." + "1".repeat(39));
  }
}
