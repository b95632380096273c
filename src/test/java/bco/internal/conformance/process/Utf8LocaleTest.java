package bco.internal.conformance.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shell makes the names with accents, since the Java of this test may be unable to. */
@Tag("slow")
@EnabledOnOs(OS.LINUX)
class Utf8LocaleTest {
  /** In the case loewner-1, b − a is positive. */
  private static final String CLIENT =
      """
      echo "locale ${LC_ALL-unset} ${BCO_USER_LC_ALL-unset}, arguments [$1] [$2]" >&2
      read a; echo '{"id":"hello","output":{"arithmetic":"binary64"}}'
      read a; echo '{"id":"loewner-1","output":{"holds":true}}'
      """;

  @TempDir Path root;

  /** A checkout whose jar only points at the classes under test. */
  @BeforeEach
  void install() throws IOException {
    Manifest manifest = new Manifest();
    Attributes fields = manifest.getMainAttributes();
    fields.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    fields.put(Attributes.Name.MAIN_CLASS, "bco.internal.cli.Main");
    fields.put(
        Attributes.Name.CLASS_PATH,
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> Path.of(entry).toUri().toString())
            .collect(Collectors.joining(" ")));
    Path jar = Files.createDirectory(root.resolve("target")).resolve("bco.jar");
    new JarOutputStream(Files.newOutputStream(jar), manifest).close();
    Files.copy(Path.of("bco"), root.resolve("bco"));
    Files.writeString(root.resolve("client.sh"), CLIENT);
  }

  /** Runs the script beside a folder named café that holds the client, and returns its output. */
  private String output(String script) throws IOException {
    Files.writeString(
        root.resolve("test.sh"),
        """
        unset LANG LC_ALL LC_CTYPE
        root=$PWD
        launcher() { sh "$root/bco" "$@"; }
        plain() { "$JAVA_HOME/bin/java" -jar "$root/target/bco.jar" "$@"; }
        mkdir café; mv client.sh café; trap 'rm -r "$root/café"' EXIT
        %s
        """
            .formatted(script));
    ProcessBuilder shell = new ProcessBuilder("sh", "test.sh").directory(root.toFile());
    shell.environment().put("JAVA_HOME", System.getProperty("java.home"));
    return new String(
        shell.redirectErrorStream(true).start().getInputStream().readAllBytes(), UTF_8);
  }

  @ParameterizedTest
  @CsvSource({
    "export LC_ALL=C; launcher, C",
    "launcher, unset",
    "export LC_ALL=POSIX; plain, POSIX",
    "plain, unset"
  })
  void aClientBehindAnAccentConformsInItsOwnLocale(String bco, String locale) throws IOException {
    String command =
        " conform --id loewner-1 --junit café/é.xml -- sh café/client.sh \"it's \\$é\\\\\" ''";
    assertThat(output(bco + command + "; echo code $?; ls café"))
        .contains("locale " + locale + " unset, arguments [it's $é\\] []", "code 0", "é.xml");
  }

  @Test
  void theAccentMayBeInTheWorkingDirectory() throws IOException {
    assertThat(
            output(
                """
                cd café; echo '{"type":"box","lower":[2],"upper":[6]}' >k.json
                plain position k.json; plain position /dev/fd/7 7<k.json; plain position none
                echo code $?"""))
        .containsPattern("(?s)\\[4].*\\[4].*none: cannot read.*code 2");
  }

  @Test
  void aNameInsideAFileNeedsTheLauncherOrSaysWhatToDo() throws IOException {
    assertThat(
            output(
                """
                echo 'begin 2 2 integer -2 1 6 -1 end' >café/k.ine
                echo '{"type":"cdd","file":"café/k.ine"}' >k.json
                launcher position k.json; plain position k.json"""))
        .containsPattern("(?s)\\[4].*is not a file name in this locale; try LC_ALL=C.UTF-8");
  }

  @Test
  void aNameThatIsNotEvenUtf8IsRefused() throws IOException {
    assertThat(output("plain conform -- sh \"$(printf 'caf\\351')/client.sh\"; echo code $?"))
        .contains("word 2 of the command is garbled", "code 2");
  }
}
