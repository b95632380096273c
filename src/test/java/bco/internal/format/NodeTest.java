package bco.internal.format;

import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static bco.testing.Fixtures.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class NodeTest {
  private static void assertRefused(ThrowingCallable reading, String message) {
    assertThatThrownBy(reading)
        .isInstanceOf(BadInput.class)
        .hasMessage("test.json: line 1: " + message);
  }

  @Test
  void namesAndWordsMatchInAnyCase() {
    Node node = json("{'Type':' BOX','gone':null}").allow("type", "gone");
    assertThat(node.get("type").choice("ball", "box")).isEqualTo("box");
    assertThat(node.find("gone")).isEmpty();
    assertThat(node.fields()).containsOnlyKeys("Type", "gone");
  }

  @Test
  void aMisspeltNameGetsASuggestion() {
    assertRefused(
        () -> json("{'a':{'Lamda':1}}").get("a").allow("eta", "lambda"),
        "a.Lamda: unknown field; did you mean \"lambda\"?");
    assertRefused(
        () -> json("{'x y':1}").allow("a", "b"), "\"x y\": unknown field; expected one of: a, b");
    assertRefused(
        () -> json("'bxo'").choice("ball", "box"), "unknown value \"bxo\"; did you mean \"box\"?");
    assertThat(Spelling.advice("c", List.of("a", "b"))).startsWith("expected");
    assertThat(Spelling.advice("rounds12", List.of("rounds"))).startsWith("did you");
    assertThat(Spelling.advice("xyznds", List.of("rounds"))).startsWith("expected");
    assertThat(Spelling.advice("xround", List.of("rounds"))).startsWith("did you");
  }

  @Test
  void aValueOfTheWrongKindIsDescribed() {
    assertRefused(() -> json("{}").get("a"), "the field \"a\" is missing");
    assertRefused(() -> json("[]").get("a"), "expected an object, found an array");
    assertRefused(() -> json("{}").items(), "expected an array, found an object");
    assertRefused(() -> json("[null]").vector(1), "[0]: expected a single value, found null");
    assertRefused(() -> json("'yes'").bool(), "expected true or false, found \"yes\"");
    assertRefused(() -> json("0").positive(), "must be positive, found \"0\"");
    assertRefused(() -> json("[[1,2],[3]]").matrix(2), "[1]: expected 2 entries, found 1");
    assertRefused(() -> json("[[1,'x']]").rows(2), "[0][1]: \"x\" is not a number");
  }

  @Test
  void readsValues() {
    assertThat(json("[[1,'1/3'],[2,3]]").matrix(2)).isEqualTo(mat("1 1/3; 2 3"));
    assertThat(json("0.5").positive()).isEqualTo(q("0.5"));
    assertThat(json("1").bool()).isTrue();
    assertThat(json("'1e3'").integer(1000, 1000)).isEqualTo(1000);
    assertThat(json("18446744073709551615").unsignedLong()).isEqualTo(-1);
  }

  @Test
  void integersAreWholeAndInRange() {
    for (String text : new String[] {"0", "1.5", "3"}) {
      assertRefused(
          () -> json(text).integer(1, 2),
          "expected an integer from 1 to 2, found \"" + text + "\"");
    }
  }

  @Test
  void partsAreLimited() {
    assertRefused(() -> json("[]").parts(), "expected from 1 to 10000 entries, found 0");
    assertThat(json("[" + "0,".repeat(9999) + "0]").parts()).hasSize(10_000);
    assertRefused(
        () -> json("[" + "0,".repeat(10_000) + "0]").parts(),
        "expected from 1 to 10000 entries, found 10001");
  }

  @Test
  void quotedInputIsShortAndPrintable() {
    assertThat(BadInput.quote("\t" + "x".repeat(39))).isEqualTo("\"?" + "x".repeat(39) + "\"");
    assertThat(BadInput.quote("x".repeat(41))).isEqualTo("\"" + "x".repeat(40) + "...\"");
  }
}
