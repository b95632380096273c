package bco.internal.format;

import static bco.testing.Exact.vec;
import static bco.testing.Fixtures.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonInputTest {
  @Test
  void numbersNeverPassThroughADouble() {
    assertThat(json("[0.10000000000000000000000001, 1e400]").vector(2))
        .isEqualTo(vec("0.10000000000000000000000001 1e400"));
  }

  @Test
  void takesWhatProgramsPrintOutsideStringsOnly() {
    Node node = json("{'a\\' 1. ':[1.,0x1p-1,np.float64(2),+3],'b':True,'c':-nan,'d':False}");
    assertThat(node.get("a\" 1. ").vector(4)).isEqualTo(vec("1 0.5 2 3"));
    assertThat(node.get("b").bool()).isTrue();
    assertThat(node.get("c").text()).isEqualTo("-nan");
    assertThat(node.get("d").bool()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``              | test.json: it is empty
          {'a':1,'A':2}   | test.json: line 1: A: duplicate key
          {} {}           | test.json: line 1: more text follows
          {'a':1,,}       | test.json: line 1, column 8: malformed JSON: Unexpected character
          {'a':[1         | malformed JSON: Unexpected end-of-input
          {'a':word}      | malformed JSON: Unrecognized token 'word'
          {'a':'b         | malformed JSON: Unexpected end-of-input
          /* note */ {}   | malformed JSON: Unexpected character
          """)
  void saysWhereAndWhyItRefuses(String text, String message) {
    assertThatThrownBy(() -> json(text))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message)
        .hasMessageNotContainingAny("Source", "Feature", "`");
  }

  @Test
  void namesTheBacktickOfAPastedCodeFence() {
    assertThatThrownBy(() -> json("```json\n{}")).hasMessageContaining("character ('`'");
  }

  @Test
  void linesAreCountedFromWhereTheDocumentStarts() {
    assertThatThrownBy(() -> JsonInput.parse("[\n\n}", "f", 10))
        .hasMessageStartingWith("f: line 12, column 1");
    assertThat(JsonInput.parse("[\n\n1]", "f", 10).items().get(0).place())
        .isEqualTo("f: line 12: [0]");
  }

  @Test
  void limitsNesting() {
    assertThat(json("[{'a':".repeat(16) + "1" + "}]".repeat(16)).isArray()).isTrue();
    assertThatThrownBy(() -> json("[{'a':".repeat(16) + "[1]" + "}]".repeat(16)))
        .hasMessageEndingWith("nested deeper than the limit of 32");
  }

  @Test
  @Tag("slow")
  void limitsTheNumberOfValues() {
    assertThatThrownBy(() -> json("[" + "1,".repeat(Limits.VALUES) + "1]"))
        .hasMessageContaining("more than the limit of 1000000 values");
  }
}
