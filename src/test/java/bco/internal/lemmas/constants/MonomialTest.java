package bco.internal.lemmas.constants;

import static bco.internal.lemmas.constants.Points.at;
import static bco.internal.lemmas.constants.Points.q;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.internal.exact.Interval;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MonomialTest {
  private static Monomial parse(String text) {
    return Monomial.parse(text, Map.of("x", "3 d^0.5 / L", "y", "x n"));
  }

  @Test
  void everythingAfterTheSlashIsBelowTheLine() {
    assertThat(parse("5 n / (2^2 M d^1.5)")).hasToString("1.25 M^-1 d^-1.5 n");
  }

  @Test
  void definitionsAreReplacedAndEqualPowersCancel() {
    assertThat(parse("y^2 / d")).hasToString("9 L^-2 n^2");
    assertThat(parse("1 / x")).hasToString("1/3 L d^-0.5");
  }

  @Test
  void squareIsExact() {
    // 2² · 5⁻¹ · 6² · (1/5)³ · 7³ · 11⁻¹ · (1/13)²
    Interval square =
        parse("2 (d+1) M^3 L^1.5 delta / (d^0.5 n^0.5)").squareAt(at(5, "7", "11", "1/13"));
    assertThat(square.isPoint()).isTrue();
    assertThat(square.lower()).isEqualTo(q("49392/1161875"));
  }

  @Test
  void squareCoversBothEndsOfL() {
    Point point = new Point(1, q("1"), Interval.of(q("2"), q("4")), q("1"), q("1"));
    assertThat(parse("L").squareAt(point)).hasToString("[4, 16]");
    assertThat(parse("1 / L^0.5").squareAt(point)).hasToString("[0.25, 0.5]");
  }

  @Test
  void misspeltSymbolIsRefused() {
    assertThatThrownBy(() -> parse("lamda").squareAt(at(1, "1", "1", "1")))
        .hasMessage("no symbol lamda");
  }
}
