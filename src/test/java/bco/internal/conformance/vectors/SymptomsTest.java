package bco.internal.conformance.vectors;

import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.format.Json;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SymptomsTest {
  @Test
  void keepsOnlyWhatIsClearlyCaught() {
    Json expected = Json.of("x", vec("1 2")).put("case", 2).put("restart", true);
    Json tolerance = Json.of("x", q("0.01")).put("case", Set.of(2, 4));
    Symptoms symptoms = new Symptoms(expected, tolerance);
    assertThat(
            symptoms.in(
                Json.of("x", vec("1.04 2")).put("case", 4).put("y", q("1")).put("restart", true)))
        .isEmpty();
    assertThat(symptoms.in(Json.of("x", vec("1 1.876543")).put("restart", false)))
        .contains(List.of("x[1]", q("-0.1235")));
    assertThat(symptoms.in(Json.of("case", 1))).contains(List.of("case", 1));
    assertThat(symptoms.in(Json.of("restart", false))).contains(List.of("restart", false));
  }
}
