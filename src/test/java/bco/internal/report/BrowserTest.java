package bco.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import bco.testing.Bco;
import bco.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Renders the pages in the headless Chromium on PATH. */
@Tag("external")
class BrowserTest {
  private static final String MARKUP = "<img src=x onerror=alert(1)><!--<script>";

  @TempDir Path directory;

  /** The page's elements after its scripts have run, without the scripts. */
  private String render(Path page) throws IOException, InterruptedException {
    Path dom = directory.resolve("dom.html");
    // Chromium's helpers may outlive it, and would race with the removal of a temporary directory.
    Path profile = Files.createDirectories(Path.of("target", "chromium-profile")).toAbsolutePath();
    List<String> command =
        new ArrayList<>(
            List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + Files.createTempDirectory(profile, "run"),
                "--dump-dom",
                page.toUri().toString()));
    if (System.getProperty("user.name").equals("root")) {
      command.add(1, "--no-sandbox");
    }
    Process browser =
        new ProcessBuilder(command)
            .redirectOutput(dom.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      assertThat(browser.waitFor(3, TimeUnit.MINUTES)).isTrue();
    } finally {
      browser.destroyForcibly();
    }
    String html = Files.readString(dom);
    return html.substring(html.lastIndexOf("</script>"));
  }

  @Test
  void aRunIsDrawnWithItsVerdictFirstAndItsFileNameAsText() throws Exception {
    Path problem =
        Files.copy(
            Path.of("test-vectors/examples/paper-adversarial.json"), directory.resolve(MARKUP));
    Path page = directory.resolve("run.html");
    assertThat(Bco.run("run", problem, "--digits", 10, "--report", page).exitCode()).isZero();
    assertThat(render(page))
        .contains("&lt;img src=x")
        .doesNotContain("<img")
        .containsSubsequence(
            "class=\"verdict",
            "lem:cov holds",
            "<polygon",
            "class=\"ellipse\"",
            "Regret",
            "<canvas",
            "Covariance sandwich",
            "<canvas");
  }

  @Test
  void anAuditIsDrawnWithItsDeviation() throws Exception {
    Path page = directory.resolve("audit.html");
    assertThat(
            Bco.run("audit", Fixtures.path("faulty.radial-projection.jsonl"), "--report", page)
                .exitCode())
        .isOne();
    assertThat(render(page))
        .containsSubsequence(
            "verdict bad", "round 13", "radial-projection", "Error against tolerance", "<canvas");
  }
}
