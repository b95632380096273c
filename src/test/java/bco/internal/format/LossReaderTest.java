package bco.internal.format;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.testing.Problems;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class LossReaderTest {
  @Test
  @Tag("slow")
  void aLossTooSteepForTheSearchesIsRefused() {
    Problems problem =
        Problems.small()
            .with("dimension", "2")
            .with("body", "{'type':'ellipsoid','q':[[4,1],[1,2]],'centre':[10,0]}")
            .with("loss", "{'type':'max-affine','slopes':[[1e9999,0.5]],'offsets':[0.5]}");
    assertThatThrownBy(problem::read)
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("exceeds 1");
  }
}
