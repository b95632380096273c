package bco.internal.conformance.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.internal.format.BadInput;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelectionTest {
  private static List<String> list(String words) {
    return words == null ? List.of() : List.of(words.split(" "));
  }

  private static List<String> ids(String operations, String ids, String flags) {
    return new Selection(list(operations), list(ids), list(flags))
        .cases().stream().map(PackedCase::id).toList();
  }

  @Test
  void keepsTheFilesOrder() {
    assertThat(ids(null, "run-2 gauge-1", null)).containsExactly("gauge-1", "run-2");
    assertThat(ids("generator", null, null))
        .hasSize(30)
        .startsWith("generator-1")
        .endsWith("generator-30");
  }

  @Test
  void findsTheCasesOfAFlag() {
    assertThat(ids("gauge run", null, "no-nudge restart-keeps-bonuses"))
        .containsExactly(
            "run-31", "run-32", "run-33", "run-34", "run-35", "run-41", "run-42", "run-43",
            "run-44", "run-45", "run-46", "run-47", "run-48");
  }

  @ParameterizedTest
  @CsvSource({
    "gage,,, did you mean \"gauge\"",
    ",, none, --flag: unknown value \"none\"",
    "gauge, run-1,, no chosen case has the id \"run-1\"",
    "gauge,, no-nudge, no case matches"
  })
  void refusesFiltersThatMatchNothing(String operations, String ids, String flags, String message) {
    assertThatThrownBy(() -> ids(operations, ids, flags))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }
}
