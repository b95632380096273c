package bco.internal.conformance.operations;

import static bco.internal.conformance.operations.Examples.plain;
import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.internal.exact.Rational;
import bco.internal.format.Json;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class EntriesTest {
  private static final Json TREE =
      Json.of("trace", List.of(Json.of("h", mat("1 -5; -5 2")), Json.of("h", mat("3"))))
          .put("end", true);

  private static String confirmed(Object coarse, Object fine) {
    return plain(Entries.confirmed(Json.of("a", coarse), Json.of("a", fine)));
  }

  @Test
  void namesPathsAndFields() {
    assertThat(Entries.of(TREE))
        .hasSize(6)
        .contains(
            new Entries.Entry("trace[0].h[1][0]", "h", q("-5")),
            new Entries.Entry("end", "end", true));
    assertThat(Entries.sizes(TREE)).isEqualTo(Map.of("h", 5.0));
    assertThat(plain(Entries.map(TREE, Rational::signum)))
        .isEqualTo("{trace:[{h:[[1,-1],[-1,1]]},{h:[[1]]}],end:true}");
    assertThat(Entries.at(TREE, "trace[1].h[0][0]")).contains(q("3"));
    assertThat(Entries.at(TREE, "trace[1].h")).isEmpty();
    assertThat(Entries.condition(mat("8 0; 0 2"))).isEqualTo(4);
    assertThat(Entries.brief(1.01)).isEqualTo(q("1.1"));
  }

  @Test
  void printsOnlyDigitsThatTwoComputationsShare() {
    assertThat(confirmed(q("1/3").round(35), q("1/3").round(50)))
        .isEqualTo("{a:0." + "3".repeat(32) + "}");
    assertThat(confirmed(q("1e-53"), q("-1e-70"))).isEqualTo("{a:0}");
    assertThat(confirmed(q("1e-70"), q("1e-70"))).isEqualTo("{a:1e-70}");
    assertThat(confirmed(true, true)).isEqualTo("{a:true}");
    assertThatThrownBy(() -> confirmed(q("1/3").round(33), q("1/3").round(50)))
        .isInstanceOf(IllegalStateException.class);
    assertThatThrownBy(() -> confirmed(q("1e-51"), q("0")))
        .isInstanceOf(IllegalStateException.class);
    assertThatThrownBy(() -> confirmed(true, false)).hasMessage("a is true and also false");
  }
}
