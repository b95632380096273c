package bco.internal.format;

import static bco.testing.Exact.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.geometry.Polytope;
import bco.internal.geometry.position.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CddReaderTest {
  private static final String SQUARE = "begin|4 3 integer|1 1 0|2 -1 0|3 0 1|4 0 -1|end";
  private static final String CORNERS = "begin|4 3 integer|1 -1 -3|1 2 -3|1 -1 4|1 2 4|end";

  /** Bars stand for line ends. */
  private static BodySource read(String text, String name) {
    return CddReader.read(text.replace('|', '\n'), name);
  }

  private static void assertIsSquare(BodySource source, String... warnings) {
    assertThat(source.warnings()).hasSameSizeAs(warnings);
    for (int i = 0; i < warnings.length; i++) {
      assertThat(source.warnings().get(i)).startsWith(source.place() + ": " + warnings[i]);
    }
    Polytope body = (Polytope) source.shape().unmoved().orElseThrow();
    assertThat(body.facetCount()).isEqualTo(4);
    for (Vector point : rows("-1 0; 2 0; 0 -3; 0 4")) {
      assertThat(body.exactGauge(point)).isEqualTo(Rational.ONE);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        SQUARE,
        "* begin|we begin with a title|H-representation|" + SQUARE + "|minimize|0 1 1|",
        "linearity 0|BEGIN 4 3 Rational|1/2 1/2 0|* a comment|4/3 -2/3 0 3 0|1 # another|4 0 -1|END",
        "begin|4\t3 real|1. +1.0 0|2e0 -1 0|.3 0 1E-1|4 0 -1|end",
        "begin|***** 3 rational|1 1 0|2 -1 0|3 0 1|4 0 -1|end",
        "V-representation|begin|6 3 real|1 -1 -3|1 2 -3|1 -1 4|2 4 8|1 0 0|0 0 0|end"
      })
  void readsTheSameRectangle(String text) {
    assertIsSquare(read(text, "f.ine"));
  }

  /** cddlib 0.94n reads each of these as the rectangle. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        CORNERS + "|hull",
        CORNERS + " hull",
        "H-representation|" + CORNERS + "|incidence|hull of the corners",
        "corners V-representation|" + CORNERS,
        "V-representation: " + CORNERS,
        "hull|V-representation|" + CORNERS + "|V-representation",
        "* from a V-representation|H-representation|" + SQUARE,
        "hull of four points, with no equality among the rows|" + SQUARE,
        SQUARE + "|* hull|not a hull, nor linearity 1 1"
      })
  void obeysTheKeywordsThatCddlibObeys(String text) {
    assertThat(CddReader.hasBegin(text.replace('|', '\n'))).isTrue();
    assertIsSquare(read(text, "f.ine"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "|V-Representation|" + CORNERS + " ~ line 2: \"V-Representation\" is passed over by cddlib",
        "v-representation|" + CORNERS + " ~ line 1: \"v-representation\" is passed over by cddlib",
        "* from a V-representation|"
            + SQUARE
            + " ~ line 1: \"V-representation\" is in a comment, but cddlib obeys it;"
            + " the rows are read as inequalities, but cddlib would read points",
        "V-representation|# no H-representation|"
            + CORNERS
            + " ~ line 2: \"H-representation\" is in",
        "|* linearity 1 4|% equality 1 2|"
            + SQUARE
            + " ~ line 2: this list of rows is in a comment",
        "begin|4 3 rational|1 1 0|1 -0.5 0|1.5 0 .5|4 0 -1|end ~ line 4: \"-0.5\" is read exactly",
        "begin|4 3 integer|1e1 10 0|2 -1 0|3 0 1|4 0 -1|end ~ line 3: \"1e1\" is read exactly"
      })
  void warnsOnceWhereCddlibWouldReadAnotherBody(String text, String warning) {
    assertIsSquare(read(text, "f.ine"), warning);
  }

  @Test
  void aNameForPointsGivesWayToARepresentation() {
    assertIsSquare(
        read("title|" + CORNERS, "f.EXT"),
        "line 2: the name ends in .ext, which means nothing to cddlib; the rows are read as points,"
            + " but cddlib would read inequalities");
    assertIsSquare(read(SQUARE + "|H-representation", "f.ext"));
    assertIsSquare(read(CORNERS + "|hull", "f.ext"));
    assertIsSquare(read("H-representation|" + SQUARE, "f.ext"));
  }

  @Test
  void aFileThatCddlibCannotReadIsTakenAsWritten() {
    assertIsSquare(
        read("V-REPRESENTATION|BEGIN|4 3 integer|.5 -.5 -1.5|1 2 -3|1 -1 4|1 2 4|END", "f"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "~ the line \"begin\" is missing",
        "begin|x 3 real ~ line 2: the number of rows must be within the limits 0 to 10000, found \"x\"",
        "begin|10001 3 real ~ line 2: the number of rows must be within",
        "begin|1 1 real ~ line 2: the number of columns must be within the limits 2 to 65",
        "begin|1 66 real ~ line 2: the number of columns",
        "begin|10000 65 float ~ line 2: expected integer, rational or real, found \"float\"",
        "begin|2 2 real|1 1||1 1,5|end ~ line 5: row 2: \"1,5\" is not a number",
        "begin|2 2 real|1 1|end ~ line 4: row 2: expected a number, found \"end\"",
        "begin|2 2 real|1 1|1 ~ line 4: row 2: expected a number, found the end of the file",
        "begin|1 2 real|1 1|1 -1|end ~ line 4: expected \"end\" after 1 rows, found \"1\"",
        "|linearity 1 5|" + SQUARE + " ~ line 2: linearity names a row beyond the last, 4",
        "linearity 2 1|" + SQUARE + " ~ line 2: a row of linearity must be within the limits 1 to",
        "hull|" + CORNERS + " ~ line 1: \"hull\" is passed over by cddlib unless it comes after",
        CORNERS + "|minimize 0 1 1 hull ~ line 8: \"hull\" may be passed over",
        CORNERS + "|Hull ~ line 8: \"Hull\" may be passed over",
        CORNERS + "|minimize 0 1 1|hull|debug ~ line 9: \"hull\" may be passed over",
        CORNERS
            + "|V-representation ~ line 8: \"V-representation\" is passed over by cddlib, as it",
        "V-representation|"
            + CORNERS
            + "|H-representation ~ line 9: \"H-representation\" is passed",
        "corners v-representation|" + CORNERS + " ~ line 1: \"v-representation\" is passed over",
        "hull|* H-representation|" + CORNERS + " ~ line 2: \"H-representation\" is in a comment",
        "linearity 0 V-representation|"
            + CORNERS
            + " ~ line 1: \"V-representation\" is passed over",
        "H-representation linearity 1 4|" + SQUARE + " ~ the set is flat",
        "nonnegative|" + SQUARE + " ~ line 1: nonnegative is not read",
        SQUARE + "|begin ~ line 8: a second \"begin\"",
        "linearity 1 4|" + SQUARE + " ~ the set is flat",
        SQUARE + "|linearity 2 1 2 ~ the set is empty",
        "begin|0 3 real|end ~ the set is unbounded",
        "V-representation|begin|0 3 real|end ~ the set is empty",
        "V-representation|begin|2 2 real|1 0|0 1|end ~ the set is unbounded: row 2",
        "V-representation|linearity 1 1|begin|2 2 real|1 0|1 1|end ~ the set is unbounded: row 1",
        "V-representation|begin|2 3 real|1 0 0|1 1 1|end ~ the set is flat",
        "V-representation|begin|1 2 real|-1 0|end ~ row 1 starts with neither 1 nor 0"
      })
  void namesThePlaceAndTheCause(String text, String message) {
    assertThatThrownBy(() -> read(text == null ? "" : text, "f.ine").apply(Position::of))
        .isInstanceOf(BadInput.class)
        .hasMessageStartingWith("f.ine: " + message);
  }

  @Test
  void longNumbersCountTowardsTheLimit() {
    String row = ("0".repeat(9999) + "1 ").repeat(2) + "|";
    assertThatThrownBy(() -> read("begin|9 2 real|" + row.repeat(9) + "end", "f.ine"))
        .hasMessageStartingWith("f.ine: line 10: the polytope is beyond the limits");
  }
}
