package bco.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.InstanceOfAssertFactories.FILE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Tag("slow")
class FuzzTargetTest {
  @TempDir Path scratch;

  @ParameterizedTest
  @EnumSource
  void aReaderTakesItsSeedAndRefusesJunk(FuzzedReader reader) throws IOException {
    byte[] seed = reader.seeds().findFirst().orElseThrow().getBytes(StandardCharsets.UTF_8);
    assertThat(reader.accepts(seed, scratch)).isTrue();
    assertThat(reader.accepts("junk\n".getBytes(StandardCharsets.UTF_8), scratch)).isFalse();
  }

  @Test
  void editsReplaceWholeNumbersAndLeaveNamesAlone() {
    assertThat(NumberEdits.apply("sigma2: [-2.5e-3, 7]", new byte[] {0, 6, 3, 0}))
        .isEqualTo("sigma2: [1e9, 0]");
  }

  @Test
  void aSlowInputIsAFinding() {
    AtomicLong clock = new AtomicLong();
    FuzzTarget target = new FuzzTarget(scratch, () -> clock.addAndGet(5_001_000_000L));
    assertThatThrownBy(() -> target.read(new byte[] {4, 0, '1'}))
        .hasMessage("NUMBERS: the input took 5001 ms");
    assertThat(scratch.toFile().listFiles()).singleElement(FILE).hasContent("1");
  }

  @Test
  void aFaultThatTheCommandLineCatchesIsAFinding() {
    InputStream exhausting =
        new InputStream() {
          @Override
          public int read() {
            throw new OutOfMemoryError("planted");
          }
        };
    assertThatThrownBy(() -> FuzzedReader.command(exhausting, "audit", "-"))
        .hasMessageContainingAll("exit code 70", "planted");
  }
}
