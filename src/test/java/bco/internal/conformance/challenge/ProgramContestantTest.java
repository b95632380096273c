package bco.internal.conformance.challenge;

import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.conformance.process.JunitXml;
import bco.internal.conformance.process.Peer;
import bco.internal.format.TraceField;
import bco.internal.format.TraceRound;
import bco.testing.Traces;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProgramContestantTest {
  private final List<String> requests = new ArrayList<>();

  @Test
  void speaksTheProtocol() {
    Contestant program =
        saying(
            "{'id':'hello','output':{'arithmetic':'decimal:20','takesDraws':true}}",
            "{'id':'1','output':{}}",
            "{'id':'2','output':{'mu':[0],'covariance':[[0.25]],'x':[1],'action':[0.75]}}",
            "{'id':'3','output':{'y':2}}",
            "{'id':'4','output':{'breakdown':true}}");
    assertThat(program.hello()).isEqualTo(new Contestant.Greeting("decimal:20", true));
    assertThat(program.start(Traces.reader(Traces.HEADER).header())).isTrue();
    assertThat(program.ask(1, new double[] {2}).marks())
        .containsExactly(TraceRound.Mark.COVARIANCE);
    assertThat(program.tell(1, 0x1p-30).values()).containsOnlyKeys(TraceField.Y);
    assertThat(program.ask(2, null).marks()).containsExactly(TraceRound.Mark.BREAKDOWN);
    assertThat(requests)
        .containsExactly(
            "{'id':'hello','op':'hello','input':{'protocol':'bco-challenge/1'}}",
            "{'id':'1','op':'start','input':{'setting':'stochastic','dimension':1,"
                + "'body':{'type':'polytope','a':[[1],[-1]],'b':[1,1]},'tuning':{'eta':0.5,"
                + "'lambda':0.5,'sigma2':0.25,'epsilon':0.25,'gamma':0,'fmax':4}}}",
            "{'id':'2','op':'ask','input':{'w':[2]}}",
            "{'id':'3','op':'tell','input':{'observed':9.31322574615478515625E-10}}",
            "{'id':'4','op':'ask','input':{}}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"'unsupported':true", "'output':{'unsupported':true}"})
  void aGameMayBeRefused(String answer) {
    Contestant program =
        saying("{'id':'hello','output':{'arithmetic':'binary32'}}", "{'id':'1'," + answer + "}");
    assertThat(program.hello().takesDraws()).isFalse();
    assertThat(program.start(Traces.reader(Traces.HEADER).header())).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'id':'hello','output':{'arithmetic':'decimal:7'}} | N from 8",
        "{'id':'hello','unsupported':true} | does not support hello",
        "{'id':'hello','error':'no'} | gave up: no",
        "{'id':'other','output':{}} | expected \"hello\"",
        "starting... | malformed JSON"
      })
  void anythingElseBreaksTheConversation(String answer, String reason) {
    ChallengeResult result =
        Challenge.of(
            saying(answer), new Challenge.Options(null, null, null, 1, 0), (done, total) -> {});
    ChallengeReport report = new ChallengeReport(result, null);
    assertThat(report.text()).startsWith("deviates\n  no good answer to hello: ").contains(reason);
    assertThat(report.tests())
        .singleElement()
        .extracting(JunitXml.TestCase::status)
        .isEqualTo(JunitXml.Status.FAILED);
  }

  private Contestant saying(String... answers) {
    Iterator<String> next = List.of(answers).iterator();
    return new ProgramContestant(
        new Peer() {
          @Override
          public String exchange(String request) {
            requests.add(request.replace('"', '\''));
            return next.next().replace('\'', '"');
          }

          @Override
          public void close() {}
        });
  }
}
