package bco.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import bco.testing.Bco;
import bco.testing.Problems;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.PrimitiveIterator;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  @Test
  void helpAndVersionAreNoErrors() {
    assertThat(Bco.run("--help").out()).contains("run", "play");
    assertThat(Bco.run("run", "--help").out()).contains("--trace", "--json");
    assertThat(Bco.run("--version").out()).startsWith("bco ");
    assertThat(Bco.run("audit", "--version").out()).startsWith("bco ");
  }

  @Test
  void misuseGetsAdvice() {
    assertThat(Bco.run().exitCode()).isEqualTo(2);
    assertThat(Bco.run("audti").err()).contains("bco audit");
    Bco misspelt = Bco.run("run", "p", "--trase");
    assertThat(misspelt.exitCode()).isEqualTo(2);
    assertThat(misspelt.out()).isEmpty();
    assertThat(misspelt.err()).contains("--trace", "Try 'bco run --help'.");
  }

  @Test
  void withJsonAnErrorIsADocumentToo() {
    assertThat(Bco.run("run", "nowhere", "--json").json().get("error").text())
        .isEqualTo("nowhere: cannot read: no such file or directory");
    assertThat(Bco.run("run", "--", "--json").out()).isEmpty();
  }

  @Test
  void aClosedPipeIsReported(@TempDir Path directory) throws IOException {
    String problem = Problems.small().in(directory).toString();
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    assertThat(new Main(InputStream.nullInputStream(), closed, err, false).execute("--version"))
        .isEqualTo(2);
    assertThat(new Main(InputStream.nullInputStream(), closed, err, false).execute("play", problem))
        .isEqualTo(2);
    assertThat(err.toString(StandardCharsets.UTF_8))
        .contains("it is closed or full", "cannot write round 1");
  }

  @Test
  void ourOwnFaultHasItsOwnCodeAndNoStackTrace(@TempDir Path directory) {
    InputStream exhausting =
        new InputStream() {
          @Override
          public int read() {
            throw new StackOverflowError("planted");
          }
        };
    Main main = new Main(exhausting, OutputStream.nullOutputStream(), err, false);
    assertThat(main.execute("play", Problems.small().in(directory).toString())).isEqualTo(70);
    assertThat(err.toString(StandardCharsets.UTF_8)).contains("planted").hasLineCount(1);
  }

  @Test
  void theProgressBarIsDrawnNowAndThenOnATerminalAndErased() {
    for (boolean terminal : new boolean[] {true, false}) {
      StringWriter screen = new StringWriter();
      PrimitiveIterator.OfLong clock =
          LongStream.of(0, 199, 200, 200, 399).map(ms -> (ms + 500) * 1_000_000).iterator();
      try (Progress progress =
          new Progress(new PrintWriter(screen), terminal, 6, clock::nextLong)) {
        LongStream.of(1, 2, 3).forEach(progress::advanceTo);
      }
      String bar = "[" + "#".repeat(10) + "-".repeat(20) + "] 2/6";
      assertThat(screen.toString())
          .isEqualTo(terminal ? "\r" + bar + "\r" + " ".repeat(36) + "\r" : "");
    }
  }
}
