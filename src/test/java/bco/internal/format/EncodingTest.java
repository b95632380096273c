package bco.internal.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingTest {
  @TempDir Path directory;

  private BodySource read(String lines, Charset charset) throws IOException {
    String text = lines.replace('|', '\n').replace('\'', '"');
    return BodySource.read(Files.writeString(directory.resolve("k"), text, charset));
  }

  @ParameterizedTest
  @CsvSource({
    "504b03042d000000, a zip archive",
    "504b050600000000, an empty zip archive",
    "934e554d505901007600, a NumPy .npy file",
    "4d41544c414220352e30204d41542d66696c652c, a MATLAB .mat file",
    "4d41544c414220372e33204d41542d66696c652c, a MATLAB .mat file of version 7.3",
    "894844460d0a1a0a, an HDF5 file",
    "1f8b0800, compressed with gzip"
  })
  void aBinaryFormatIsNamed(String start, String format) {
    TextInput input = new TextInput("in", new ByteArrayInputStream(HexFormat.of().parseHex(start)));
    assertThatThrownBy(input::nextLine)
        .isInstanceOf(ForeignFormat.class)
        .hasMessageStartingWith("in: it is " + format);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "P", "PK", "MATLAB 5.0 wrote this"})
  void aShortLineIsReadWithoutWaitingForAnother(String line) {
    InputStream pipe =
        new ByteArrayInputStream((line + "\n").getBytes(ISO_8859_1)) {
          @Override
          public synchronized int read() {
            assertThat(available()).as("bytes before a read that would block").isPositive();
            return super.read();
          }
        };
    assertThat(new TextInput("in", pipe).nextLine()).isEqualTo(line);
  }

  /** In Shift-JIS the second byte of 表 is that of a backslash. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      value = {
        "Shift_JIS ~ {|'comment':'表示',|'dimension':1,'body':{'type':'box'}}",
        "Shift_JIS ~ {|'comment':'表',|'dimension':1,'body':{'type':'box'}}",
        "ISO-8859-1 ~ {'type':'cdd',|'file':'körper.ine'}",
        "ISO-8859-1 ~ {'type':'box','dimension':1,|'größe':2}",
        "ISO-8859-1 ~ {'type':'box','dimension':1,|'radius':'½'}",
        "windows-1252 ~ {|“type”:“box”}",
        "windows-1252 ~ begin|2 2 real 1 1 1 –1|end"
      })
  void aLegacyEncodingThatDoesHarmIsBlamedWithItsLine(Charset charset, String text) {
    assertThatThrownBy(() -> read(text, charset))
        .isInstanceOf(BadInput.class)
        .hasMessageContainingAll("k: line 2", "legacy encoding", "save the file as UTF-8");
  }

  @Test
  void inACommentItIsHarmlessAndIsNotBlamedForOtherMistakes() throws IOException {
    String start = "{'comment':'größe','dimension':1,|'body':";
    assertThat(read(start + "{'type':'box'}}", ISO_8859_1).shape().dimension()).isEqualTo(1);
    for (String rest : new String[] {"{'type':'bx'}}", "{'type' 'box'}}"}) {
      assertThatThrownBy(() -> read(start + rest, ISO_8859_1))
          .hasMessageContaining("line 2")
          .hasMessageNotContaining("UTF-8");
    }
  }
}
