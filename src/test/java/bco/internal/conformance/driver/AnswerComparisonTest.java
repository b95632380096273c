package bco.internal.conformance.driver;

import static bco.testing.Exact.q;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.conformance.operations.Operation;
import bco.internal.format.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnswerComparisonTest {
  private static final Node EXPECTED =
      Script.parse("{'trace':[{'mu':['1','2'],'bonus':true}],'case':2}");

  private static AnswerComparison.Allowance allowance(double solver) {
    return new AnswerComparison.Allowance(
        Script.parse("{'mu':0.5,'case':[2,4]}"), q("0.5"), solver);
  }

  private static Node output(String mu, String bonus, String number) {
    return Script.parse(
        "{'trace':[{'t':1,'mu':" + mu + ",'bonus':" + bonus + "}],'case':" + number + "}");
  }

  private static AnswerComparison compare(String mu, String bonus, String number) {
    return AnswerComparison.of(EXPECTED, output(mu, bonus, number), allowance(0));
  }

  @Test
  void passesUpToTheScaledToleranceAndSaysThatADecisionIsClose() {
    assertThat(compare("[1.25,'7/4']", "1", "4.0").firstMismatch()).isEmpty();
    assertThat(compare("[1,2]", "true", "2").hasCloseDecision()).isTrue();
    assertThat(compare("[1,1.74]", "false", "2").firstMismatch())
        .contains(new Mismatch("trace[0].mu[1]", "2", "1.74", q("0.26"), q("0.25")));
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
    assertThat(compare(mu, bonus, number).firstMismatch())
        .contains(new Mismatch(field, expected, found));
  }

  /** Less the ¼ for rounding, the first error is (3, 4). */
  @ParameterizedTest
  @CsvSource({"'[4.25,-2.25]', true", "'[4.26,-2.25]', false", "'[NaN,2]', false", "[1], false"})
  void allowsASolverAEuclideanDistance(String mu, boolean passes) {
    assertThat(
            AnswerComparison.of(EXPECTED, output(mu, "true", "2"), allowance(5))
                .firstMismatch()
                .isEmpty())
        .isEqualTo(passes);
  }

  @ParameterizedTest
  @CsvSource({
    "'[1,2]', trace[0].mu, 0, true",
    "'[1,3]', trace[0].mu, 0.74, false",
    "'[1,3]', trace[0].mu, 0.75, true",
    "'[1,3]', trace[0].bonus, 0.75, false",
    "'[1,2]', trace[0].bonus, 0, true",
    "'[1,2]', trace[1].mu, 0, false",
    "'[1,2]', case, 0, false"
  })
  void agreesOnlyInTheWholeFieldAndAllBeforeIt(
      String mu, String path, String leeway, boolean agrees) {
    assertThat(
            AnswerComparison.agreeUpTo(
                EXPECTED, output(mu, "true", "3"), allowance(0), path, q(leeway)))
        .isEqualTo(agrees);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ROUND|breakdown|step 1",
        "ROUND|mu[1]|step 2",
        "ROUND|x[0]|step 3",
        "ROUND|y|step 4",
        "ROUND|h[0][1]|step 5",
        "ROUND|bonus|step 7",
        "ROUND|restart|step 9",
        "ROUND|nextLinear[0]|step 8, or the reset of step 9",
        "RUN|trace[0].precision[0][0]|section 2",
        "RUN|trace[10].precision[0][0]|steps 4 to 9 of the round before",
        "RUN|trace[0].mu[0]|step 2",
        "RUN|trace[1].mu[0]|step 2, or the b that earlier rounds left",
        "RUN|trace[1].x[0]|step 3, or the draws",
        "RUN|trace[1].observed|the loss and the noise of step 4",
        "UPDATE|precision[0][0]|step 8"
      })
  void knowsWhereAValueComesFrom(Operation operation, String path, String source) {
    assertThat(new Mismatch(path, "1", "2").source(operation)).isEqualTo(source);
  }

  @Test
  void shortensALongNumber() {
    assertThat(
            compare("[1,3." + "1".repeat(99) + "]", "true", "2")
                .firstMismatch()
                .orElseThrow()
                .found())
        .isEqualTo("3." + "1".repeat(39));
  }
}
