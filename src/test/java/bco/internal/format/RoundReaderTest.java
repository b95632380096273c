package bco.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import bco.testing.Fixtures;
import bco.testing.Traces;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoundReaderTest {
  private static final String REST = "'mu':[1,2],'x':[3,4],'action':[5,6],'observed':7";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
    'covariance':[[9,0],[0,9]] | 9 | COVARIANCE
    'covariance':[[9,0],[0,9]],'precision':[[8,0],[0,8]] | 8 |
    'precision':[[8,0],[0,8]],'breakdown':true | 8 |
    'precision':[[8,0],[0,8]],'restart':true,'bonus':false | 8 | RESTART
    """)
  void marksWhatARoundSays(String fields, double first, TraceRound.Mark mark) {
    TraceRound round = read(header("binary64", "stochastic"), "{" + fields + "," + REST + "}");
    assertThat(round.get(TraceField.PRECISION).near()).containsExactly(first, 0, 0, first);
    assertThat(round.marks()).isEqualTo(mark == null ? Set.of() : Set.of(mark));
  }

  @ParameterizedTest
  @CsvSource({
    "binary64, stochastic, precision",
    "binary64, adversarial, covariance",
    "decimal:30, adversarial, precision"
  })
  void aRoundThatIsWrittenReadsBack(String arithmetic, String setting, String field) {
    TraceHeader header = header(arithmetic, setting);
    TraceRound round =
        read(
            header,
            "{'"
                + field
                + "':[[0.1234567890123456789012,'1/4'],['NaN',-4e-30]],'bonus':true,'restart':false,"
                + REST
                + "}");
    TraceRound again = read(header, round.json(header.configuration()).toString());
    FieldValue value = again.get(TraceField.PRECISION);
    assertThat(value.near()).containsExactly(0.12345678901234568, 0.25, Double.NaN, -4e-30);
    assertThat(value.notFinite()).isEqualTo("NaN");
    assertThat(value.digits() == null ? null : value.digits().get(0).toString())
        .isEqualTo(header.isDecimal() ? "0.1234567890123456789012" : null);
    assertThat(again.marks()).isEqualTo(round.marks()).contains(TraceRound.Mark.BONUS);
  }

  @ParameterizedTest
  @CsvSource({"2, 2", "2, 3", "null, 3"})
  void eachHalfOfAMatrixIsReadAsWritten(String upper, double lower) {
    TraceRound round =
        read(
            header("binary64", "stochastic"),
            "{'precision':[[1," + upper + "],[" + (int) lower + ",4]]," + REST + "}");
    assertThat(round.get(TraceField.PRECISION).near())
        .containsExactly(1, upper.equals("null") ? Double.NaN : 2, lower, 4);
  }

  @Test
  void partsJoinIntoARound() {
    TraceHeader header = header("binary64", "stochastic");
    TraceRound asked =
        new RoundReader(header).read(Fixtures.json("{" + REST + "}"), Set.of(TraceField.MU), 9, 5);
    TraceRound whole =
        asked.and(Map.of(TraceField.Y, FieldValue.of(Double.NEGATIVE_INFINITY)), Set.of());
    assertThat(whole.get(TraceField.Y).notFinite()).isEqualTo("-Infinity");
    assertThat(Fixtures.json(whole.json(header.configuration()).toString()).fields())
        .containsOnlyKeys("t", "mu", "y");
    assertThat(whole.and(Map.of(), Set.of(TraceRound.Mark.BREAKDOWN)).json(header.configuration()))
        .hasToString("{\"t\":5,\"breakdown\":true}");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aHeaderThatIsWrittenReadsBack(boolean chosen) {
    TraceHeader header =
        new TraceHeader(
            "binary32",
            header("binary64", "adversarial").configuration(),
            OptionalInt.of(7),
            chosen);
    TraceHeader again = Traces.reader(header.json().toString()).header();
    assertThat(List.of(again.arithmetic(), again.plannedRounds(), again.chosenDraws()))
        .containsExactly("binary32", OptionalInt.of(7), chosen);
  }

  private static TraceHeader header(String arithmetic, String setting) {
    String line = setting.equals("adversarial") ? Traces.ADVERSARIAL : Traces.HEADER;
    return Traces.reader(
            line.replace("binary64", arithmetic).replace("'dimension':1", "'dimension':2"))
        .header();
  }

  private static TraceRound read(TraceHeader header, String line) {
    return new RoundReader(header).read(Fixtures.json(line), 2, 1);
  }
}
