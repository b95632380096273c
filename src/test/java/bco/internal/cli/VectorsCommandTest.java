package bco.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.conformance.operations.Operation;
import bco.internal.conformance.vectors.VectorFiles;
import bco.testing.Bco;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class VectorsCommandTest {
  @TempDir private Path directory;

  /** The exit code and the output, with one made-up case in place of the real ones. */
  private static String run(String... arguments) {
    StringWriter out = new StringWriter();
    VectorsCommand command =
        new VectorsCommand(() -> new VectorFiles(Map.of(Operation.GAUGE, List.of("{}"))));
    int code =
        new CommandLine(command)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setOut(new PrintWriter(out))
            .execute(arguments);
    return code + " " + out.toString().replace("\"", "");
  }

  @Test
  void confirmsWhatItWrote() {
    String name = directory.toString();
    assertThat(run("check", name)).startsWith("1 ").contains("gauge.json: it is missing\n");
    assertThat(run("check", name, "--json")).startsWith("1 {verdict:deviates,");
    assertThat(run("generate", name)).isEqualTo("0 wrote 1 cases to " + name + "\n");
    assertThat(run("generate", name, "--json"))
        .endsWith("cases:1,files:[gauge.json,manifest.json]}\n");
    assertThat(run("check", name)).isEqualTo("0 " + name + ": all 1 cases are confirmed\n");
    assertThat(run("check", name, "--json"))
        .startsWith("0 {verdict:conforms,")
        .endsWith("differences:[]}\n");
  }

  @Test
  void checksTheCommittedFilesByDefault() {
    assertThat(run("check")).contains(Path.of("test-vectors", "gauge.json") + ": line 2 is not");
  }

  @Test
  void refusesABadDirectory() throws IOException {
    Files.writeString(directory.resolve("manifest.json"), "mine");
    assertThat(Bco.run("vectors", "generate", directory).err()).contains("refusing to replace");
    assertThat(Bco.run("vectors", "check", directory.resolve("none")).exitCode()).isEqualTo(2);
  }
}
