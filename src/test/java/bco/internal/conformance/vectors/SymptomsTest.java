package bco.internal.conformance.vectors;

import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.format.Json;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SymptomsTest {
  @Test
  void keepsOnlyWhatIsClearlyCaught() {
    Json expected = Json.of("x", vec("1 2")).put("case", 2).put("restart", true);
    Json tolerance = Json.of("x", q("0.01")).put("case", Set.of(2, 4));
    Json mistakes =
        Json.of("slight", Json.of("x", vec("1.04 2")))
            .put("clear", Json.of("x", vec("1 1.876543")).put("restart", false))
            .put("tied", Json.of("case", 4))
            .put("beyond", Json.of("case", 1))
            .put("absent", Json.of("y", q("1")).put("restart", true))
            .put("flipped", Json.of("restart", false));
    assertThat(Examples.plain(Symptoms.of(mistakes, expected, tolerance)))
        .isEqualTo("{clear:[x[1],-0.1235],beyond:[case,1],flipped:[restart,false]}");
  }
}
