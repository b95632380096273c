package bco.internal.conformance.process;

import bco.internal.format.BadInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * A process and all that it starts. Where {@code setsid} exists they get a process group of their
 * own, which also holds those whose parent has died. Elsewhere only living descendants are found.
 */
final class ProcessTree {
  private static final String SETSID = "/usr/bin/setsid";
  private static final long DEATH_SECONDS = 2;

  private final boolean grouped = Files.isExecutable(Path.of(SETSID));
  private final Set<ProcessHandle> descendants = new LinkedHashSet<>();
  private final Thread onShutdown = new Thread(this::killAll);
  private final Executable executable;
  private final Process root;

  /** Throws {@link BadInput} if the command cannot be started. */
  ProcessTree(List<String> command) {
    String name = command.get(0);
    executable = new Executable(name);
    for (int i = 0; i < command.size(); i++) {
      if (Utf8Locale.isGarbled(command.get(i))) {
        throw executable.refusal(
            "word "
                + (i + 1)
                + " of the command is garbled, as its bytes are no text in this locale;"
                + " rename the file, or set LC_ALL to a locale that fits its name");
      }
    }
    if (grouped) {
      executable.requireRunnable();
    }
    List<String> prefix = grouped ? List.of(SETSID, "--") : List.of();
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(prefix.stream(), command.stream()).toList());
    Utf8Locale.restore(builder.environment());
    try {
      root = builder.start();
    } catch (IOException failure) {
      throw BadInput.of(name, "run", failure);
    }
    Runtime.getRuntime().addShutdownHook(onShutdown);
  }

  Process root() {
    return root;
  }

  /** For a program that has never answered: throws {@link BadInput} if it never ran either. */
  void requireStarted() {
    if (!root.isAlive()) {
      executable.requireStarted(root.exitValue());
    }
  }

  /** Notes the descendants while their parents still live. */
  synchronized void remember() {
    if (root.isAlive()) {
      root.descendants().forEach(descendants::add);
    }
  }

  void kill() {
    killAll();
    try {
      Runtime.getRuntime().removeShutdownHook(onShutdown);
    } catch (IllegalStateException shuttingDown) {
      // The hook has run or is about to, and finds nothing left.
    }
  }

  /** Goes through handles, since {@link Process#destroy} waits for a blocked writer. */
  private synchronized void killAll() {
    remember();
    root.toHandle().destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
    try {
      if (grouped) {
        new ProcessBuilder("/bin/sh", "-c", "kill -s KILL -- -" + root.pid())
            .start()
            .waitFor(DEATH_SECONDS, TimeUnit.SECONDS);
      }
      root.waitFor(DEATH_SECONDS, TimeUnit.SECONDS);
    } catch (IOException | InterruptedException failure) {
      throw new IllegalStateException("the program could not be ended", failure);
    }
  }
}
