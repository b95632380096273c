package bco.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextInputTest {
  private static TextInput input(String text, Charset charset) {
    return new TextInput("in", new ByteArrayInputStream(text.getBytes(charset)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void encodingsMarksAndLineEndsMakeNoDifference(Charset charset) {
    for (String mark : new String[] {"", "\uFEFF"}) {
      assertThat(input(mark + "aμ\r\n\r\nb\rc\n\nd", charset).rest())
          .isEqualTo("aμ\n\nb\nc\n\nd\n");
    }
  }

  @Test
  void countsBlankLinesAndNoticesACutOffOne() {
    TextInput input = input("\n \t\na\nb", UTF_8);
    assertThat(input.nextContent()).isEqualTo("a");
    assertThat(input.lineNumber()).isEqualTo(3);
    assertThat(input.wasTerminated()).isTrue();
    assertThat(input.nextContent()).isEqualTo("b");
    assertThat(input.wasTerminated()).isFalse();
    assertThat(input.nextContent()).isNull();
  }

  @Test
  void linesDoNotDependOnHowTheBytesArrive() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      StringBuilder text = new StringBuilder("ab");
      random.ints(30, 0, 5).forEach(i -> text.append("xμ\r\n\uFEFF".charAt(i)));
      text.append('z');
      InputStream trickle =
          new ByteArrayInputStream(text.toString().getBytes(UTF_8)) {
            @Override
            public synchronized int read(byte[] into, int offset, int length) {
              return super.read(into, offset, Math.min(length, 1 + random.nextInt(4)));
            }

            @Override
            public synchronized int available() {
              return 0;
            }
          };
      assertThat(new TextInput("in", trickle).rest())
          .isEqualTo(
              text.toString()
                  .lines()
                  .map(line -> line.replaceAll("^\uFEFF+", "") + "\n")
                  .collect(Collectors.joining()));
    }
  }

  @Test
  void aSingleByteIsAText() {
    assertThat(input("1", UTF_8).rest()).isEqualTo("1\n");
  }

  @Test
  void namesAFileThatCannotBeRead(@TempDir Path directory) {
    Path missing = directory.resolve("missing");
    assertThatThrownBy(() -> TextInput.open(missing))
        .hasMessage(missing + ": cannot read: no such file or directory");
    assertThatThrownBy(() -> JsonInput.read(directory))
        .isInstanceOf(BadInput.class)
        .hasMessageStartingWith(directory + ": cannot read");
  }

  @Test
  @Tag("slow")
  void limitsLinesAndFiles() {
    String half = "x".repeat(Limits.CHARACTERS / 2 + 1);
    assertThatThrownBy(() -> input("\n" + half + half, UTF_8).rest())
        .hasMessageStartingWith("in: line 2 is longer than the limit");
    assertThatThrownBy(() -> input(half + "\n" + half, UTF_8).rest())
        .hasMessageStartingWith("in: the file is longer than the limit");
  }
}
