package bco.internal.conformance.audit;

import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.format.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class MistakeTest {
  @Test
  void theMistakesAreThoseOfTheSpec() throws IOException {
    List<String> listed =
        Files.readAllLines(Path.of("specs/mistakes.md")).stream()
            .filter(line -> line.startsWith("| `"))
            .map(line -> line.split("`")[1])
            .toList();
    assertThat(Arrays.stream(Mistake.values()).skip(1).map(Json::word)).isEqualTo(listed);
    assertThat(Arrays.stream(Mistake.values()).map(Mistake::description)).doesNotHaveDuplicates();
  }
}
