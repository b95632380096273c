package bco.internal.conformance.vectors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.internal.conformance.operations.Operation;
import bco.internal.format.BadInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VectorFilesTest {
  private final VectorFiles files = new VectorFiles(Map.of(Operation.GAUGE, List.of("{}", "[]")));

  @TempDir private Path directory;

  /** The hash is sha256sum's. */
  @Test
  void writesOneCaseALineAndAManifest() throws IOException {
    Path target = directory.resolve("new/folder");
    files.write(target);
    files.write(target);
    assertThat(Files.readString(target.resolve("gauge.json")))
        .isEqualTo(
            "{\"format\":\"bco-vectors/1\",\"schema\":\"vectors.schema.json\",\"version\":2,"
                + "\"operation\":\"gauge\",\"cases\":[\n{},\n[]\n]}\n");
    assertThat(Files.readString(target.resolve("manifest.json")).replace("\"", ""))
        .endsWith(
            "cases:2,files:[\n{name:gauge.json,cases:2,sha256:"
                + "008150c77b4e45709d4e122902feaa0bd95c393d52b575e3ea3bdd88a7000b22}\n]}\n");
    assertThat(files.differences(target)).isEmpty();
  }

  @Test
  void saysWhereFilesDiffer() throws IOException {
    files.write(directory);
    Path gauge = directory.resolve("gauge.json");
    Files.writeString(gauge, Files.readString(gauge).replace("[]", "[1]"));
    Files.delete(directory.resolve("manifest.json"));
    assertThat(files.differences(directory))
        .containsExactly(
            gauge + ": line 3 is not what bco generates",
            directory.resolve("manifest.json") + ": it is missing");
    Files.write(gauge, new byte[] {-1});
    assertThat(files.differences(directory)).contains(gauge + ": line 1 is not what bco generates");
  }

  @ParameterizedTest
  @ValueSource(strings = {"manifest.json", "run.json"})
  void writesNothingBesideAForeignFileOfTheSameName(String name) throws IOException {
    Path foreign = Files.writeString(directory.resolve(name), "{\"mine\":1}");
    assertThatThrownBy(() -> files.write(directory))
        .isInstanceOf(BadInput.class)
        .hasMessage(foreign + ": refusing to replace it: it is not a vector file");
    assertThat(foreign).hasContent("{\"mine\":1}");
    assertThat(directory.resolve("gauge.json")).doesNotExist();
    assertThatThrownBy(() -> files.write(foreign)).hasMessageEndingWith("it is not a directory");
  }

  @Test
  void generatesTheReleasedFile() {
    VectorFiles.generate(List.of(Operation.GENERATOR)).write(directory);
    assertThat(directory.resolve("generator.json"))
        .hasSameBinaryContentAs(Path.of("test-vectors/generator.json"));
  }
}
