package bco.internal.conformance.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.internal.format.BadInput;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs(OS.LINUX)
class ProgramTest {
  private final StringWriter log = new StringWriter();

  private Program shell(String script, long milliseconds) {
    return start(List.of("sh", "-c", script), milliseconds);
  }

  private Program start(List<String> command, long milliseconds) {
    return new Program(
        command, Duration.ofMillis(milliseconds), new ProgramLog(new PrintWriter(log)));
  }

  /** A dead process that nobody has waited for keeps its entry, but has no command line. */
  private static void assertEnds(String pid) throws InterruptedException {
    Supplier<Boolean> runs =
        () ->
            ProcessHandle.of(Long.parseLong(pid))
                .flatMap(handle -> handle.info().command())
                .isPresent();
    for (int i = 0; i < 200 && runs.get(); i++) {
      Thread.sleep(10);
    }
    assertThat(runs.get()).isFalse();
  }

  @Test
  void exchangesLinesAndPassesOnTheLog() {
    try (Program program =
        shell(
            "echo started >&2; read a; printf '\\r\\n\\n got %s\\n' $a; read a; printf 'last'",
            5000)) {
      assertThat(program.exchange("one")).isEqualTo("got one");
      assertThat(program.exchange("two")).isEqualTo("last");
    }
    assertThat(log).hasToString("started\n");
  }

  @ParameterizedTest
  @CsvSource({
    "exit 7, the program exited with code 7 without an answer",
    "exit 2, the program exited with code 2 without an answer",
    "cat /dev/zero, the program wrote more than 4 MB without finishing an answer"
  })
  void reportsACrashOrAFlood(String script, String reason) {
    try (Program program = shell(script, 20_000)) {
      assertThatThrownBy(() -> program.exchange("x"))
          .hasMessage(reason)
          .matches(broken -> !((Broken) broken).isHang());
    }
  }

  @Test
  void givesUpOnAProgramThatDoesNotEvenRead() {
    try (Program program = shell("sleep 9", 10)) {
      assertThatThrownBy(() -> program.exchange("x".repeat(1 << 20)))
          .hasMessageStartingWith("no answer within 0.01 s")
          .matches(broken -> ((Broken) broken).isHang());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(sleep 9 >/dev/null 2>&1 & echo $!); cat",
        "setsid sleep 9 >/dev/null 2>&1 & echo $!; cat"
      })
  void leavesNoChildBehind(String script) throws InterruptedException {
    String child;
    try (Program program = shell(script, 5000)) {
      child = program.exchange("x");
    }
    assertEnds(child);
  }

  @Tag("slow")
  @Test
  void endsAProgramThatOutstaysItsInput() throws InterruptedException {
    String pid;
    try (Program program = shell("trap '' TERM; echo $$; exec sleep 9 >&-", 5000)) {
      pid = program.exchange("x");
      assertThatThrownBy(() -> program.exchange("x")).hasMessageContaining("closed its output");
    }
    assertEnds(pid);
  }

  @ParameterizedTest
  @CsvSource({
    "no-such-program, no such executable file",
    "./pom.xml, the file is not executable",
    "/, no such executable file",
    "sh caf\uFFFD.sh, word 2 of the command is garbled"
  })
  void refusesWhatCannotRun(String command, String cause) {
    List<String> words = List.of(command.split(" "));
    assertThatThrownBy(() -> new ProcessTree(words))
        .isInstanceOf(BadInput.class)
        .hasMessageStartingWith(words.get(0) + ": cannot run: " + cause);
  }

  /** A bar stands for a line end, a caret for a carriage return, and a tilde for a zero byte. */
  @ParameterizedTest
  @CsvSource({
    "#!/no/such/python -u|, its interpreter /no/such/python is no executable file",
    "#!/bin/sh^|cat^|, its #! line has a Windows line end",
    "#!/usr/bin/env no-such-python|, was not found (exit code 127)",
    "#!/bin/sh|exec ./pom.xml|, is not executable (exit code 126)",
    "MZ~~)(|, it is neither a script nor a program for this system"
  })
  void aProgramThatNeverRanIsNotBlamed(String text, String cause, @TempDir Path folder)
      throws IOException {
    Path file = folder.resolve("client");
    Files.writeString(file, text.replace('|', '\n').replace('^', '\r').replace('~', '\0'));
    assertThat(file.toFile().setExecutable(true)).isTrue();
    assertThatThrownBy(
            () -> {
              try (Program program = start(List.of(file.toString()), 20_000)) {
                program.exchange("hello");
              }
            })
        .isInstanceOf(BadInput.class)
        .hasMessageContainingAll(file + ": cannot run: ", cause);
  }

  @Test
  void aProgramThatHasAnsweredWasStarted() {
    try (Program program = shell("echo ready; exit 127", 20_000)) {
      assertThat(program.exchange("hello")).isEqualTo("ready");
      assertThatThrownBy(() -> program.exchange("x")).isInstanceOf(Broken.class);
    }
  }

  @Test
  void cutsAFloodedLogShort() {
    ProgramLog shared = new ProgramLog(new PrintWriter(log));
    shared.copy(new ByteArrayInputStream(new byte[ProgramLog.LIMIT]));
    assertThat(log.toString()).hasSize(ProgramLog.LIMIT);
    shared.copy(new ByteArrayInputStream(new byte[9000]));
    assertThat(log.toString().substring(ProgramLog.LIMIT))
        .isEqualTo("\nbco: the rest of the program's standard error is left out\n");
  }
}
