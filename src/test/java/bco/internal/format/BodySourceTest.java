package bco.internal.format;

import static bco.testing.Exact.vec;
import static bco.testing.Fixtures.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.internal.exact.Vector;
import bco.internal.geometry.position.Position;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BodySourceTest {
  private static final String INTERVAL = "title\n begin\n2 2 integer\n-2 1\n6 -1\nend\n";

  @TempDir Path directory;

  private BodySource read(String name, String text) throws IOException {
    return BodySource.read(Files.writeString(directory.resolve(name), text.replace('\'', '"')));
  }

  private static Vector centre(BodySource source) {
    return source.apply(Position::place).shift();
  }

  @Test
  void theKindOfFileIsToldFromItsText() throws IOException {
    assertThat(centre(read("body.txt", INTERVAL))).isEqualTo(vec("4"));
    assertThat(centre(read("body.ine", " {'type':'box','lower':[2],'upper':[6]}")))
        .isEqualTo(vec("4"));
    assertThatThrownBy(() -> read("body.ext", "1 2")).hasMessageContaining("\"begin\" is missing");
    assertThatThrownBy(() -> read("body.ine", "1 2")).hasMessageContaining("\"begin\" is missing");
    assertThatThrownBy(() -> read("body.json", "[1]")).hasMessageContaining("expected an object");
  }

  @Test
  void aProblemLendsItsDimension() throws IOException {
    assertThat(centre(read("problem.json", "{'dimension':3,'body':{'type':'simplex'}}")))
        .isEqualTo(vec("0.25 0.25 0.25"));
  }

  @Test
  void aNamedFileIsBesideTheFileThatNamesIt() throws IOException {
    Files.writeString(directory.resolve("k.ine"), INTERVAL);
    assertThat(centre(read("body.json", "{'type':'cdd','file':'k.ine'}"))).isEqualTo(vec("4"));
    Node node = json("{'type':'cdd','file':'k.ine'}");
    assertThat(BodyFormat.file(node, directory)).contains(directory.resolve("k.ine"));
    assertThat(BodyFormat.place(node, 1, directory, warning -> {}).shift()).isEqualTo(vec("4"));
    assertThatThrownBy(() -> BodyFormat.place(node, 2, directory, warning -> {}))
        .hasMessage("test.json: line 1: the file's body has dimension 1, not 2");
  }

  @Test
  void aBadNameIsBadInput() {
    assertThatThrownBy(() -> read("a.json", "{'type':'cdd','file':'none.ine'}"))
        .hasMessageEndingWith("none.ine: cannot read: no such file or directory");
    assertThatThrownBy(() -> read("a.json", "{'type':'cdd','file':'\\u0000'}"))
        .hasMessageEndingWith("file: is not a file name");
    assertThatThrownBy(() -> read("a.json", "{'type':'cdd'}"))
        .hasMessageEndingWith("the field \"file\" is missing");
  }

  @Test
  void tooMuchToParseIsRefusedUnparsed() {
    String row = "['" + "x".repeat(10_000) + "'],";
    Node node = json("{'type':'polytope','vertices':[" + row.repeat(16) + "[0]]}");
    assertThatThrownBy(() -> BodySource.of(node, 1, directory))
        .hasMessageContaining("vertices: the polytope is beyond the limits");
  }
}
