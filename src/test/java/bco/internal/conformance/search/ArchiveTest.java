package bco.internal.conformance.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.internal.format.BadInput;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchiveTest {
  @Test
  void keepsWhatFitsInMemoryAndTheRestInAFile() {
    double[][] rows = {{1, 2}, {3, -0.0}, {Math.PI, 6, Double.MIN_VALUE}, {8}};
    List<Supplier<double[]>> kept;
    try (Archive archive = new Archive(32)) {
      kept = Stream.of(rows).map(archive::keep).toList();
      assertThat(kept.get(3).get()).isNotSameAs(rows[3]).containsExactly(8);
      assertThat(kept.get(2).get()).isNotSameAs(rows[2]).containsExactly(rows[2]);
      Supplier<double[]> afterReading = archive.keep(rows[0]);
      assertThat(afterReading.get()).containsExactly(1, 2);
      assertThat(kept.get(3).get()).containsExactly(8);
    }
    assertThat(kept.get(1).get()).isSameAs(rows[1]);
    assertThatThrownBy(kept.get(2)::get)
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("a temporary file");
  }
}
