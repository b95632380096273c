package bco.internal.format;

import static bco.testing.Traces.HEADER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.testing.Traces;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TraceReaderTest {
  private static final String ROUND = Traces.round(1, 4, 0.5);

  @Test
  void readsTheHeader() {
    TraceReader trace =
        Traces.reader(HEADER.replace("'binary64'", "' Decimal:2000','rounds':7,'seed':1"));
    assertThat(trace.header().arithmetic()).isEqualTo("decimal:2000");
    assertThat(trace.header().plannedRounds()).hasValue(7);
    assertThat(trace.header().configuration().dimension()).isEqualTo(1);
    assertThat(trace.warnings()).isEmpty();
    assertThat(trace.next()).isNull();
  }

  @Test
  void readsMatricesRowByRow() {
    String line =
        "{'T':'5.0','mu':[0,0],'Precision':[[1,'1/2'],[0x1p-2,np.float64(3)]],'x':[0,0],"
            + "'action':[0,0],'observed':1e-3,'bonus':1,'mine':{}}";
    TraceRound round = Traces.reader(HEADER.replace(":1,", ":2,"), "", line).next();
    assertThat(round.get(TraceField.PRECISION).near()).containsExactly(1.0, 0.5, 0.25, 3.0);
    assertThat(List.of(round.line(), round.number())).containsExactly(3, 5);
    assertThat(
            List.of(
                round.has(TraceRound.Mark.BONUS),
                round.has(TraceRound.Mark.RESTART),
                round.has(TraceField.X),
                round.has(TraceField.W)))
        .containsExactly(true, false, true, false);
  }

  @Test
  void inOneDimensionBracketsAreOptional() {
    assertThat(next(ROUND.replaceAll("[\\[\\]]", "")))
        .usingRecursiveComparison()
        .isEqualTo(next(ROUND));
  }

  @Test
  void readsUtf16WithWindowsLineEnds() {
    String text = Traces.text(List.of(HEADER, ROUND)).replace("\n", "\r\n");
    assertThat(Traces.reader(text.getBytes(StandardCharsets.UTF_16)).next())
        .usingRecursiveComparison()
        .isEqualTo(next(ROUND));
  }

  @Test
  void keepsValuesThatAreNotFinite() {
    TraceRound round = next(ROUND.replace("0.5}", "null,'y':null,'g':[-nan],'h':[[null]]}"));
    assertThat(List.of(TraceField.OBSERVED, TraceField.Y, TraceField.G, TraceField.H, TraceField.X))
        .map(field -> round.get(field).notFinite())
        .containsExactly("null", "null", "-nan", "null", null);
  }

  @Test
  void optionalFieldsMayAllBeNull() {
    assertThat(next(ROUND.replace("}", ",'y':null,'g':null,'h':null}")))
        .usingRecursiveComparison()
        .isEqualTo(next(ROUND));
  }

  @Test
  void toleratesExtraFieldsButWarnsOfNearMisses() {
    TraceReader trace =
        Traces.reader(HEADER.replace("'tuning':{", "'fokus':false,'tuning':{'delta':0.1,"));
    assertThat(trace.warnings())
        .containsExactly("in the header, the field \"fokus\" is unknown; did you mean \"focus\"?");
  }

  @Test
  void aBodyMayMissItsBallsByRounding() {
    for (String radius : List.of("0.9999999", "4.000001")) {
      assertThat(Traces.reader(HEADER.replace("'box'", "'box','radius':" + radius)).next())
          .isNull();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "trace/1 | trace/2 | line 1: format: unknown value",
        "binary64 | binary16 | line 1: arithmetic: expected binary64, binary32, or decimal:N",
        "binary64 | decimal:2001 | N from 1 to 2000, found \"decimal:2001\"",
        "'setting' | 'seting' | line 1: the field \"seting\" is unknown; did you mean \"setting\"?",
        "'fmax' | 'f_max' | line 1: tuning: the field \"f_max\" is unknown; did you mean \"fmax\"?",
        "'stochastic' | null | line 1: the field \"setting\" is missing",
        "stochastic | adversarial | line 1: tuning: the field \"gamma\" is missing",
        "'box' | 'box','radius':4.01 | line 1: body: it reaches outside B(2(d+1))",
        "'format' | 't':1,'a' | line 1: a trace starts with its header",
        "'t' | 'format' | line 2: a second header",
        "'t':1 | 't':1.5 | line 2: t: expected an integer",
        "'mu':[0], | `` | line 2: the field \"mu\" is missing",
        "'observed' | 'observe' | did you mean \"observed\"?",
        "'x':[0] | 'x':[0,0] | line 2: x: expected 1 entries, found 2",
        "'x':[0] | 'x':[0],'X':[0] | duplicate key",
        "'x':[0] | 'x':['one'] | line 2: x[0]: \"one\" is not a number",
        "'x':[0] | 'x':[1e999999999] | beyond the limit"
      })
  void refuses(String right, String wrong, String message) {
    assertThatThrownBy(
            () -> Traces.reader(HEADER.replace(right, wrong), ROUND.replace(right, wrong)).next())
        .isInstanceOf(BadInput.class)
        .hasMessageStartingWith("test.jsonl: ")
        .hasMessageContaining(message);
  }

  @Test
  void theAdversarialSettingNeedsItsDecisions() {
    String header =
        HEADER.replace("stochastic", "adversarial").replace("'eta'", "'gamma':0.1,'eta'");
    assertThatThrownBy(() -> Traces.reader(header, ROUND).next())
        .hasMessageEndingWith("\"bonus\" is missing");
  }

  @Test
  void noticesAnEmptyOrCutFile() {
    assertThatThrownBy(() -> Traces.reader(""))
        .hasMessage("test.jsonl: it is empty, but a trace was expected");
    byte[] cut = (Traces.text(List.of(HEADER)) + "{\"t\":1,").getBytes(StandardCharsets.UTF_8);
    assertThatThrownBy(() -> Traces.reader(cut).next())
        .hasMessageEndingWith("cut off in this line");
    assertThatThrownBy(() -> next("{'t':1,")).hasMessageNotContaining("cut off");
  }

  @Test
  void explainsThatATraceIsNotOneJsonDocument() {
    for (String text : List.of("[\n{}\n]\n", " [{}]", "{\n \"t\": 1\n}\n")) {
      assertThatThrownBy(() -> Traces.reader(text.getBytes(StandardCharsets.UTF_8)))
          .hasMessageStartingWith("test.jsonl: line 1: a trace is JSON Lines");
    }
    byte[] cut = (Traces.text(List.of(HEADER)) + "{").getBytes(StandardCharsets.UTF_8);
    assertThatThrownBy(() -> Traces.reader(cut).next())
        .hasMessageEndingWith("cut off in this line");
  }

  private static TraceRound next(String line) {
    return Traces.reader(HEADER, line).next();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "t,mu,precision | such as CSV",
        "1;0.5;4 | such as CSV",
        "1 0.5 4 | such as CSV",
        "MATLAB 5.0 MAT-file, Platform | a MATLAB .mat file"
      })
  void recognisesAStoredRunInAnotherFormat(String start, String words) {
    assertThatThrownBy(() -> Traces.reader(start))
        .hasMessageContainingAll("test.jsonl", words, "Convert a stored run");
  }

  @Test
  void recognisesAnArchiveOfArrays() {
    assertThatThrownBy(() -> Traces.reader(new byte[] {'P', 'K', 3, 4, 20, 0}))
        .hasMessageContainingAll(".npz", "Convert a stored run");
  }

  @Test
  void brokenJsonIsNotCalledATable() {
    assertThatThrownBy(() -> Traces.reader("# my first run")).hasMessageNotContaining("CSV");
    assertThatThrownBy(() -> Traces.reader("{'format': 1, ")).hasMessageNotContaining("CSV");
    assertThatThrownBy(() -> Traces.reader(Traces.HEADER, "1,2,3").next())
        .hasMessageNotContaining("CSV");
  }

  @Test
  void refusesDimension201() {
    assertThatThrownBy(
            () -> Traces.reader(Traces.HEADER.replace("'dimension':1", "'dimension':201")))
        .isInstanceOf(BadInput.class)
        .hasMessageContainingAll("dimension", "200");
  }

  @ParameterizedTest
  @CsvSource({"0.99, false", "0.9999, true"})
  void saysWhetherTheBodyHoldsTheUnitBall(String radius, boolean holds) {
    assertThat(
            Traces.reader(Traces.HEADER.replace("'box'", "'box','radius':" + radius))
                .holdsUnitBall())
        .isEqualTo(holds);
  }

  @Test
  void noRoundFollowsABreakdown() {
    TraceReader trace =
        Traces.reader(Traces.HEADER, "{'t':1,'breakdown':true}", Traces.round(2, 4, 0));
    assertThat(trace.next().marks()).containsExactly(TraceRound.Mark.BREAKDOWN);
    assertThatThrownBy(trace::next).hasMessageContainingAll("line 3", "no round can follow");
  }
}
