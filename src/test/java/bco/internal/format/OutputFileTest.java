package bco.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
  @TempDir Path directory;

  @Test
  void anInputIsNoOutputUnderAnyName() throws IOException {
    Path input = Files.writeString(directory.resolve("in"), "kept");
    Path link = Files.createSymbolicLink(directory.resolve("link"), input);
    assertThatThrownBy(() -> OutputFile.guard(List.of(input), null, link))
        .hasMessage(link + ": refusing to write here: it is the same file as " + input);
  }

  @Test
  void twoOutputsMustDiffer() {
    assertThatThrownBy(
            () -> OutputFile.guard(List.of(), directory.resolve("a"), directory.resolve("./a")))
        .hasMessageContaining("the same file");
  }

  @Test
  void anOutputIsAFileInADirectory() {
    for (Path output : List.of(directory, directory.resolve("no/such"))) {
      assertThatThrownBy(() -> OutputFile.guard(List.of(), output))
          .hasMessageStartingWith(output + ": cannot write");
    }
    assertThatThrownBy(() -> OutputFile.write(directory, "x")).isInstanceOf(BadInput.class);
  }

  @Test
  void writingReplacesTheFileBehindALinkAndLeavesNoDraft() throws IOException {
    Path file = directory.resolve("out");
    OutputFile.write(file, "old");
    Path link = Files.createSymbolicLink(directory.resolve("link"), file);
    OutputFile.write(link, "new");
    assertThat(file).hasContent("new");
    assertThat(directory.toFile().list()).containsExactlyInAnyOrder("out", "link");
  }

  @Test
  void aReplacedFileKeepsItsMode() throws IOException {
    Path file = Files.writeString(directory.resolve("out"), "old");
    for (String mode : List.of("rw-------", "rwxrw-rw-")) {
      Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(mode));
      OutputFile.write(file, mode);
      assertThat(file).hasContent(mode);
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
          .isEqualTo(mode);
    }
  }

  @Test
  void aLinkToAFileThatIsYetToComeStaysALink() throws IOException {
    Path link = Files.createSymbolicLink(directory.resolve("link"), Path.of("later"));
    OutputFile.write(link, "new");
    assertThat(link).isSymbolicLink();
    assertThat(directory.resolve("later")).hasContent("new");
    Path loop = Files.createSymbolicLink(directory.resolve("loop"), Path.of("loop"));
    assertThatThrownBy(() -> OutputFile.write(loop, "x")).hasMessageContaining("symbolic links");
  }

  @Test
  void aReportKeepsAPlayedTraceInAnyEncodingUnlessItIsInUse() throws IOException {
    String trace = "{\"format\": \"bco-trace/1\", \"arithmetic\": \"decimal:6\"}\r\n";
    Path file = Files.writeString(directory.resolve("trace"), trace, StandardCharsets.UTF_16);
    List<String> messages = new ArrayList<>();
    try (LineFile inUse = LineFile.open(file)) {
      assertThatThrownBy(() -> OutputFile.write(inUse.path(), "report", messages::add))
          .hasMessageContaining("another bco is writing to it");
    }
    OutputFile.write(file, "report", messages::add);
    OutputFile.write(file, "second report", messages::add);
    Path kept = directory.resolve("trace.kept-1");
    assertThat(Files.readString(kept, StandardCharsets.UTF_16)).isEqualTo(trace);
    assertThat(messages).singleElement().asString().endsWith("kept as " + kept);
  }

  @Test
  void linesReachTheFileAtOnceAndAResumedFileKeepsItsStart() throws IOException {
    Path file = Files.writeString(directory.resolve("lines"), "something older and longer");
    try (LineFile lines = LineFile.open(file)) {
      lines.cutTo(0);
      lines.append(Json.of("a", 1));
      lines.append(Json.of("long", 2));
      assertThat(Files.readString(file)).isEqualTo("{\"a\":1}\n{\"long\":2}\n");
    }
    try (LineFile lines = LineFile.open(file)) {
      lines.cutTo(8);
      lines.append(Json.of("c", 3));
    }
    assertThat(Files.readString(file)).isEqualTo("{\"a\":1}\n{\"c\":3}\n");
  }

  @Test
  void aFullDiskLeavesWholeLines() throws IOException {
    Path file = directory.resolve("lines");
    SeekableByteChannel real =
        Files.newByteChannel(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    try (LineFile lines = new LineFile(file, withRoomFor(11, real), real)) {
      lines.append(Json.of("a", 1));
      assertThatThrownBy(() -> lines.append(Json.of("b", 2)))
          .hasMessage(file + ": cannot write: No space left on device");
    }
    assertThat(Files.readString(file)).isEqualTo("{\"a\":1}\n");
    assertThat(real.isOpen()).isFalse();
  }

  /** Writes one byte at a time until the room is used up. */
  private static SeekableByteChannel withRoomFor(int bytes, SeekableByteChannel real) {
    return (SeekableByteChannel)
        Proxy.newProxyInstance(
            OutputFileTest.class.getClassLoader(),
            new Class<?>[] {SeekableByteChannel.class},
            (proxy, method, arguments) -> {
              if (!method.getName().equals("write")) {
                return method.invoke(real, arguments);
              }
              if (real.size() == bytes) {
                throw new IOException("No space left on device");
              }
              return real.write(ByteBuffer.wrap(new byte[] {((ByteBuffer) arguments[0]).get()}));
            });
  }
}
