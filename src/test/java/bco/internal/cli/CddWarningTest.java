package bco.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import bco.testing.Bco;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class CddWarningTest {
  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(strings = {"position", "run", "play"})
  void eachCommandWarnsOnceAndGoesOn(String command) throws IOException {
    Path body = Files.writeString(directory.resolve("k.ext"), "begin\n2 2 real\n1 -2\n1 3\nend\n");
    String problem =
        """
        {"setting":"stochastic","dimension":1,"rounds":1,"seed":1,"tuning":{"preset":"practical"},
         "body":{"type":"cdd","file":"k.ext"},"loss":{"type":"max-affine","slopes":[[0.1]],"offsets":[0.5]}}
        """;
    Bco result = Bco.run(command, Files.writeString(directory.resolve("p.json"), problem));
    assertThat(result.exitCode()).as(result.err()).isZero();
    assertThat(result.err()).containsOnlyOnce("bco: " + body + ": line 1: the name ends in .ext");
  }
}
