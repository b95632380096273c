package bco.internal.conformance.driver;

import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.conformance.judge.Outcome;
import bco.internal.conformance.operations.Operation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SessionTest {
  private static final PackedCase ACTION = Script.vector(Operation.ACTION);

  private static String counts(ConformReport report) {
    return Stream.of("passed", "failed", "skipped", "notRun")
        .map(name -> String.valueOf(report.json().fields().get(name)))
        .collect(Collectors.joining(" "));
  }

  private static List<PackedCase> cases(int each, Operation... operations) {
    return Stream.of(operations)
        .flatMap(operation -> Collections.nCopies(each, Script.vector(operation)).stream())
        .toList();
  }

  @Test
  void greetsOnceAndSendsOnlyTheInput() {
    Script script = new Script(List.of(Script.RIGHT, Script.RIGHT));
    List<Integer> progress = new ArrayList<>();
    ConformReport report =
        new Session(() -> script.start(Script.HELLO), true, 0)
            .run(List.of(ACTION, ACTION), progress::add);
    String request = "{'id':'c','op':'action','input':" + Script.INPUT + "}";
    assertThat(script.requests)
        .containsExactly(
            "{'id':'hello','op':'hello','input':{'protocol':'bco-conform/1'}}", request, request);
    assertThat(report.verdict()).isEqualTo(Outcome.CONFORMS);
    assertThat(progress).containsExactly(1, 2);
    assertThat(script.running).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "crash|2|crash",
        "hang|2|hang",
        "debug output|2|malformed JSON",
        "[1]|2|expected an object",
        "{'id':'d','output':{'y':1}}|2|id: expected \"c\"",
        "{'id':'c','output':1}|2|output: expected an object",
        "{'id':'c','unsupported':false}|2|\"output\" is missing",
        "{'id':'c','error':'singular'}|1|gave up: singular",
        "{'id':'c','output':{'action':[0.75],'y':NaN}}|1|y is wrong"
      })
  void failsOneCaseAndGoesOn(String answer, int starts, String reason) {
    Script script = new Script(List.of(answer, Script.RIGHT));
    ConformReport report = script.run(Script.HELLO, List.of(ACTION, ACTION), false);
    assertThat(counts(report)).isEqualTo("1 1 0 0");
    assertThat(report.verdict()).isEqualTo(Outcome.DEVIATES);
    assertThat(report.text()).contains(reason);
    assertThat(script.starts).isEqualTo(starts);
    assertThat(script.running).isZero();
  }

  @Test
  void skippedCasesNeverPass() {
    ConformReport unsupported = Script.report("{'id':'c','unsupported':true}");
    assertThat(counts(unsupported)).isEqualTo("0 0 1 0");
    assertThat(unsupported.verdict()).isEqualTo(Outcome.UNDECIDED);
    ConformReport single =
        new Script(List.of()).run(Script.HELLO.replace("64", "32"), List.of(ACTION), false);
    assertThat(single.text()).contains("1 skipped: too ill-conditioned or too large for binary32");
  }

  @Test
  void stopsAtTheFirstFailureOnRequest() {
    Script script = new Script(List.of(Script.RIGHT, "crash"));
    assertThat(counts(script.run(Script.HELLO, cases(4, Operation.RUN), true)))
        .isEqualTo("1 1 0 2");
    assertThat(script.starts).isEqualTo(1);
  }

  @Test
  void endsWhenHelloIsNotAnswered() {
    Script script = new Script(List.of());
    assertThat(script.run("crash", cases(3, Operation.RUN), false).text())
        .isEqualTo(
            "hello (the first request; see specs/protocol.md): crash\n\n3 not run: the program did not answer hello\n"
                + "deviates: 0 passed, 1 failed, 0 skipped, 3 not run\n");
    assertThat(script.starts).isEqualTo(1);
    assertThat(script.running).isZero();
  }

  @ParameterizedTest
  @CsvSource({"crash, 0 24 0 21", "hang, 0 4 0 41"})
  void endsWhenTwoOperationsAreGivenUpWithoutAnyAnswer(String failure, String counts) {
    Script script = new Script(Collections.nCopies(45, failure));
    assertThat(
            counts(
                script.run(
                    Script.HELLO,
                    cases(15, Operation.GAUGE, Operation.RATIO, Operation.RUN),
                    false)))
        .isEqualTo(counts);
  }

  @Test
  void anAnswerRestoresPatience() {
    String right = Script.RIGHT;
    Script script =
        new Script(
            List.of(
                "hang", right, "hang", right, "hang", "hang", "hang", "hang", right, right, right,
                right));
    List<PackedCase> cases =
        cases(4, Operation.GAUGE, Operation.RATIO, Operation.ROUND, Operation.RUN);
    assertThat(counts(script.run(Script.HELLO, cases, false))).isEqualTo("6 6 0 4");
  }
}
